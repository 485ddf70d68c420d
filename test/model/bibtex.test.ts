import { expect, test } from 'vitest';
import { readBibtex } from '../../src/model/bibtex.js';

const paperOf = async (fields) => (await readBibtex(`@article{key, ${fields}}`)).entries[0].paper;

test('reads an entry as a paper', async () => {
  const text = String.raw`Please cite this.

@string{je = "Journal of Examples"}
@Article{tides, title = {{T}ides \& more}, journal = je, year = 2024, volume = {3}, number = "2", pages = {12--34},
  author = {M{\"u}ller, J{\"o}rg and {The Tide Consortium}}, doi = {10.1234/tides\_1}, url = {https://example.org/a_b}}`;
  const paper = {
    title: 'Tides & more',
    doi: '10.1234/tides_1',
    authors: ['Müller, Jörg', '{The Tide Consortium}'],
    journal: 'Journal of Examples',
    year: '2024',
    volume: '3',
    issue: '2',
    pages: '12-34',
    url: 'https://example.org/a_b',
  };
  expect(await readBibtex(text)).toEqual({
    entries: [{ type: 'article', key: 'tides', line: 4, paper }],
    mistakes: [],
  });
});

test.each([
  [String.raw`Garc{\'\i}a M\'arquez, G.~J.`, 'García Márquez, G. J.'],
  [String.raw`\v{S}imek, {\L}ukasz`, 'Šimek, Łukasz'],
  ['Ann van der Lee', 'van der Lee, Ann'],
  ['King, Jr., Sam', 'King, Jr., Sam'],
  ['王, 小明', '王, 小明'],
  ['{Tides and Waves, Inc.}', '{Tides and Waves, Inc.}'],
  ['others', 'others'],
])('reads the author %s', async (written, read) => {
  expect(await paperOf(`author = {${written}}`)).toEqual({ authors: [read] });
});

test.each([
  [String.raw`title = {\pkg{tides}: \emph{Fast} $\alpha$ Tests in \texttt{R}}`, { title: 'tides: Fast α Tests in R' }],
  ['title = {{Two\n   Lines}}', { title: 'Two Lines' }],
  ['journaltitle = {Tides}, date = {2024-05-01}', { journal: 'Tides', year: '2024' }],
  ['booktitle = {Proceedings}, eid = {e12}', { journal: 'Proceedings', pages: 'e12' }],
  ['url = {https://doi.org/10.1234/a}', { doi: '10.1234/a' }],
  ['title = {T}, year = {in press}, doi = {TBD}, url = {none}', { title: 'T' }],
])('reads %s', async (fields, paper) => {
  expect(await paperOf(fields)).toEqual(paper);
});

test('gives the line of an entry that it cannot read', async () => {
  const { mistakes } = await readBibtex('@misc{a, title = {A}}\n\n@article{b, title = {Never closed');
  expect(mistakes.map(({ line }) => line)).toEqual([3]);
});
