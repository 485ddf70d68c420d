import { describe, expect, test } from 'vitest';
import { input, ORCID, project, SAM, synced } from '../../project.js';

const print = (data) => `${JSON.stringify(data, null, 2)}\n`;
const V2 = 'https://doi.org/10.5063/schema/codemeta-2.0';
const V3 = 'https://w3id.org/codemeta/3.0';
const sam = { type: 'Person', givenName: 'Sam', familyName: 'Roe' };
const BASE = {
  '@context': V3,
  type: 'SoftwareSourceCode',
  name: 'tool',
  version: '1.0.0',
  description: 'A tool.',
  license: 'http://spdx.org/licenses/MIT',
  author: [sam],
};
const sync = async (before, options) =>
  (await synced('codemeta.json', print({ ...BASE, ...before }), { people: [SAM], ...options })).text;

test.each([
  [{ author: sam }, {}],
  [{ author: { type: 'Person', name: 'Sam Roe' } }, {}],
  [
    { author: [{ ...sam, affiliation: { type: 'Organization', legalName: 'Lab' } }] },
    { people: [{ ...SAM, affiliation: 'Lab' }] },
  ],
  [
    { author: [{ id: ORCID.replace('https', 'http'), ...sam }], maintainer: ORCID },
    { people: [{ ...SAM, orcid: ORCID, maintainer: true }] },
  ],
  [{ author: [{ id: '_:a', ...sam }], maintainer: { id: '_:a' } }, { people: [{ ...SAM, maintainer: true }] }],
  [{ author: [{ type: 'Role', roleName: 'Lead', author: sam }] }, {}],
  [
    { author: [sam, { type: 'Person', givenName: 'Kim' }] },
    { people: [SAM, { 'given-names': 'Kim', publication_author: true }] },
  ],
  [{ keywords: 'b, a' }, { keywords: ['a', 'b'] }],
  [{ identifier: 'tool' }, { doi: '' }],
  [{ '@context': V2 }, { people: [{ ...SAM, contribution_types: ['code'] }] }],
])('%j stays', async (before, options) => {
  expect(await sync(before, options)).toBe(print({ ...BASE, ...before }));
});

test.each([
  [{ version: undefined, softwareVersion: '0.1' }, {}, { version: undefined, softwareVersion: '1.0.0' }],
  [
    { url: 'https://example.org/old', softwareHelp: { url: 'https://example.org/old' } },
    { homepage: 'https://example.org' },
    { url: 'https://example.org', softwareHelp: { url: 'https://example.org' } },
  ],
  [
    { url: 'https://example.org/old', softwareHelp: 'https://example.org/help' },
    { homepage: 'https://example.org' },
    { url: 'https://example.org', softwareHelp: 'https://example.org/help' },
  ],
  [{ keywords: 'a,b' }, { keywords: ['a', 'c'] }, { keywords: 'a,c' }],
  [{ identifier: ['tool'] }, { doi: '10.5281/zenodo.1' }, { identifier: ['tool', 'https://doi.org/10.5281/zenodo.1'] }],
  [{}, { license: ['MIT', 'ISC'] }, { license: [BASE.license, 'https://spdx.org/licenses/ISC'] }],
  [
    { author: sam },
    { people: [SAM, { 'given-names': 'Kim', author: true }] },
    { author: [sam, { type: 'Person', givenName: 'Kim' }] },
  ],
  [
    { author: [{ ...sam, affiliation: 'Old' }] },
    { people: [{ ...SAM, affiliation: 'Lab' }] },
    { author: [{ ...sam, affiliation: 'Lab' }] },
  ],
  [
    { author: [{ ...sam, affiliation: ['Old', { type: 'Organization', name: 'Lab', url: 'https://example.org' }] }] },
    { people: [{ ...SAM, affiliation: 'Lab' }] },
    { author: [{ ...sam, affiliation: [{ type: 'Organization', name: 'Lab', url: 'https://example.org' }] }] },
  ],
  [
    { author: [{ ...sam, affiliation: ['Old', 'Older'] }] },
    { people: [{ ...SAM, affiliation: 'Lab' }] },
    { author: [{ ...sam, affiliation: ['Lab'] }] },
  ],
])('%j for %j becomes %j', async (before, options, after) => {
  expect(await sync(before, options)).toBe(print({ ...BASE, ...after }));
});

test('--overwrite makes the file anew, even a broken one, and then leaves it', async () => {
  const fresh = (await synced('codemeta.json', undefined)).text;
  for (const before of [print({ ...BASE, funding: 'Grant' }), '{']) {
    const folder = project({ 'somesy.toml': input(), 'codemeta.json': before });
    await folder.sync('--overwrite', '-C');
    expect(folder.text('codemeta.json')).toBe(fresh);
    await folder.ok('check', '--overwrite', '-C');
  }
});

