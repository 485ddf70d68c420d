import { expect, test } from 'vitest';
import { authorText, pageRange, readAuthor } from '../../src/model/paper.js';

test.each([
  ['Ruiz Soto, Ana Maria', { given_names: 'Ana Maria', family_names: 'Ruiz Soto' }, 'Ruiz Soto, Ana Maria'],
  ['Anna van den Berg', { given_names: 'Anna', name_particle: 'van den', family_names: 'Berg' }, 'van den Berg, Anna'],
  ['Doe, Jane, Jr.', { given_names: 'Jane', family_names: 'Doe', name_suffix: 'Jr.' }, 'Doe, Jr., Jane'],
  ['Rahman, Md.', { given_names: 'Md.', family_names: 'Rahman' }, 'Rahman, Md.'],
  ['王小明', { family_names: '王小明' }, '王小明'],
  ['{Tides, Inc.}', { kind: 'entity', name: 'Tides, Inc.' }, '{Tides, Inc.}'],
])('the author %j', (text, parts, usual) => {
  expect(readAuthor(text)).toEqual({ kind: 'person', ...parts });
  expect(authorText(readAuthor(text))).toBe(usual);
});

test.each([
  ['12 – 34', '12', '34'],
  ['S1--S9', 'S1', 'S9'],
  ['e214', 'e214', undefined],
])('the pages %j', (pages, first, last) => {
  expect(pageRange(pages)).toEqual({ first, last });
});
