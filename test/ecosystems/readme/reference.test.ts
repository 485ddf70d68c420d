import { expect, test } from 'vitest';
import { readReference } from '../../../src/ecosystems/readme/reference.js';

const TITLE = 'Tool: counting the tides of a year';
const ARTICLE = { title: TITLE, year: '2020', volume: '32', issue: '3', pages: '444-446' };

test.each([
  [
    `Lee, A. B., & van Dam, C. (2020). ${TITLE}. Journal of Examples, 32(3), 444–446. https://doi.org/10.1234/tides.1`,
    { ...ARTICLE, authors: ['Lee, A. B.', 'van Dam, C.'], journal: 'Journal of Examples' },
  ],
  [
    `Lee AB, Di Rosa C. ${TITLE}. Nat Examples. 2020 Mar;32(3):444-446. doi: 10.1234/tides.1`,
    { ...ARTICLE, authors: ['Lee, A. B.', 'Di Rosa, C.'], journal: 'Nat Examples' },
  ],
  [
    `Mäler, A.: ${TITLE}, Geosci. Ex. Dev., 32, 444–446, https://doi.org/10.1234/tides.1, 2020.`,
    { ...ARTICLE, issue: undefined, authors: ['Mäler, A.'], journal: 'Geosci. Ex. Dev.' },
  ],
  [
    `Ann Lee, Bo Chen-Roe; [${TITLE}](https://example.org/2016/1). Examples 2020; 32 (3): 444-446.`,
    { ...ARTICLE, authors: ['Ann Lee', 'Bo Chen-Roe'], journal: 'Examples' },
  ],
  [
    `A. Lee and B. Chen, "${TITLE}," Examples, vol. 32, no. 3, pp. 444-446, 2020.`,
    { ...ARTICLE, authors: ['A. Lee', 'B. Chen'], journal: 'Examples' },
  ],
  [
    `> **${TITLE}**\n>\n> Ann B. Lee, Bo Chen & Tide Consortium\n>\n> _JOE_ 2020 Sep 16. doi: 10.1234/tides.1`,
    { title: TITLE, authors: ['Ann B. Lee', 'Bo Chen', '{Tide Consortium}'], journal: 'JOE', year: '2020' },
  ],
  [
    `<i> Lee, A.B., Chen,\nB. 2020. ${TITLE.replace('of a', 'of\na')}. Examples, 32: 444-446. </i>`,
    { ...ARTICLE, issue: undefined, authors: ['Lee, A. B.', 'Chen, B.'], journal: 'Examples' },
  ],
  [`[Lee, A. (2020). ${TITLE}.](https://example.org)`, { title: TITLE, authors: ['Lee, A.'], year: '2020' }],
  [`Lee A et al. (2020) ${TITLE}.`, { title: TITLE, authors: ['Lee, A.', '{et al.}'], year: '2020' }],
  [`Lee, Ann, and Chen, Bo. 2020. “${TITLE}.”`, { title: TITLE, authors: ['Lee, Ann', 'Chen, Bo'], year: '2020' }],
])('the reference %j', (text, paper) => {
  expect(readReference(text)).toEqual(paper);
});

test.each([
  'If you use this tool, please cite the following paper.',
  'Lee et al. (2020) describe the method in detail.',
  `[${TITLE}](https://example.org)`,
  'Lee, A., Chen, B., x_y, C. (2020). Counting tides.',
  'Ann Lee, Bo Chen',
  `_${TITLE}_ by Ann Lee, Bo Chen,\nSam Roe, Jane Doe, Examples (2020)`,
  'Tide Tables: see https://example.org',
])('%j is no whole reference', (text) => {
  expect(readReference(text)).toBeUndefined();
});
