import { expect, test } from 'vitest';
import { CODEMETA_FORMAT } from '../../../src/ecosystems/citation/codemeta/index.js';
import { SAM } from '../../project.js';
import { ALL, CONTEXT, DOI, file, SOFTWARE, sam, sync } from './codemeta-sample.js';
import { GRANT, PAPER, readFrom, SWHID } from './credit-sample.js';

const LONG = `${'It reads the gauges of a coast. '.repeat(8)}It predicts tides.`;

const REFERENCE = `Roe (2024). Tides. doi:${PAPER.doi}.`;
const ofFunderA = (grant) => ({ funder: 'A', ...grant });

test('a file gets identifiers, copyright holders, funding and the paper', async () => {
  expect(JSON.parse((await sync(file({}), ALL)).text)).toEqual({
    ...CONTEXT,
    ...SOFTWARE,
    identifier: [DOI, SWHID, { '@type': 'schema:PropertyValue', 'schema:value': 'Tool 7', description: 'Catalogue' }],
    copyrightHolder: [sam],
    funder: { '@type': 'Organization', '@id': 'https://doi.org/10.13039/501100000780', name: 'Example Foundation' },
    funding: ['101000000; Tides', '7; Waves'],
    referencePublication: {
      '@type': 'schema:ScholarlyArticle',
      '@id': 'https://doi.org/10.1234/tides.1',
      name: 'Predicting tides',
      author: [
        { '@type': 'Person', givenName: 'Kim', familyName: 'van Roe Jr.' },
        { '@type': 'Organization', name: 'The Tide Consortium' },
      ],
      datePublished: '2024',
      isPartOf: {
        '@type': 'schema:PublicationIssue',
        'schema:issueNumber': '2b',
        isPartOf: {
          '@type': 'schema:PublicationVolume',
          'schema:volumeNumber': '7',
          isPartOf: { '@type': 'schema:Periodical', name: 'Journal of Examples' },
        },
      },
      'schema:pagination': '12--34',
    },
  });
});

test('what was written is read again', async () => {
  const funder = { funder: GRANT.funder, funder_id: GRANT['funder-id'] };
  expect(readFrom(CODEMETA_FORMAT, (await sync(file({}), ALL)).text)).toMatchObject({
    doi: '10.5281/zenodo.2',
    identifiers: [{ type: 'swh', value: SWHID }],
    paper: { ...PAPER, authors: ['van Roe Jr., Kim', '{The Tide Consortium}'], year: '2024', volume: '7' },
    funding: [
      { ...funder, award: '101000000', title: 'Tides' },
      { ...funder, award: '7', title: 'Waves' },
    ],
  });
});

const grant = { '@type': 'Grant', identifier: '101000000', name: 'Tides', funder: { name: 'Example Foundation' } };
const volume = (volumeNumber) => ({ '@type': ['PublicationVolume', 'Periodical'], volumeNumber, name: 'Tides Today' });
const article = (id, volumeNumber) => ({
  '@id': `https://doi.org/${id}`,
  name: 'Tides',
  isPartOf: volume(volumeNumber),
});

