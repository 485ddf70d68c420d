import { describe, expect, test } from 'vitest';
import { R_LICENSES } from '../../../src/ecosystems/r/license.js';
import { input, JANE, ORCID, project, SAM, synced } from '../../project.js';
import { runTool, testWith } from '../../tools.js';

const JANE_CALL = 'person("Jane", "Doe", , "jane@example.org", role = c("aut", "cre"))';
const SAM_CALL = 'person("Sam", "Roe", role = "aut")';
const IN_SYNC = {
  Package: 'tool',
  Title: 'A Tool',
  Version: '1.0.0',
  'Authors@R': JANE_CALL,
  Description: 'A tool.',
  License: 'MIT + file LICENSE',
};

/** A DESCRIPTION that is in sync with the default input, but for these fields. */
function description(fields = {}) {
  const stated = Object.entries({ ...IN_SYNC, ...fields }).filter(([, value]) => value !== undefined);
  return stated.map(([field, value]) => `${field}:${value.startsWith('\n') ? '' : ' '}${value}\n`).join('');
}

async function expectSync(before, options, after, codes = []) {
  const result = await synced('DESCRIPTION', description(before), options);
  expect(result.text).toBe(description(after));
  expect(result.codes).toEqual(codes);
}

describe('fields', () => {
  test('equivalent spellings stay', async () => {
    const fields = { Package: 'my.tool', Version: '1.2-0', Description: 'A\n  tool.' };
    await expectSync(fields, { name: 'my-tool', version: 'v1.2' }, fields);
  });

  test('a name and a version that R forbids are left out', async () => {
    await expectSync({}, { name: 'new-name', version: '2.0.0rc1' }, {}, ['left-out', 'left-out']);
  });

  test('the title loses its full stop, and the description is one wrapped paragraph with one', async () => {
    const abstract = `${'word '.repeat(14)}\n\nand more`;
    const Description = `${'word '.repeat(13).trim()}\n  word and more.`;
    const options = { description: 'Counts lines.', abstract };
    await expectSync({ Description: 'Old\n  text.' }, options, { Title: 'Counts lines', Description });
  });

  test("a link to a DOI gets CRAN's spelling", () =>
    expectSync({}, { abstract: 'See <https://doi.org/10.1000/1>.' }, { Description: 'See <doi:10.1000/1>.' }));

  test('text beyond ASCII brings an encoding, and is left out under another one', async () => {
    await expectSync({}, { abstract: 'Größe.' }, { Description: 'Größe.', Encoding: 'UTF-8' });
    await expectSync({ Encoding: '' }, { abstract: 'Größe.' }, { Description: 'Größe.', Encoding: 'UTF-8' });
    await expectSync({ Encoding: 'latin1' }, { abstract: 'Größe.' }, { Encoding: 'latin1' }, ['left-out']);
  });

  test.each([
    ['GPL-2', 'GPL-3.0-or-later', 'GPL (>= 3)'],
    ['GPL(>=2.0)', 'GPL-2.0-or-later', 'GPL(>=2.0)'],
    ['Apache License (>= 2)', 'Apache-2.0', 'Apache License (>= 2)'],
    ['Apache License (>= 2)', 'Apache-2.0 OR MIT', 'Apache License (>= 2) | MIT + file LICENSE'],
    ['GPL-3 | file LICENSE', 'GPL-3.0-only', 'GPL-3 | file LICENSE'],
    ['MIT + file LICENCE', 'BSD-3-Clause', 'BSD_3_clause + file LICENCE'],
    ['file LICENSE', 'ISC', 'file LICENSE'],
  ])('the licence %s under %s', (before, license, after) =>
    expectSync({ License: before }, { license }, { License: after }),
  );

  test.each(['ISC', 'MIT AND Apache-2.0'])('the licence %s is left out', (license) =>
    expectSync({}, { license }, {}, ['left-out']),
  );

  test('an address replaces the one of its sort, and the others stay', async () => {
    const URL = (home, repository) => `${repository},\n    ${home} (website),\n    https://doi.org/10.1000/1`;
    const [homepage, repository] = ['https://example.org/new', 'https://git.example.org/new'];
    const before = { URL: URL('https://example.org/old', 'https://git.example.org/old') };
    await expectSync(before, { homepage, repository }, { URL: URL(homepage, repository) });
  });

  test('addresses are added once, and removed when stated empty', async () => {
    const [home, issues] = ['https://example.org/a,b', 'https://example.org/issues'];
    const fields = { URL: 'https://example.org/a%2Cb', BugReports: issues };
    await expectSync({}, { homepage: home, repository: home, issues }, fields);
    await expectSync(fields, { homepage: '', issues: '' }, {});
  });

  test('a file of that name that is not for R is left alone', async () => {
    const prose = 'A tool.\n\nIt counts lines.\n';
    expect(await synced('DESCRIPTION', prose)).toMatchObject({ text: prose, codes: [] });
  });
});

