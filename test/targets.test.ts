import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EXAMPLES, example, textsIn } from './examples.js';
import { project } from './project.js';

test.each(readdirSync(EXAMPLES))('%s: a sync turns the files before into the files after', async (name) => {
  const { before, after } = example(name);
  const folder = project(before);
  const { codes } = await folder.sync();
  expect(textsIn(folder.root)).toEqual({ ...before, ...after });
  expect(codes).toEqual([]);
});