test.each([
  [{ identifier: 'tool' }, { doi: DOI }, { identifier: ['tool', DOI] }],
  [{ identifier: ['https://doi.org/10.5281/zenodo.1', SWHID] }, { doi: DOI }, { identifier: [DOI, SWHID] }],
  [{ identifier: { value: '10.5281/zenodo.1' } }, { doi: DOI }, { identifier: { value: '10.5281/zenodo.2' } }],
  [{ identifier: '10.21105/joss.1' }, { doi: DOI }, { identifier: ['10.21105/joss.1', DOI] }],
  [{ identifier: [SWHID, DOI] }, { doi: '' }, { identifier: [SWHID] }],
  [{ identifier: DOI }, { doi: '' }, {}],
  [{ funding: [grant] }, { funding: [GRANT] }, { funding: [grant] }],
  [
    { funder: 'Example Foundation', funding: 'Under grant no. 101000000.' },
    { funding: [GRANT, { funder: GRANT.funder, award: '1010' }] },
    { funder: 'Example Foundation', funding: ['Under grant no. 101000000.', '1010'] },
  ],
  [
    { funder: 'Example Foundation', funding: '101000000; Old' },
    { funding: [GRANT] },
    { funder: 'Example Foundation', funding: '101000000; Tides' },
  ],
  [
    { funder: 'A', funding: ['AB 1; Old', '9; Phase 7', 'Tides II'] },
    {
      funding: [{ award: 'AB 1', title: 'New' }, { award: 7 }, { title: 'Tides' }].map((each) => ({
        funder: 'A',
        ...each,
      })),
    },
    { funder: 'A', funding: ['AB 1; New', '9; Phase 7', 'Tides II', '7', 'Tides'] },
  ],
  [
    { referencePublication: { url: `https://doi.org/${PAPER.doi}` } },
    { paper: { doi: PAPER.doi, url: 'https://example.org/paper' } },
    { referencePublication: { '@id': `https://doi.org/${PAPER.doi}`, url: 'https://example.org/paper' } },
  ],
  [{ referencePublication: PAPER.doi }, { paper: PAPER }, { referencePublication: PAPER.doi }],
  [
    { referencePublication: 'https://example.org/other' },
    { paper: { doi: PAPER.doi } },
    { referencePublication: ['https://example.org/other', `https://doi.org/${PAPER.doi}`] },
  ],
  [
    { referencePublication: article('10.1234/preprint', '1') },
    { paper: { title: 'Tides', doi: PAPER.doi, journal: 'Tides Today', volume: 2 } },
    { referencePublication: article(PAPER.doi, '2') },
  ],
  [
    { funder: ['A', 'B'] },
    { funding: ['A', 'B', 'B'].map((funder) => ({ funder, award: 12, title: `For ${funder}` })) },
    { funder: ['A', 'B'], funding: ['12; For A', '12; For B'] },
  ],
  [
    { funder: 'A', funding: ['Tides', '7; Waves'] },
    { funding: [{ award: 12, title: 'Tides' }, { title: 'Waves' }, { award: 7 }, { title: 'H2020' }].map(ofFunderA) },
    { funder: 'A', funding: ['12; Tides', '7; Waves', 'H2020'] },
  ],
  [
    { funder: ['A', 'B'], funding: ['12; For B', '12; Old'] },
    { funding: ['A', 'B'].map((funder) => ({ funder, award: 12, title: `For ${funder}` })) },
    { funder: ['A', 'B'], funding: ['12; For B', '12; For A'] },
  ],
  [{ referencePublication: REFERENCE }, { paper: PAPER }, { referencePublication: REFERENCE }],
  [
    { referencePublication: { name: 'Tides', isPartOf: 'Old Journal' } },
    { paper: { title: 'Tides', journal: 'New Journal' } },
    { referencePublication: { name: 'Tides', isPartOf: 'New Journal' } },
  ],
  [
    { referencePublication: { name: 'Tides', isPartOf: { '@type': 'Periodical', name: 'Old Journal' } } },
    { paper: { title: 'Tides', journal: '' } },
    { referencePublication: { name: 'Tides' } },
  ],
  [{ copyrightHolder: sam }, { people: [{ ...SAM, email: '' }] }, { copyrightHolder: sam }],
  [{ description: LONG }, { abstract: LONG }, { description: LONG }],
  [{ description: LONG }, { abstract: 'Shorter now.' }, { description: 'Shorter now.' }],
  [{ description: 'Old.' }, { abstract: LONG }, {}],
])('%j for %j becomes %j', async (before, options, after) => {
  expect(await sync(file(before), options)).toMatchObject({ text: file(after), codes: [] });
});

test('a long description is read as the abstract', () => {
  const { description, abstract } = readFrom(CODEMETA_FORMAT, file({ description: LONG }));
  expect([description, abstract]).toEqual([undefined, LONG]);
});