describe('Authors@R', () => {
  const expectAuthors = (before, options, after, codes) =>
    expectSync({ 'Authors@R': before }, options, { 'Authors@R': after }, codes);

  test('a missing field is created', () =>
    expectAuthors(
      undefined,
      { people: [JANE, SAM] },
      `c(\n    person("Jane", "Doe", email = "jane@example.org", role = c("aut", "cre")),\n    ${SAM_CALL})`,
    ));

  test('one call becomes a vector', () =>
    expectAuthors(`\n  ${JANE_CALL}`, { people: [JANE, SAM] }, `\n  c(${JANE_CALL},\n    ${SAM_CALL})`));

  test('only the arguments that differ change, in the style of the others', () =>
    expectAuthors(
      "utils::person(given = 'Jane',\n    family = 'Do\\u0065',\n    role = c('cre', 'cph'),\n    comment = 'Lead')",
      { people: [{ ...JANE, orcid: ORCID }] },
      "utils::person(given = 'Jane',\n    family = 'Do\\u0065',\n    email = 'jane@example.org',\n" +
        "    role = c('aut', 'cre', 'cph'),\n    comment = c('Lead', ORCID = '0000-0002-1825-0097'))",
    ));

  test('a removed argument keeps the places of those behind it', () =>
    expectAuthors(
      `c(${JANE_CALL}, person("Sam", "Roe", , "sam@example.org", "aut", c(ORCID = "${ORCID}")))`,
      { people: [JANE, { ...SAM, email: '', orcid: '' }] },
      `c(${JANE_CALL}, person("Sam", "Roe", , , "aut"))`,
    ));

  test('a stranger goes with their comment, and a funder stays', () => {
    const funder = 'person("Example Fund", role = "fnd")';
    return expectAuthors(
      `c(\n  ${JANE_CALL}, # first, always\n  person("Old", "Hand", role = "aut"), # retired\n  ${funder} # grant\n  )`,
      { people: [JANE, SAM] },
      `c(\n  ${JANE_CALL}, # first, always\n  ${funder}, # grant\n  ${SAM_CALL}\n  )`,
    );
  });

  test('entries move with their comments', () =>
    expectAuthors(
      `c(\n  # second\n  ${SAM_CALL},\n  ${JANE_CALL})`,
      { people: [JANE, SAM], config: 'people_order = "input"' },
      `c(\n  ${JANE_CALL},\n  # second\n  ${SAM_CALL})`,
    ));

  test('there is exactly one maintainer', async () => {
    const sam = { ...SAM, email: 'sam@example.org', maintainer: true };
    const calls = (janes, sams) =>
      `c(person("Jane", "Doe", , "jane@example.org", ${janes}), person("Sam", "Roe", , "sam@example.org", ${sams}))`;
    const [janeLeads, samLeads] = [calls('c("aut", "cre")', '"aut"'), calls('"aut"', 'c("aut", "cre")')];
    await expectAuthors(janeLeads, { people: [JANE, sam] }, samLeads);
    await expectAuthors(samLeads, { people: [{ ...JANE, maintainer: true }, sam] }, samLeads);
    await expectAuthors(janeLeads, { people: [JANE, sam], config: 'skip.r = ["maintainers"]' }, janeLeads);
  });

  test('a maintainer without an email does not replace one who has one', () => {
    const calls = `c(${JANE_CALL}, ${SAM_CALL})`;
    return expectAuthors(calls, { people: [JANE, { ...SAM, maintainer: true }] }, calls, ['left-out']);
  });

  test('unknown contributors stay until the input has one', async () => {
    const calls = (name) => `c(\n  ${JANE_CALL},\n  person(${name}, role = "ctb"))`;
    await expectAuthors(calls('"Old", "Hand"'), {}, calls('"Old", "Hand"'));
    await expectAuthors(calls('"Old", "Hand"'), { people: [JANE, { ...SAM, author: false }] }, calls('"Sam", "Roe"'));
  });

  test.each(['as.person("Sam Roe <sam@example.org> [aut, cre]")', `c(${JANE_CALL}, person(paste("S", "R")))`])(
    'code that is no literal stays: %s',
    (code) => expectAuthors(code, { people: [JANE, SAM] }, code, ['left-out']),
  );

  test('the older fields get no rival: Maintainer is synced, and Author is checked', async () => {
    const fields = (email) => ({ 'Authors@R': undefined, Author: 'Jane Doe [aut]', Maintainer: `Jane Doe <${email}>` });
    const people = [{ ...JANE, maintainer: true }, SAM];
    await expectSync(fields('old@example.org'), { people }, fields(JANE.email), ['left-out']);
  });
});

