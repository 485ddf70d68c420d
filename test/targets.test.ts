import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { project } from './project.js';

// Each folder here is the main test of one target, and is named by its id. A further example adds a word to the id, as
// in `pyproject-poetry`. `before` is a whole project with its input. `after` has the files that `somesy sync` changes
// or creates, with their exact bytes.
const EXAMPLES = 'test/fixtures/targets';

/** The text of every file in a folder, by its path from there. */
function textsIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

test.each(readdirSync(EXAMPLES))('%s: a sync turns the files before into the files after', async (name) => {
  const before = textsIn(join(EXAMPLES, name, 'before'));
  const after = textsIn(join(EXAMPLES, name, 'after'));
  const folder = project(before);
  const { codes } = await folder.sync();
  expect(textsIn(folder.root)).toEqual({ ...before, ...after });
  expect(codes).toEqual([]);
});
