import { describe, expect, test } from 'vitest';
import { codemeta } from '../../../src/ecosystems/citation/codemeta/index.js';
import { JANE, ORCID, SAM } from '../../project.js';
import { runTool, SYSTEM_PYTHON, testWith } from '../../tools.js';
import { GRANT, PAPER, readFrom, SWHID, syncedWithCredit } from './credit-sample.js';

const print = (data) => `${JSON.stringify(data, null, 2)}\n`;
const sam = { '@type': 'Person', givenName: 'Sam', familyName: 'Roe' };
const jane = { '@type': 'Person', givenName: 'Jane', familyName: 'Doe', email: JANE.email };
const CONTEXT = { '@context': 'https://w3id.org/codemeta/3.0' };
const SOFTWARE = {
  '@type': 'SoftwareSourceCode',
  name: 'tool',
  version: '1.0.0',
  description: 'A tool.',
  license: 'https://spdx.org/licenses/MIT',
  author: [sam],
};
const file = (fields) => print({ ...CONTEXT, ...SOFTWARE, ...fields });
const sync = (before, options) => syncedWithCredit('codemeta.json', before, options);
const DOI = 'https://doi.org/10.5281/zenodo.2';
const LONG = `${'It reads the gauges of a coast. '.repeat(8)}It predicts tides.`;

const REFERENCE = `Roe (2024). Tides. doi:${PAPER.doi}.`;
const ofFunderA = (grant) => ({ funder: 'A', ...grant });

const ALL = {
  doi: DOI,
  identifiers: [
    { type: 'swh', value: SWHID },
    { type: 'other', value: 'Tool 7', description: 'Catalogue' },
  ],
  paper: PAPER,
  funding: [GRANT, { ...GRANT, award: '7', title: 'Waves' }],
  people: [{ ...SAM, copyright_holder: true }],
};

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
  expect(readFrom(codemeta, (await sync(file({}), ALL)).text)).toMatchObject({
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
  const { description, abstract } = readFrom(codemeta, file({ description: LONG }));
  expect([description, abstract]).toEqual([undefined, LONG]);
});

describe('a node that is removed', () => {
  test('moves to where it is referred to', async () => {
    const before = file({ author: [sam, { '@id': '_:j', ...jane }], copyrightHolder: { '@id': '_:j' } });
    expect((await sync(before, {})).text).toBe(file({ copyrightHolder: jane }));
  });

  test('is synced there', async () => {
    const before = file({ author: [sam, { '@id': ORCID, ...jane }], maintainer: ORCID });
    const people = [SAM, { ...JANE, email: 'new@example.org', author: false, maintainer: true }];
    const config = 'skip.codemeta = ["contributors"]';
    expect((await sync(before, { people, config })).text).toBe(
      file({ maintainer: { '@id': ORCID, ...jane, email: 'new@example.org' } }),
    );
  });

  test('leaves no role in another list pointing to it', async () => {
    const role = { '@type': 'Role', roleName: 'Tester', contributor: '_:j' };
    const before = file({ author: [sam, { '@id': '_:j', ...jane }], contributor: [role] });
    expect((await sync(before, {})).text).toBe(file({ contributor: [{ ...role, contributor: jane }] }));
  });

  test('takes along a reference that goes too', async () => {
    const before = file({ author: [sam, { '@id': '_:j', ...jane }], maintainer: [{ '@id': '_:j' }] });
    expect((await sync(before, { people: [{ ...SAM, maintainer: true }] })).text).toBe(file({ maintainer: [sam] }));
  });
});

describe('a pointer to an organisation', () => {
  const pointer = { '@id': 'https://ror.org/02nv7yv05' };
  const lab = { '@type': 'Organization', ...pointer, name: 'Lab' };
  const shared = (affiliation) =>
    file({
      author: [
        { ...sam, affiliation: lab },
        { ...jane, affiliation },
      ],
      funder: pointer,
    });
  const team = (affiliation) => ({
    people: [
      { ...SAM, affiliation: 'Lab' },
      { ...JANE, affiliation },
    ],
    funding: [{ funder: 'Lab' }],
  });

  test('is that organisation', async () => {
    expect((await sync(shared(pointer), team('Lab'))).text).toBe(shared(pointer));
  });

  test('does not lend its id to another', async () => {
    expect((await sync(shared(pointer), team('Other'))).text).toBe(shared({ '@type': 'Organization', name: 'Other' }));
  });
});

