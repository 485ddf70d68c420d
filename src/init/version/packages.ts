import { basename, join, posix } from 'node:path';
import { attempt } from '../../diagnostics/diagnostic.js';
import { nameOf, open, passes, peekText, type Store } from '../../drafts/store.js';
import { pointedVersions, pointerOf } from '../../input/pointer.js';
import { withoutV } from '../../model/versions/parts.js';
import type { Target, VersionPointer } from '../../rows/target.js';

/** What one target file says of its package. */
export interface PackageFile {
  readonly target: Target;
  readonly file: string;
  /** `.` for the working folder. */
  readonly folder: string;
  readonly name: string | undefined;
  /** Its own, or that of the file it points to. */
  readonly version: string | undefined;
  /** It states a version such as `0.0.0`, which its build replaces. */
  readonly hasPlaceholder: boolean;
  /** The file that it takes its version from, and where in that the version stands, unless it is computed. */
  readonly pointer?: { readonly file: string; readonly starts: readonly number[] };
}

/** What stands in a file whose real version is put in when it is built or published. */
const PLACEHOLDER = /^0(?:\.0)*(?:$|[-+.]\D)/;

export function usableVersion(found: string | undefined): string | undefined {
  const version = withoutV(found?.trim() ?? '');
  return /^\d[\w.+!-]*$/.test(version) && !PLACEHOLDER.test(version) ? version : undefined;
}

/** The manifests and citation files among `files`. */
export function findPackageFiles(store: Store, targets: readonly Target[], files: readonly string[]): PackageFile[] {
  const byName = new Map(
    targets
      .filter(({ kind }) => kind === 'manifest' || kind === 'citation')
      .flatMap((target) => [target.file ?? [], target.likelyFiles ?? []].flat().map((name) => [name, target] as const)),
  );
  return files.flatMap((file) => {
    const target = byName.get(basename(file));
    return (target && readPackageFile(store, target, file)) ?? [];
  });
}

/** Nothing for a file that describes no package. A broken one is reported where it is harvested, if it matters. */
export function readPackageFile(store: Store, target: Target, file: string): PackageFile | undefined {
  const path = join(store.cwd, file);
  return attempt([], () => {
    if (!passes(store, path, target.recognises)) return undefined;
    const draft = open(store, path, target.format.syntax);
    const { data } = draft.document;
    const said = target.format.rows(data, {}).map((row) => row.read(data));
    const name = said.find((says) => says.name)?.name;
    const stated = said.find((says) => says.version)?.version;
    const about = { target, file, folder: posix.dirname(file), name, hasPlaceholder: PLACEHOLDER.test(stated ?? '') };

    const pointer = pointerOf(store, target, draft);
    const pointed = pointer && readPointed(store, pointer);
    if (pointed) return { ...about, ...pointed };
    return said.some((says) => Object.values(says).some(Boolean))
      ? { ...about, version: usableVersion(stated) }
      : undefined;
  });
}

function readPointed(store: Store, pointer: VersionPointer): Pick<PackageFile, 'version' | 'pointer'> | undefined {
  const text = peekText(store, pointer.file);
  if (text === undefined) return undefined;
  const found = pointedVersions(pointer, text);
  const [version, ...others] = new Set(found.map((one) => usableVersion(one.version)));
  // A mention starts behind a `v`.
  const starts = found
    .flatMap(({ start }) => start ?? [])
    .map((start) => start + Number(/v/i.test(text.charAt(start))));
  return version && others.length === 0
    ? { version, pointer: { file: nameOf(store, pointer.file), starts } }
    : undefined;
}
