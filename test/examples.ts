import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

// Each folder here is the main test of one target, and is named by its id. A further example adds a word to the id, as
// in `pyproject-poetry`. `before` is a whole project with its input. `after` has the files that `somesy sync` changes
// or creates, with their exact bytes.
export const EXAMPLES = 'test/fixtures/targets';

/** The text of every file in a folder, by its path from there. */
export function textsIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

/** The files of an example before the sync, and the files that the sync writes. */
export function example(name) {
  return { before: textsIn(join(EXAMPLES, name, 'before')), after: textsIn(join(EXAMPLES, name, 'after')) };
}
