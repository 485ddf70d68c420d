import { dirname } from 'node:path';
import type { Range } from '../documents/layout/source.js';
import type { Draft } from '../drafts/draft.js';
import { peekText, type Store } from '../drafts/store.js';
import { OTHER_ECOSYSTEMS } from '../ecosystems/all.js';
import { pathFrom } from '../files/paths.js';
import { withoutV } from '../model/versions/parts.js';
import type { Scheme } from '../model/versions/scheme.js';
import type { Target, VersionPointer } from '../rows/target.js';

/** The file that a manifest takes its version from, with its path made absolute. */
export function pointerOf(store: Store, target: Target, draft: Draft): VersionPointer | undefined {
  const pathOf = (file: string): string => pathFrom(dirname(draft.path), file);
  const read = (file: string): string | undefined => peekText(store, pathOf(file));
  const pointer = target.format.versionPointer?.(draft.document.data, read, OTHER_ECOSYSTEMS.versionIn);
  return pointer && { ...pointer, file: pathOf(pointer.file) };
}

/** The literal versions in the text of the file that a manifest points to. Each includes the build's suffix. */
export function literalsIn({ find, suffix = '' }: VersionPointer, text: string): (Range & { version: string })[] {
  return find(text).map(({ start, end }) => ({ start, end, version: text.slice(start, end) + suffix }));
}

/** The versions that the build takes from the file that a manifest points to. A computed one has no `start`. */
export function pointedVersions(
  pointer: VersionPointer,
  text: string,
  wanted?: string,
): { version: string; start?: number }[] {
  const literals = literalsIn(pointer, text);
  if (literals.length > 0) return literals;
  const version = pointer.evaluate?.(text, wanted);
  return version === undefined ? [] : [{ version }];
}

/** Whether a version that somesy only reads differs from the project's in meaning, and not only in notation. */
export function isOtherVersion(scheme: Scheme, found: string, wanted: string): boolean {
  const bare = withoutV(found);
  return bare !== withoutV(wanted) && !(scheme.accepts(bare) && scheme.means(bare, wanted));
}
