import { describe, expect, test } from 'vitest';
import { CODEMETA_FORMAT } from '../../../src/ecosystems/citation/codemeta/index.js';
import { JANE, ORCID, SAM } from '../../project.js';
import { runTool, SYSTEM_PYTHON, testWith } from '../../tools.js';
import { ALL, CONTEXT, DOI, file, jane, print, SOFTWARE, sam, sync } from './codemeta-sample.js';
import { readFrom, SWHID } from './credit-sample.js';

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
    expect(readFrom(CODEMETA_FORMAT, result.text).version).toBe('2.0.0');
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