describe('Role nodes', () => {
  const role = (id, roleName, more) => ({ type: 'Role', 'schema:author': id, roleName, ...more });
  const withId = (id, { type, ...rest }) => ({ type, id, ...rest });
  const kim = withId('_:kim', { type: 'Person', givenName: 'Kim' });
  const authors = async (before, people, config) =>
    JSON.parse(await sync({ author: before }, { people, config })).author;

  test('are made from contribution types and dates, with an id to point to', async () => {
    const dates = { startDate: '2024-01-05' };
    expect(
      await authors([sam], [{ ...SAM, contribution_types: ['code', 'doc'], contribution_begin: '2024-01-05' }]),
    ).toEqual([withId('_:author_1', sam), role('_:author_1', 'code', dates), role('_:author_1', 'doc', dates)]);
  });

  test('follow the input, unless they are in own words', async () => {
    const before = [withId('_:s', sam), role('_:s', 'code'), role('_:s', 'Founder')];
    expect(await authors(before, [{ ...SAM, contribution_types: ['doc'] }])).toEqual([
      before[0],
      before[2],
      role('_:s', 'doc'),
    ]);
  });

  test('go and move with their person', async () => {
    const before = [kim, role('_:kim', 'Founder'), withId('_:s', sam), role('_:s', 'Lead')];
    expect(await authors(before, [SAM])).toEqual(before.slice(2));
    expect(await authors(before, [SAM, { 'given-names': 'Kim', author: true }], 'people_order = "input"')).toEqual([
      ...before.slice(2),
      ...before.slice(0, 2),
    ]);
  });

  test('are not orphaned by a new ORCID', async () => {
    const before = [withId('_:s', sam), role('_:s', 'Lead')];
    expect(await authors(before, [{ ...SAM, orcid: ORCID }])).toEqual([{ ...before[0], identifier: ORCID }, before[1]]);
  });
});

describe('enrichment', () => {
  const pyproject = (...dependencies) =>
    `[project]\nname = "tool"\ndependencies = ${JSON.stringify(dependencies)}\nurls.Tracker = "https://example.org/bugs"\n`;
  const requirement = (name, version, runtimePlatform = 'Python 3') => ({
    '@type': 'SoftwareApplication',
    name,
    ...(version && { version }),
    runtimePlatform,
  });

  test('fills a new file from every manifest', async () => {
    const folder = project({
      'somesy.toml': input(),
      'pyproject.toml': pyproject('numpy[extra] >=2; os_name == "nt"'),
      'Cargo.toml':
        '[package]\nname = "tool"\n[dependencies]\nserde = "1"\nmaybe = { version = "1", optional = true }\n',
      'pom.xml': `<project><artifactId>a</artifactId><properties><v>3</v></properties><dependencies>
        <dependency><groupId>g</groupId><artifactId>lib</artifactId><version>\${v}</version></dependency>
        <dependency><groupId>g</groupId><artifactId>unit</artifactId><scope>test</scope></dependency></dependencies></project>`,
      'Project.toml': 'name = "tool"\n[deps]\nPlots = "x"\n[compat]\nPlots = "1.4"\n',
      'fpm.toml': 'name = "tool"\n[dependencies]\nstdlib = "*"\n',
      'package.json': '{"name": "tool", "dependencies": {"ms": "^2"}, "devDependencies": {"typescript": "5"}}',
    });
    await folder.sync();
    expect(folder.json('codemeta.json')).toMatchObject({
      issueTracker: 'https://example.org/bugs',
      programmingLanguage: ['Python', 'Rust', 'Java', 'Julia', 'Fortran', 'TypeScript'],
      softwareRequirements: [
        requirement('numpy', '>=2'),
        requirement('serde', '1', 'Rust'),
        requirement('g:lib', '3', 'Java'),
        requirement('Plots', '1.4', 'Julia'),
        requirement('stdlib', undefined, 'Fortran'),
        requirement('ms', '^2', 'Node.js'),
      ],
    });
  });

  test('keeps its own requirements fresh, and others as they are', async () => {
    const folder = project({ 'somesy.toml': input(), 'pyproject.toml': pyproject() });
    await folder.sync();
    folder.write({ 'pyproject.toml': pyproject('numpy>=1', 'gone') });
    await folder.sync();
    const data = folder.json('codemeta.json');
    folder.write({
      'codemeta.json': print({ ...data, softwareRequirements: ['scipy', ...data.softwareRequirements] }),
      'pyproject.toml': pyproject('numpy>=2', 'scipy'),
    });
    await folder.sync();
    expect(folder.json('codemeta.json').softwareRequirements).toEqual(['scipy', requirement('numpy', '>=2')]);
  });

  test.each([
    ['', print(BASE), undefined],
    ['enrich_codemeta = true', print(BASE), 'Python'],
    ['enrich_codemeta = false', '', undefined],
  ])('with %j', async (config, before, language) => {
    const folder = project({
      'somesy.toml': input({ config }),
      'pyproject.toml': pyproject('numpy'),
      'codemeta.json': before,
    });
    await folder.sync();
    const { programmingLanguage, softwareRequirements } = folder.json('codemeta.json');
    expect([programmingLanguage, softwareRequirements?.length]).toEqual([language, language && 1]);
  });
});

test('init keeps the affiliations that only this file has', async () => {
  const text = print({ ...BASE, author: [{ ...sam, affiliation: ['Lab', 'Centre'] }] });
  const cff =
    'cff-version: 1.2.0\nmessage: Cite it.\ntitle: tool\nauthors:\n  - { given-names: Sam, family-names: Roe, affiliation: Lab }\n';
  const folder = project({ 'codemeta.json': text, 'CITATION.cff': cff });
  await folder.ok('init');
  await folder.sync();
  expect(folder.files()).toMatchObject({ 'codemeta.json': text, 'CITATION.cff': cff });
});
