import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { R_LICENSES } from '../../../src/ecosystems/r/license.js';
import { input, JANE, ORCID, project, synced } from '../../project.js';
import { runTool, testWith } from '../../tools.js';
import { description, expectSync, JANE_CALL } from './description.js';

describe('fields', () => {
  test('equivalent spellings stay', async () => {
    const fields = { Package: 'my.tool', Version: '1.2-0', Description: 'A\n  tool.' };
    await expectSync(fields, { name: 'my-tool', version: 'v1.2' }, fields);
  });

  test('a name and a version that R forbids are left out', async () => {
    await expectSync({}, { name: 'new-name', version: '2.0.0rc1' }, {}, ['left-out', 'left-out']);
  });

  test("a link to a DOI gets CRAN's spelling", () =>
    expectSync({}, { abstract: 'See <https://doi.org/10.1000/1>.' }, { Description: 'See <doi:10.1000/1>.' }));

  test('text beyond ASCII brings an encoding, and is left out under another one', async () => {
    await expectSync({}, { abstract: 'Größe.' }, { Description: 'Größe.', Encoding: 'UTF-8' });
    await expectSync({ Encoding: '' }, { abstract: 'Größe.' }, { Description: 'Größe.', Encoding: 'UTF-8' });
    await expectSync({ Encoding: 'latin1' }, { abstract: 'Łódź.' }, { Encoding: 'latin1' }, ['left-out']);
  });

  test('a file in Latin-1 stays so, and lacks only the names that it cannot hold', async () => {
    const file = (calls) =>
      Buffer.from(description({ 'Authors@R': `c(${calls})`, Encoding: 'latin1', Note: 'Jörg' }), 'latin1');
    const people = [JANE, { 'given-names': 'Łukasz', author: true }, { 'given-names': 'Zoë', author: true }];
    const folder = project({ 'somesy.toml': input({ people }), DESCRIPTION: file(JANE_CALL), LICENSE: '' });
    expect((await folder.sync('-C', '-M')).codes).toEqual(['left-out']);
    expect(folder.bytes('DESCRIPTION')).toEqual(file(`${JANE_CALL},\n    person("Zoë", role = "aut")`));
  });

  test('the short description fills an empty Description, but replaces none', async () => {
    await expectSync({ Description: 'Counts the lines.' }, {}, { Description: 'Counts the lines.' });
    await expectSync({ Description: undefined }, {}, {});
  });

  test('a licence whose file is missing is a warning', async () => {
    const { text, codes } = await synced('DESCRIPTION', description({ License: 'GPL-3' }));
    expect({ text, codes }).toEqual({ text: description(), codes: ['missing-license-file'] });
  });

  test('further terms stay, and keep out a licence to which R lets none be added', () => {
    const fields = { License: 'GPL-3 + file LICENSE' };
    return expectSync(fields, { license: 'Apache-2.0' }, fields, ['left-out']);
  });

  test('an address that nothing shows to be the old homepage or repository stays', () => {
    const URL = 'https://journal.example.com/paper, https://github.com/other/data';
    const [homepage, repository] = ['https://example.org', 'https://github.com/example/tool'];
    return expectSync({ URL }, { homepage, repository }, { URL: `${URL}, ${homepage}, ${repository}` });
  });

  test('the homepage of the last sync is replaced, whatever its host', async () => {
    const folder = project({
      'somesy.toml': input({ homepage: 'https://old.example.com/' }),
      DESCRIPTION: description(),
    });
    await folder.sync();
    folder.write({ 'somesy.toml': input({ homepage: 'https://example.org' }) });
    await folder.sync();
    expect(folder.text('DESCRIPTION')).toBe(description({ URL: 'https://example.org' }));
  });

  test.each([
    ['GPL-2', 'GPL-3.0-or-later', 'GPL (>= 3)'],
    ['GPL(>=2.0)', 'GPL-2.0-or-later', 'GPL(>=2.0)'],
    ['Apache License (>= 2)', 'Apache-2.0', 'Apache License (>= 2)'],
    ['Apache License (>= 2)', 'Apache-2.0 OR MIT', 'Apache License (>= 2) | MIT + file LICENSE'],
    ['GPL-3 | file LICENSE', 'GPL-3.0-only', 'GPL-3 | file LICENSE'],
    ['MIT + file LICENCE', 'BSD-3-Clause', 'BSD_3_clause + file LICENCE'],
    ['GPL-2 | file LICENSE', 'GPL-3.0-only', 'GPL-3 | file LICENSE'],
    ['GPL-3 + file LICENSE', 'GPL-3.0-or-later', 'GPL (>= 3) + file LICENSE'],
    ['MIT + file LICENSE', 'GPL-3.0-only', 'GPL-3'],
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

describe('.Rbuildignore', () => {
  const folderWith = (files) => project({ 'somesy.toml': input(), DESCRIPTION: description(), LICENSE: '', ...files });

  test('gets the files that a sync creates, and the input', async () => {
    const folder = folderWith({});
    await folder.sync();
    expect(folder.text('.Rbuildignore')).toBe('^somesy\\.toml$\n^CITATION\\.cff$\n^codemeta\\.json$\n');
  });

  test('keeps its lines and their endings, and gets nothing that it covers', async () => {
    const before = '^(?i)docs$\r\n\r\n\\.TOML$\r\n^codemeta\r\n';
    const folder = folderWith({ '.Rbuildignore': before });
    await folder.sync();
    expect(folder.text('.Rbuildignore')).toBe(`${before}^CITATION\\.cff$\r\n`);
  });

  test.each([
    ['nothing is created', {}, ['-C', '-M']],
    ['the DESCRIPTION is not for R', { DESCRIPTION: 'A tool.\n' }, []],
    ['R is switched off', { 'somesy.toml': input({ config: 'no_sync_r = true' }) }, []],
  ])('is not made if %s', async (_, files, flags) => {
    const folder = folderWith(files);
    await folder.sync(...flags);
    expect(Object.keys(folder.files())).not.toContain('.Rbuildignore');
  });
});

testWith('r')(
  'R CMD check is as clean after a sync as before',
  async () => {
    const folder = project({
      DESCRIPTION: description({
        'Authors@R': `c(${JANE_CALL})`,
        Description: 'Counts the lines of a file.',
        License: 'GPL-3 + file LICENSE',
      }),
      LICENSE: 'Further terms.\n',
      NAMESPACE: '',
    });
    const check = (version) => {
      const options = { cwd: dirname(folder.root), env: { LC_ALL: 'C.UTF-8', _R_CHECK_TOPLEVEL_FILES_: 'true' } };
      runTool(['R', 'CMD', 'build', folder.root], options);
      const log = runTool(['R', 'CMD', 'check', '--no-manual', '--no-install', `tool_${version}.tar.gz`], options);
      return /^Status: .*/m.exec(log)[0];
    };
    expect(check('1.0.0')).toBe('Status: OK');

    const people = [
      { 'given-names': 'Zoë', 'family-names': 'Roe', email: 'zoë@example.org', author: true, maintainer: true },
      { ...JANE, orcid: ORCID },
      { name: 'Example, Inc.', copyright_holder: true },
    ];
    const fields = { version: '1.1.0', license: 'GPL-3.0-or-later', homepage: 'https://example.org', people };
    folder.write({ 'somesy.toml': `${input(fields)}\n[[project.funding]]\nfunder = "Example Fund"\n` });
    await folder.sync();
    expect(Object.keys(folder.files())).toContain('codemeta.json');
    expect(check('1.1.0')).toBe('Status: OK');
  },
  120_000,
);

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
