import { expect, test } from 'vitest';
import { formatSpecifier, readSelector, readSpecifier } from '../../../src/ecosystems/npm/specifiers.js';

test.each([
  ['^1 || ^2', { protocol: '', range: '^1 || ^2' }],
  ['workspace:x', { protocol: 'workspace:', range: 'x' }],
  ['workspace:v1.0.0', { protocol: 'workspace:', range: 'v1.0.0' }],
  ['workspace:@example/a@^1', { protocol: 'workspace:', alias: '@example/a', range: '^1' }],
  ['workspace:docs', { protocol: 'workspace:', folder: 'docs' }],
  ['workspace:packages/@example/a', { protocol: 'workspace:', folder: 'packages/@example/a' }],
  ['npm:zip', { protocol: 'npm:', alias: 'zip' }],
  ['npm:~1.2', { protocol: 'npm:', range: '~1.2' }],
  ['..', { protocol: '', folder: '..' }],
])('%s is read, and spelt the same again', (text, specifier) => {
  expect(readSpecifier(text)).toEqual(specifier);
  expect(formatSpecifier(specifier)).toBe(text);
});

test.each([
  ['a@>=1 <2>@example/b', [{ name: 'a', range: '>=1 <2' }, { name: '@example/b' }]],
  ['@example/a/b@npm:^1', [{ name: '@example/a' }, { name: 'b', range: '^1' }]],
])('the key %s names two packages', (key, parts) => {
  expect(readSelector(key)).toEqual(parts);
});
