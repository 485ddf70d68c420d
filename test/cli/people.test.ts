import { describe, expect, test } from 'vitest';
import { input, JANE, ORCID, OTHER_ORCID, project, SAM } from '../project.js';

const KIM = { 'given-names': 'Kim', 'family-names': 'Poe' };

async function team(people = [JANE], files = {}) {
  const folder = project({ 'somesy.toml': `# Ours.\n${input({ people })}`, ...files });
  await folder.sync();
  return folder;
}

test('the columns of people stay aligned beside a name in wide letters', async () => {
  const folder = await team([JANE, { 'family-names': '山田太郎', author: true }]);
  expect((await folder.ok('people')).stdout).toBe(`Name      Roles   ORCID  Affiliation
Jane Doe  author
山田太郎  author
`);
});

test('people lists everyone', async () => {
  const jane = { ...JANE, orcid: ORCID, affiliation: 'Example Lab', maintainer: true };
  const folder = await team([jane, KIM, { name: 'Team', author: true, publication_author: false }]);
  expect((await folder.ok('people')).stdout).toBe(
    `Name                 Roles               ORCID                Affiliation
Jane Doe             author, maintainer  0000-0002-1825-0097  Example Lab
Kim Poe              contributor
Team (organisation)  author (not cited)
`,
  );
  expect(JSON.parse((await folder.ok('people', '--format', 'json')).stdout).people.slice(0, 2)).toEqual([
    {
      name: 'Jane Doe',
      kind: 'person',
      roles: ['author', 'publication_author', 'maintainer'],
      email: 'jane@example.org',
      orcid: ORCID,
      affiliation: 'Example Lab',
    },
    { name: 'Kim Poe', kind: 'person', roles: ['contributor'], email: null, orcid: null, affiliation: null },
  ]);
});

describe('people add', () => {
  test.each([
    [
      ['Ann van der Lee <ann@example.org>', '--orcid', OTHER_ORCID.slice(18)],
      `[[project.people]]\ngiven-names = "Ann"\nname-particle = "van der"\nfamily-names = "Lee"\norcid = "${OTHER_ORCID}"\nemail = "ann@example.org"\nauthor = true\n`,
    ],
    [['Poe, Kim', '--role', 'contributor'], '[[project.people]]\ngiven-names = "Kim"\nfamily-names = "Poe"\n'],
    [['Deep Blue', '--organization'], '[[project.entities]]\nname = "Deep Blue"\nauthor = true\n'],
  ])('%j', async (args, entry) => {
    const folder = await team();
    const before = folder.text('somesy.toml');
    await folder.ok('people', 'add', ...args);
    expect(folder.text('somesy.toml')).toBe(`${before}\n${entry}`);
    await folder.ok('check');
  });

  test('gives someone who is there the details and roles, and no role that was not asked for', async () => {
    const folder = await team([JANE, KIM]);
    await folder.ok('people', 'add', 'Kim Poe', '--affiliation', 'Example Lab');
    await folder.ok('people', 'add', 'kim poe', '--role', 'maintainer');
    const kim = { ...KIM, affiliation: 'Example Lab', maintainer: true };
    expect(folder.text('somesy.toml')).toBe(`# Ours.\n${input({ people: [JANE, kim] })}`);
  });

  test('edits an input in package.json, and one that has no author yet', async () => {
    const somesy = { project: { name: 'tool', description: 'A tool.', license: 'MIT' } };
    const folder = project({ 'package.json': JSON.stringify({ name: 'tool', somesy }, null, 2) });
    await folder.ok('people', 'add', 'Kim Poe');
    expect(folder.json('package.json').somesy.project.people).toEqual([{ ...KIM, author: true }]);
    expect(folder.json('package.json').author).toEqual({ name: 'Kim Poe' });
  });

  test.each([
    [[], 'NAME is missing.'],
    [['ann@example.org'], '"ann@example.org" is not a name.'],
    [['Ann Lee <ann>'], '`email` is "ann"'],
    [['Ann Lee', '--orcid', '0000-0002'], '`orcid` is "0000-0002"'],
    [['Ann Lee <jane@example.org>'], '"Jane Doe" has this email or ORCID already.'],
    [['Team', '--organization', '--affiliation', 'Lab'], 'An organisation has no ORCID and no affiliation.'],
    [['Jane Doe', '--role', 'contributor'], '"Jane Doe" is an author'],
  ])('refuses %j', async (args, message) => {
    expect(await (await team()).refuses('people', 'add', ...args)).toContain(message);
  });

  test('refuses in a package that inherits its people, whose list it would replace', async () => {
    const root = input({ config: 'packages = ["a"]\ninherit = ["people"]' });
    const folder = project({ 'somesy.toml': root, 'a/somesy.toml': input({ name: 'a', people: [] }) });
    folder.commit();
    expect(await folder.refuses('people', 'add', 'Kim Poe', { cwd: 'a' })).toContain('inherits its people');
  });
});

describe('people remove', () => {
  const files = { 'package.json': '{\n  "name": "tool"\n}\n', DESCRIPTION: 'Package: tool\nVersion: 1.0.0\n' };

  test.each([
    ['author', 'ann@example.org'],
    ['contributor', 'Lee, Ann'],
    ['publication_author', OTHER_ORCID.slice(18)],
  ])('takes back all that adding one %s has done', async (role, name) => {
    const folder = await team([JANE], files);
    const before = folder.files();
    await folder.ok('people', 'add', 'Ann Lee <ann@example.org>', '--orcid', OTHER_ORCID, '--role', role);
    expect((await folder.ok('people', 'remove', name)).stderr).not.toContain('old-value');
    // R's list of one stays a list.
    const { DESCRIPTION, ...others } = folder.files();
    expect({ ...others, DESCRIPTION: before.DESCRIPTION }).toEqual(before);
    expect(DESCRIPTION).not.toContain('Ann');
  });

  test('takes one role, also from the last maintainer', async () => {
    const folder = await team([JANE, SAM]);
    const before = folder.files();
    await folder.ok('people', 'add', 'Sam Roe', '--role', 'maintainer');
    await folder.ok('people', 'remove', 'Sam Roe', '--role', 'maintainer');
    expect(folder.files()).toEqual(before);
    await folder.ok('people', 'remove', 'Sam Roe', '--role', 'publication_author');
    expect(folder.text('somesy.toml')).toBe(
      `# Ours.\n${input({ people: [JANE, { ...SAM, publication_author: false }] })}`,
    );
  });

  test.each([
    [['Jane Do'], 'Did you mean "Jane Doe"?'],
    [['Jane Doe'], 'The project has no author.'],
    [['Jane Doe', '--role', 'maintainer'], '"Jane Doe" does not have the role maintainer.'],
    [['Kim Poe'], 'fits several people: Kim Poe (a@example.org), Kim Poe (b@example.org).'],
  ])('refuses %j', async (args, message) => {
    const folder = await team([JANE, { ...KIM, email: 'a@example.org' }, { ...KIM, email: 'b@example.org' }]);
    expect(await folder.refuses('people', 'remove', ...args)).toContain(message);
  });
});
