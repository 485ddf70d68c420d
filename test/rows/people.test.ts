import { describe, expect, test } from 'vitest';
import { input, JANE, ORCID, OTHER_ORCID, project, SAM, synced } from '../project.js';

const CFF = 'cff-version: 1.2.0\nmessage: Cite.\ntitle: tool\nversion: 1.0.0\nabstract: A tool.\nlicense: MIT\n';
const JANE_YAML = '  - given-names: Jane\n    family-names: Doe\n    email: jane@example.org\n';
const SAM_YAML = '  - given-names: Sam\n    family-names: Roe\n';

async function cff(before, options) {
  const result = await synced('CITATION.cff', CFF + before, options);
  return { ...result, text: result.text.replace(CFF, '') };
}

async function julia(authors, options) {
  const head = 'name = "tool"\nversion = "1.0.0"\nauthors = ';
  const result = await synced('Project.toml', `${head}${authors}\n`, options);
  return { ...result, text: result.text.replace(head, '').trimEnd() };
}

describe('an entry that is a text', () => {
  test.each([
    ['gets the spelling of the input', '["DOE, jane"]', '["Jane Doe <jane@example.org>"]'],
    ['is found by its email', '["J. <JANE@example.org>"]', '["Jane Doe <jane@example.org>"]'],
    [
      'keeps its tail',
      '["Jane Doe <old@example.org> and contributors"]',
      '["Jane Doe <jane@example.org> and contributors"]',
    ],
    ['keeps a tail behind the name', '["Jane Doe et al."]', '["Jane Doe <jane@example.org> et al."]'],
    ['keeps its spacing if it is right', '["Jane Doe<jane@example.org>"]', '["Jane Doe<jane@example.org>"]'],
    [
      'stays if it is not understood',
      '["contributors", "<list@example.org>"]',
      '["contributors", "<list@example.org>", "Jane Doe <jane@example.org>"]',
    ],
    ['stays if it names several', '["Kim Abbot and Jane Doe"]', '["Kim Abbot and Jane Doe"]'],
    ['goes if it is nobody', '["Kim Abbot", "Jane Doe <jane@example.org>"]', '["Jane Doe <jane@example.org>"]'],
  ])('%s', async (_, before, after) => {
    expect(await julia(before)).toMatchObject({ text: after, codes: [] });
  });

  test('keeps an email that the input does not state, and loses one that it states empty', async () => {
    const before = '["Sam Roe <sam@example.org>"]';
    expect((await julia(before, { people: [SAM] })).text).toBe(before);
    expect((await julia(before, { people: [{ ...SAM, email: '' }] })).text).toBe('["Sam Roe"]');
  });

  test('stays with a warning if it is the second for someone', async () => {
    const before = '["Jane Doe <jane@example.org>", "Jane Doe <work@example.org>"]';
    expect(await julia(before)).toMatchObject({ text: before, codes: ['duplicate-entry'] });
  });

  test('is left out if the name would break it', async () => {
    const options = { entities: [{ name: 'A <b>', author: true }] };
    expect(await julia('[]', options)).toMatchObject({ text: '["Jane Doe <jane@example.org>"]', codes: ['left-out'] });
  });
});

describe('an entry that is a table', () => {
  test('keeps its form, and what the input does not state', async () => {
    expect(
      (await julia('[{ given-names = "J.", family-names = "Doe", email = "jane@example.org", city = "Bonn" }]')).text,
    ).toBe('[{ given-names = "Jane", family-names = "Doe", email = "jane@example.org", city = "Bonn" }]');
  });

  test('keeps a value that differs only by the spaces around it', async () => {
    const before = `authors:\n${JANE_YAML}    affiliation: 'Example Lab '\n`;
    expect((await cff(before, { people: [{ ...JANE, affiliation: 'Example Lab' }] })).text).toBe(before);
  });

  test('is someone else if its ORCID differs', async () => {
    const { text, stdout } = await cff(`authors:\n${JANE_YAML}    orcid: ${OTHER_ORCID}\n    city: Bonn\n`, {
      people: [{ ...JANE, orcid: ORCID }],
    });
    expect(text).toBe(`authors:\n${JANE_YAML}    orcid: ${ORCID}\n`);
    expect(stdout).toContain('removed from authors: Jane Doe');
  });

  test('does not get a particle twice', async () => {
    const before = 'authors:\n  - given-names: Ana\n    name-particle: de la\n    family-names: Cruz\n';
    const people = [{ 'given-names': 'Ana', 'family-names': 'de la Cruz', author: true }];
    expect((await cff(before, { people })).text).toBe('authors:\n  - given-names: Ana\n    family-names: de la Cruz\n');
  });

  test('turns from an entity into a person', async () => {
    expect((await cff('authors:\n  - name: Sam Roe\n    location: Bonn\n', { people: [SAM] })).text).toBe(
      `authors:\n${SAM_YAML}`,
    );
  });
});

