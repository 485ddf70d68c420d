import { describe, expect, test } from 'vitest';
import { input, JANE, project, SAM, synced } from '../project.js';

const [ROR, OTHER_ROR] = ['https://ror.org/02nv7yv05', 'https://ror.org/04dkp1p98'];

describe('an affiliation in CodeMeta', () => {
  const organisation = (name, id, more) => ({ '@type': 'Organization', ...(id && { '@id': id }), name, ...more });
  const old = organisation('Old', OTHER_ROR, { url: 'https://example.org/old' });

  test.each([
    ['loses all of the old one', old, '"New"', organisation('New')],
    ['keeps its node under another case', old, '"OLD"', { ...old, name: 'OLD' }],
    [
      'keeps its node when renamed under one id',
      old,
      `[{ name = "New", rorid = "${OTHER_ROR}" }]`,
      { ...old, name: 'New' },
    ],
    ['becomes a list', old, `[{ name = "New", rorid = "${ROR}" }, "Old"]`, [old, organisation('New', ROR)]],
    ['follows a list', [organisation('Gone', ROR), old], '["Old", "New"]', [old, organisation('New')]],
    ['stays a list that the input has as one text', [old, 'Lab'], '"Old; Lab"', [old, 'Lab']],
    ['goes with an empty list', old, '[]', undefined],
  ])('%s', async (_, affiliation, stated, after) => {
    const author = [{ '@type': 'Person', givenName: 'Sam', familyName: 'Roe', affiliation }];
    const folder = project({
      'somesy.toml': `${input({ people: [SAM] })}affiliation = ${stated}\n`,
      'codemeta.json': JSON.stringify({
        '@context': 'https://w3id.org/codemeta/3.0',
        '@type': 'SoftwareSourceCode',
        author,
      }),
    });
    await folder.sync();
    expect(folder.json('codemeta.json').author[0].affiliation).toEqual(after);
  });
});

test('another organisation in a POM loses the ROR id of the old one', async () => {
  const developer = (inner) => `<developers><developer><name>Sam Roe</name>${inner}</developer></developers>`;
  const before = developer(`<organization>Old</organization><organizationUrl>${ROR}</organizationUrl>`);
  const { text } = await synced('pom.xml', `<project><artifactId>tool</artifactId>${before}</project>`, {
    people: [{ ...SAM, affiliation: ['A', 'B'] }],
  });
  expect(text).toContain(developer('<organization>A; B</organization>'));
});

describe('Zenodo', () => {
  async function zenodo(before, people) {
    const { text, codes } = await synced('.zenodo.json', JSON.stringify(before), { people });
    return { ...JSON.parse(text), codes };
  }

  test('gets an organisation without the comma at which it would split it', async () => {
    const names = ['Example, Inc.', 'University of Example, North', 'Sea, Air, Land'];
    const { creators } = await zenodo(
      {},
      names.map((name) => ({ name, author: true })),
    );
    expect(creators).toEqual([
      { name: 'Example Inc.' },
      { name: 'University of Example North' },
      { name: 'Sea, Air, Land' },
    ]);
  });

  test('tells namesakes apart by their affiliation', async () => {
    const creators = ['B', 'A'].map((affiliation) => ({ name: 'Roe, Sam', affiliation, gnd: affiliation }));
    const people = ['A', 'B'].map((affiliation) => ({ ...SAM, affiliation, email: `${affiliation}@example.org` }));
    expect((await zenodo({ creators }, people)).creators).toEqual(creators);
  });

  test('keeps a contributor of a type that the input cannot state', async () => {
    const sponsor = { name: 'Example Fund', type: 'Sponsor' };
    const people = [JANE, { ...SAM, author: false }, { name: 'Lab', copyright_holder: true }];
    expect(
      (await zenodo({ contributors: [sponsor, { name: 'Hand, Old', type: 'Other' }] }, people)).contributors,
    ).toEqual([sponsor, { name: 'Roe, Sam', type: 'Other' }, { name: 'Lab', type: 'RightsHolder' }]);
  });

  test('gets no ORCID that it would reject', async () => {
    expect(await zenodo({}, [{ ...SAM, orcid: '0000-0002-1825-0098' }])).toMatchObject({
      creators: [{ name: 'Roe, Sam' }],
      codes: ['orcid-check-digit', 'left-out'],
    });
  });
});

describe('setup.cfg', () => {
  const wei = (mailbox) => ({
    'given-names': 'Wei',
    'family-names': 'Wang',
    email: `${mailbox}@example.org`,
    author: true,
  });
  const keys = (names, mailboxes) =>
    `author = ${names}\nauthor_email = ${mailboxes.map((box) => `${box}@example.org`).join(', ')}\n`;

  test.each([
    ['adds a namesake', keys('Wei Wang', ['b']), [wei('a'), wei('b')], keys('Wei Wang, Wei Wang', ['b', 'a'])],
    [
      'removes a namesake',
      keys('Wei Wang, Wei Wang', ['a', 'b']),
      [{ ...wei('a'), author: false }, wei('b')],
      keys('Wei Wang', ['b']),
    ],
    [
      'removes a stranger with their address',
      keys('Sam Roe, Old Hand, Kim Poe', ['o.hand', 'list']),
      [SAM],
      keys('Sam Roe', ['list']),
    ],
    ['renames in place', keys('Jane Maiden, Sam Roe', ['jane']), [SAM, JANE], keys('Jane Doe, Sam Roe', ['jane'])],
    [
      'turns a name around that is joined',
      keys('Doe, Jane', ['jane']),
      [JANE, SAM],
      keys('Jane Doe, Sam Roe', ['jane']),
    ],
  ])('%s', async (_, before, people, after) => {
    expect((await synced('setup.cfg', `[metadata]\nname = tool\n${before}`, { people })).text).toContain(after);
  });
});
