import { expect, test } from 'vitest';
import { listAt } from '../../src/documents/value.js';
import { growthOf, MAX_GROWTH } from '../growth.js';
import { lines, pathOf, set } from './examples.js';
import { type Name, syntaxes } from './syntaxes.js';

test('the count tells quadratic work from linear', async () => {
  const numbers = (size: number) => [...Array(size).keys()];
  expect(await growthOf(400, (size) => () => numbers(size).map((n) => n))).toBeLessThan(MAX_GROWTH);
  expect(
    await growthOf(400, (size) => () => numbers(size).map((n, _, all) => all.find((m) => m === n))),
  ).toBeGreaterThan(12);
});

test.each<[Name, (size: number) => string]>([
  ['json', (size) => `{"p": {${lines(size, (index) => `"k${index}": "x"`, ', ')}}}`],
  ['toml', (size) => `[p]\n${lines(size, (index) => `k${index} = "x"\n`)}`],
  ['yaml', (size) => `p:\n${lines(size, (index) => `  k${index}: x\n`)}`],
  ['xml', (size) => `<p>${lines(size, (index) => `<k${index}/>`)}</p>`],
  ['ini', (size) => `[p]\n${lines(size, (index) => `k${index} = x\n`)}`],
])('%s adds and removes keys in linear work', async (name, textOf) => {
  const editAt = (index: number) =>
    index % 2 ? set(`p.new${index}`, 'z') : { path: pathOf(`p.k${index}`), value: undefined };
  const work = (size: number) => () => syntaxes[name].parse(textOf(size)).edit([...Array(size).keys()].map(editAt));
  expect(await growthOf(400, work)).toBeLessThan(MAX_GROWTH);
});

test.each<[Name, (size: number) => string]>([
  ['json', (size) => `{"p": {"a": [${lines(size, (index) => `{"n": "v${index}"}`, ',\n')}]}}`],
  ['toml', (size) => lines(size, (index) => `[[p.a]]\nn = "v${index}"\n`)],
  ['yaml', (size) => `p:\n  a:\n${lines(size, (index) => `  - n: v${index}\n`)}`],
  ['xml', (size) => `<p>${lines(size, (index) => `<a><n>v${index}</n></a>`)}</p>`],
])('%s finds the entries of a list and turns them around in linear work', async (name, textOf) => {
  const work = (size: number) => () => {
    const document = syntaxes[name].parse(textOf(size));
    for (let index = 0; index < size; index++) document.offsetOf(['p', 'a', index, 'n']);
    document.edit([set('p.a', listAt(document.data, ['p', 'a']).toReversed())]);
  };
  expect(await growthOf(400, work)).toBeLessThan(MAX_GROWTH);
});