describe('other spellings of JSON-LD', () => {
  const prefixed = (prefix, node) =>
    Object.fromEntries(Object.entries(node).map(([key, value]) => [key.startsWith('@') ? key : prefix + key, value]));
  const ownPrefix = { '@context': [CONTEXT['@context'], { sdo: 'http://schema.org/' }] };
  const NEW = { version: '2.0.0', people: [SAM, JANE] };
  const SPELLINGS = [
    (version, author) => ({ ...CONTEXT, ...SOFTWARE, version, author: { '@list': author } }),
    (version, author) => ({ ...CONTEXT, ...SOFTWARE, version: { '@set': [version] }, author }),
    (version, author) => ({ ...CONTEXT, ...prefixed('http://schema.org/', { ...SOFTWARE, version, author }) }),
    (version, author) => ({ ...ownPrefix, ...prefixed('sdo:', { ...SOFTWARE, version, author }) }),
    (version, author) => ({ ...CONTEXT, ...SOFTWARE, version, author: author.with(0, prefixed('schema:', sam)) }),
    (version, author) => ({ ...CONTEXT, '@graph': [{ name: 'Other' }, { ...SOFTWARE, version, author }] }),
    (version, author) => ({
      ...CONTEXT,
      '@graph': [
        { ...SOFTWARE, version, author: author.with(0, { '@id': '_:s' }) },
        { '@id': '_:s', ...sam },
      ],
    }),
    (version, author) => ({ ...CONTEXT, ...SOFTWARE, version, author, 'schema:version': version }),
  ];

  test.each(SPELLINGS)('%# is synced in its own spelling', async (spell) => {
    const result = await sync(print(spell('1.0.0', [sam])), NEW);
    expect(result).toMatchObject({ text: print(spell('2.0.0', [sam, jane])), codes: [] });
    expect(readFrom(codemeta, result.text).version).toBe('2.0.0');
  });

  test('a person elsewhere in the graph is updated there, and keeps their id', async () => {
    const graph = (details) => ({
      ...CONTEXT,
      '@graph': [
        { ...SOFTWARE, author: [{ '@id': '_:s' }], maintainer: { '@id': '_:s' } },
        { '@id': '_:s', ...sam, ...details },
      ],
    });
    const people = [{ ...SAM, email: 'sam@example.org', orcid: ORCID, maintainer: true }];
    expect(await sync(print(graph({})), { people })).toMatchObject({
      text: print(graph({ email: 'sam@example.org', identifier: ORCID })),
      codes: [],
    });
  });

  test('a graph with two programs is left alone with a warning', async () => {
    const before = print({ ...CONTEXT, '@graph': [SOFTWARE, SOFTWARE] });
    expect(await sync(before, { version: '2.0.0' })).toMatchObject({ text: before, codes: ['left-out'] });
  });

  testWith('pyld')('a JSON-LD processor sees each value once', async () => {
    const terms = `Person Organization SoftwareSourceCode name version description givenName familyName email funder
      copyrightHolder datePublished isPartOf`.split(/\s+/);
    const context = {
      schema: 'http://schema.org/',
      codemeta: 'https://codemeta.github.io/terms/',
      ...Object.fromEntries(terms.map((term) => [term, `schema:${term}`])),
      author: { '@id': 'schema:author', '@container': '@list' },
      license: { '@id': 'schema:license', '@type': '@id' },
      identifier: { '@id': 'schema:identifier', '@type': '@id' },
      funding: 'codemeta:funding',
      referencePublication: { '@id': 'codemeta:referencePublication', '@type': '@id' },
    };
    const script = `
import json, sys
from pyld import jsonld
context, documents = json.load(sys.stdin)
loader = lambda url, options=None: {"contextUrl": None, "documentUrl": url, "document": {"@context": context}}
print(json.dumps([jsonld.to_rdf(each, {"documentLoader": loader, "format": "application/n-quads"}) for each in documents]))`;
    const documents = [];
    for (const spell of SPELLINGS) {
      documents.push(JSON.parse((await sync(print(spell('1.0.0', [sam])), { ...ALL, ...NEW })).text));
    }
    const graphs = JSON.parse(runTool([SYSTEM_PYTHON, '-c', script], { input: JSON.stringify([context, documents]) }));
    const once = [
      ...['/version>', '/license>', '"tool"', '"Sam"', '"Jane"', '"Kim"', `<${DOI}>`, `<${SWHID}>`, '"Tool 7"'],
      ...['"Example Foundation"', '"7; Waves"', '/ScholarlyArticle>', '"2b"', '"12--34"', '"Journal of Examples"'],
    ];
    expect(graphs.map((triples) => once.filter((text) => triples.split(text).length !== 2))).toEqual(
      SPELLINGS.map(() => []),
    );
  });
});