test('a sync after init changes nothing', async () => {
  const text = description({
    'Authors@R': `c(${JANE_CALL},\n  person("Sam", "Roe", role = "ctb"),\n  person("Example Fund", role = "fnd"))`,
    Description: 'Counts the lines\n  of a file.',
    License: 'GPL (>= 2)',
    URL: 'https://git.example.org/tool, https://example.org',
  });
  const folder = project({ DESCRIPTION: text });
  await folder.ok('init');
  expect(folder.text('somesy.toml')).toMatch(/GPL-2\.0-or-later.*homepage = "https:\/\/example\.org".*"Roe"/s);
  expect((await folder.sync('-C', '-M')).codes).toEqual([]);
  expect(folder.text('DESCRIPTION')).toBe(text);
});

testWith('r')('R accepts the result, and reads the people as meant', async () => {
  const people = [
    { ...JANE, 'name-particle': 'van', orcid: ORCID },
    { 'given-names': 'Zoë', 'family-names': 'O"Roe\\ # 1' },
    { 'family-names': 'Solo', author: true },
  ];
  const entities = [{ name: 'Lab, Inc.', author: true }];
  const folder = project({
    'somesy.toml': input({ people, entities, abstract: 'Long. '.repeat(40), homepage: 'https://example.org' }),
    DESCRIPTION: 'Package: tool\n',
  });
  await folder.sync('-C', '-M');
  const script = `
    stopifnot(length(format(tools:::.check_package_description("DESCRIPTION", strict = TRUE))) == 0)
    people <- eval(parse(text = tools:::.read_description("DESCRIPTION")[["Authors@R"]], encoding = "UTF-8"))
    writeLines(format(people, include = c("given", "family", "role")), useBytes = TRUE)`;
  const printed = runTool(['Rscript', '-e', script], { cwd: folder.root, env: { LC_ALL: 'C.UTF-8' } });
  expect(printed).toBe('Jane van Doe [aut, cre]\nZoë O"Roe\\ # 1 [ctb]\nSolo [aut]\nLab, Inc. [aut]\n');
});

testWith('r')('R knows every licence name that is written', () => {
  const script = 'cat(Filter(function(name) !tools:::analyze_license(name)$is_canonical, readLines("stdin")))';
  expect(runTool(['Rscript', '-e', script], { input: `${Object.values(R_LICENSES).join('\n')}\n` })).toBe('');
});

test('an author whom the input lacks stays the copyright holder', () =>
  expectSync(
    { 'Authors@R': `c(${JANE_CALL}, person("Old", "Lab", role = c("aut", "cph")))` },
    {},
    {
      'Authors@R': `c(${JANE_CALL}, person("Old", "Lab", role = "cph"))`,
    },
  ));