describe('order', () => {
  const before = `authors:\n  - name: Lab\n${SAM_YAML}  # the lead\n${JANE_YAML}`;
  const options = { people: [JANE, SAM], entities: [{ name: 'Lab', author: true }] };

  test('stays, with a warning in a citation file only', async () => {
    expect(await cff(before, options)).toMatchObject({ text: before, codes: ['people-order'] });
    expect((await julia('["Sam Roe", "Jane Doe"]', { people: [JANE, SAM] })).codes).toEqual([]);
  });

  test('follows the input on request, with comments, and entities keep their place', async () => {
    expect(await cff(before, { ...options, config: 'people_order = "input"' })).toMatchObject({
      text: `authors:\n  - name: Lab\n  # the lead\n${JANE_YAML}${SAM_YAML}`,
      codes: [],
    });
  });
});

describe('maintainers', () => {
  const before = `authors:\n${JANE_YAML}contact:\n${SAM_YAML}`;

  test('stay while the input has none', async () => {
    expect((await cff(before)).text).toBe(before);
  });

  test('follow the input once it has one', async () => {
    expect((await cff(before, { people: [{ ...JANE, maintainer: true }] })).text).toBe(
      `authors:\n${JANE_YAML}contact:\n${JANE_YAML}`,
    );
  });

  test('go if the input says that they are none', async () => {
    expect((await cff(before, { people: [JANE, { ...SAM, author: false, maintainer: false }] })).text).toBe(
      `authors:\n${JANE_YAML}`,
    );
  });
});

describe('anchors and aliases', () => {
  test('an alias is the person whom it points to', async () => {
    const file = (email) =>
      `authors:\n  - &jane\n    given-names: Jane\n    family-names: Doe\n    email: ${email}\ncontact:\n  - *jane\n`;
    expect((await cff(file('old@example.org'), { people: [{ ...JANE, maintainer: true }] })).text).toBe(
      file(JANE.email),
    );
  });

  test('an entry that an alias needs is not removed', async () => {
    const before = `authors:\n  - &lab\n    name: Lab\n${JANE_YAML}references:\n  - { type: book, title: A, authors: [*lab] }\n`;
    expect(await cff(before)).toMatchObject({ text: before, codes: ['referenced-value'] });
  });
});

describe('a spelling', () => {
  test.each([
    ['in another order, among the other names', 'Doe, Jane', { 'other-names': ['Doe, Jane'] }],
    ['in another normal form', 'Zoe\u0308 Doe', { 'given-names': 'Zoë' }],
    ['among the other names', 'J. Doe', { 'other-names': ['J. Doe'] }],
    ['that differs only in case, among the other names', 'jane doe', { 'other-names': 'jane doe' }],
  ])('%s stays while the email changes', async (_, name, more) => {
    const { text } = await julia(`["${name} <old@example.org>", "Sam Roe"]`, { people: [SAM, { ...JANE, ...more }] });
    expect(text).toBe(`["${name} <jane@example.org>", "Sam Roe"]`);
  });

  test.each([
    ['  - given-names: S.\n    family-names: Roe\n', 'Roe, S.'],
    ['  - name: Sam Roe\n', 'Sam Roe'],
  ])('in CFF keeps its parts: %j', async (entry, other) => {
    const people = [{ ...SAM, 'other-names': [other], city: 'Bonn' }];
    expect((await cff(`authors:\n${entry}`, { people })).text).toBe(`authors:\n${entry}    city: Bonn\n`);
  });

  test('of an affiliation in another normal form stays', async () => {
    const before = `authors:\n${SAM_YAML}    affiliation: Ko\u0308ln\n`;
    expect((await cff(before, { people: [{ ...SAM, affiliation: 'Köln' }] })).text).toBe(before);
  });

  test('joins a particle that ends in an apostrophe', async () => {
    const people = [{ ...SAM, 'name-particle': "d'", 'family-names': 'Alembert' }];
    expect((await julia('["Sam d\' Alembert"]', { people })).text).toBe('["Sam d\'Alembert"]');
  });

  test('for no one stays, in a table too', async () => {
    const before = `authors:\n${JANE_YAML}  - name: et al.\n  - alias: seagull42\n`;
    expect(await cff(before)).toMatchObject({ text: before, codes: [] });
  });
});

