import { expect, test } from 'vitest';
import { inNotationOf, moveBetween, withMovedAddresses } from '../../src/model/addresses.js';

const OLD = 'https://example.org/ann/tool';
const move = moveBetween(OLD, 'https://git.example.org/tides/kit');

test.each([
  [`${OLD}/issues`, 'https://git.example.org/tides/kit/issues'],
  [`git+${OLD}.git#main`, 'git+https://git.example.org/tides/kit.git#main'],
  ['scm:git:git@example.org:ann/tool.git', 'scm:git:git@git.example.org:tides/kit.git'],
  ['ssh://git@example.org:2222/ann/tool', 'ssh://git@git.example.org/tides/kit'],
  ['http://www.example.org/Ann/Tool', 'http://git.example.org/tides/kit'],
  [`See <${OLD}>, or ${OLD}.`, 'See <https://git.example.org/tides/kit>, or https://git.example.org/tides/kit.'],
])('%s moves', (text, moved) => {
  expect(withMovedAddresses(text, move)).toBe(moved);
});

test.each([
  `${OLD}-docs`,
  `${OLD}.jl`,
  `${OLD}s`,
  'https://maven.example.org/ann/tool',
  `https://archive.example.org/browse/?origin=${OLD}`,
])('%s stays', (text) => {
  expect(withMovedAddresses(text, move)).toBe(text);
});

test.each([
  [OLD, `git+${OLD}.git`],
  [OLD, 'https://example.org/Ann/Tool'],
  [`${OLD}/tree/main/a`, `${OLD}/tree/main/b`],
  ['https://example.org/ann', 'https://example.org/tides/tool'],
  [OLD, ''],
])('from %s to %s is no move', (old, next) => {
  expect(moveBetween(old, next)).toBeUndefined();
});

test.each([
  ['git+https://github.com/example/tool.git', 'git+https://github.com/example/kit.git'],
  ['github:example/tool', 'github:example/kit'],
  ['example/tool', 'example/kit'],
])('a new repository is spelled as %s is', (found, spelled) => {
  expect(inNotationOf(found, 'https://github.com/example/kit')).toBe(spelled);
  expect(inNotationOf(found, 'git://github.com/example/kit.git')).toBeUndefined();
});
