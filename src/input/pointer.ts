import { dirname, resolve } from 'node:path';
import type { Range } from '../documents/layout/source.js';
import type { Draft } from '../drafts/draft.js';
import type { Store } from '../drafts/store.js';
import { peekText } from '../drafts/store.js';
import { withForwardSlashes } from '../files/paths.js';
import type { Target, VersionPointer } from '../rows/target.js';

/** The file that a manifest takes its version from, with its path made absolute. */
export function pointerOf(store: Store, target: Target, draft: Draft): VersionPointer | undefined {
  const pathOf = (file: string): string => resolve(dirname(draft.path), withForwardSlashes(file));
  const pointer = target.format().versionPointer?.(draft.document.data, (file) => peekText(store, pathOf(file)));
  return pointer && { ...pointer, file: pathOf(pointer.file) };
}

/** The versions that stand in the text of a pointed file, each as the build would see it. */
export function literalsIn({ find, suffix = '' }: VersionPointer, text: string): (Range & { version: string })[] {
  return find(text).map(({ start, end }) => ({ start, end, version: text.slice(start, end) + suffix }));
}