describe('someone who skips a file', () => {
  const skipping = (party) => ({ ...party, skip: ['julia', 'fpm.toml'] });

  test.each([
    ['is not added', '["Sam Roe"]', [skipping(JANE), SAM]],
    ['is not changed', '["Sam Roe", "JANE DOE <old@example.org>"]', [skipping(JANE), SAM]],
    ['is not removed', '["Jane Doe", "Sam Roe"]', [skipping({ ...JANE, author: false }), SAM]],
    ['does not take the entry of a namesake', '["Sam Roe"]', [skipping({ ...SAM, email: 'sam@example.org' }), SAM]],
    ['is not moved', '["Sam Roe", "Jane Doe"]', [skipping(JANE), SAM]],
  ])('%s', async (_, before, people) => {
    expect(await julia(before, { people, config: 'people_order = "input"' })).toMatchObject({
      text: before,
      codes: [],
    });
  });

  test.each([
    ['keeps a place for one', 'Sam Roe', [JANE, skipping(SAM)], 'Sam Roe'],
    ['leaves a place for one to the next', 'Old Hand', [skipping(JANE), SAM], 'Sam Roe'],
  ])('%s', async (_, before, people, after) => {
    const { text } = await synced('fpm.toml', `name = "tool"\nauthor = "${before}"\n`, { people });
    expect(text).toContain(`\nauthor = "${after}"\n`);
  });

  test("in npm's author leaves the others among the contributors", async () => {
    const people = [JANE, { ...SAM, skip: ['package_json'] }];
    const { text } = await synced('package.json', '{ "name": "tool", "author": "S <s@example.org>" }', {
      people: [people[0], { ...people[1], email: 's@example.org' }],
    });
    expect(JSON.parse(text)).toMatchObject({ author: 'S <s@example.org>', contributors: [{ name: 'Jane Doe' }] });
  });
});

describe('the input', () => {
  test('may put an organisation and an alias into the order of its people', async () => {
    const people = [{ name: 'Lab', author: true }, SAM, { alias: 'seagull42', author: true }];
    const after = `authors:\n  - name: Lab\n${SAM_YAML}  - alias: seagull42\n`;
    const before = `authors:\n  - alias: seagull42\n${SAM_YAML}  - name: Lab\n`;
    expect((await cff(before, { people, config: 'people_order = "input"' })).text).toBe(after);
    expect((await julia('[]', { people })).text).toBe('["Lab", "Sam Roe", "seagull42"]');
  });

  test('may have an author who is not cited', async () => {
    const people = [JANE, { ...SAM, publication_author: false }];
    expect((await cff(`authors:\n${JANE_YAML}${SAM_YAML}`, { people })).text).toBe(`authors:\n${JANE_YAML}`);
    expect((await julia('[]', { people })).text).toBe('["Jane Doe <jane@example.org>", "Sam Roe"]');
  });

  test('may have one ORCID under two names, who stay two people', async () => {
    const people = [JANE, SAM].map((party) => ({ ...party, orcid: ORCID }));
    const before = `authors:\n${SAM_YAML}    orcid: ${ORCID}\n    city: Bonn\n${JANE_YAML}    orcid: ${ORCID}\n`;
    expect(await cff(before, { people })).toMatchObject({ text: before, codes: ['shared-orcid', 'people-order'] });
    const { author } = JSON.parse((await synced('codemeta.json', undefined, { people })).text);
    expect(author.map((node) => [node['@id'], node.identifier])).toEqual([
      [ORCID, undefined],
      [undefined, ORCID],
    ]);
  });

  test.each([
    [{ name: 'Lab' }, '`given-names` is for a person, but `name` makes this an organisation.'],
    [{ rorid: '02nv7yv05' }, '`rorid` is for an organisation, but this is a person.'],
    [{ skip: ['cargo'] }, '`skip` has "cargo", which is not a target id.'],
    [{ affiliation: true }, '`affiliation` must be a text, or a list of texts and of tables with `name` and `rorid`.'],
    [
      { affiliation: ['A', 'B'], 'affiliation-rorid': '02nv7yv05' },
      '`affiliation-rorid` does not say which of the list',
    ],
  ])('is refused with %j', async (keys, message) => {
    expect(await project({ 'somesy.toml': input({ people: [{ ...SAM, ...keys }] }) }).refuses('sync')).toContain(
      message,
    );
  });

  test('is refused with one organisation in both lists', async () => {
    const lab = { name: 'Lab', author: true };
    const errors = await project({ 'somesy.toml': input({ people: [lab], entities: [lab] }) }).refuses('sync');
    expect(errors).toContain('"Lab" has the same name as "Lab" above.');
  });
});
