import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TARGETS } from '../src/ecosystems/all.js';
import { EXAMPLES, example, textsIn } from './examples.js';
import { project } from './project.js';

test('every target has an example', () => {
  expect(readdirSync(EXAMPLES)).toEqual(expect.arrayContaining(TARGETS.map(({ id }) => id)));
});

test.each(readdirSync(EXAMPLES))('%s: a sync turns the files before into the files after', async (name) => {
  const { before, after } = example(name);
  const folder = project(before);
  const { codes } = await folder.sync();
  expect(textsIn(folder.root)).toEqual({ ...before, ...after });
  expect(codes).toEqual([]);
});
