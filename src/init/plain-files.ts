import { join } from 'node:path';
import { attempt } from '../diagnostics/diagnostic.js';
import { kindOf, listFolder, openText, type Store } from '../drafts/store.js';

/** A file for people to read, such as a README or a licence. */
export interface PlainFile {
  /** The path is relative to the working folder. */
  readonly name: string;
  readonly text: string;
}

/**
 * The files in `folder` with a matching name, sorted by name. They are only a last resort, so an unreadable one is
 * skipped.
 */
export function plainFiles(store: Store, names: RegExp, folder = ''): PlainFile[] {
  const path = join(store.cwd, folder);

  const read = (name: string): PlainFile[] => {
    if (kindOf(store, join(path, name)) !== 'file') return [];
    const draft = openText(store, join(path, name));
    return [{ name: draft.name, text: draft.text.replaceAll('\r\n', '\n') }];
  };
  return (listFolder(store, path) ?? [])
    .filter((name) => names.test(name))
    .sort()
    .flatMap((name) => attempt([], () => read(name)) ?? []);
}
