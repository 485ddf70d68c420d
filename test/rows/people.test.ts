import { describe, expect, test } from 'vitest';
import { JANE, ORCID, OTHER_ORCID, SAM, synced } from '../project.js';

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
