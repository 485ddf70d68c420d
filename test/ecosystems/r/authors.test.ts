import { describe, expect, test } from 'vitest';
import { input, JANE, ORCID, project, SAM } from '../../project.js';
import { runTool, testWith } from '../../tools.js';
import { description, expectSync, JANE_CALL, SAM_CALL } from './description.js';

const expectAuthors = (before, options, after, codes) =>
  expectSync({ 'Authors@R': before }, options, { 'Authors@R': after }, codes);
const vector = (...calls) => `c(\n  ${calls.join(',\n  ')})`;
const SAM_LEADS = { ...SAM, email: 'sam@example.org', maintainer: true };

describe('Authors@R', () => {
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

test('an author whom the input lacks stays the copyright holder', () =>
  expectSync(
    { 'Authors@R': `c(${JANE_CALL}, person("Old", "Lab", role = c("aut", "cph")))` },
    {},
    {
      'Authors@R': `c(${JANE_CALL}, person("Old", "Lab", role = "cph"))`,
    },
    ['old-value'],
  ));

describe('roles', () => {
  const funding = (funder) => `[[project.funding]]\nfunder = "${funder}"\nfunder-id = "https://ror.org/02nv7yv05"\n`;
  const holder = { name: 'Example, Inc.', copyright_holder: true };

  test('a copyright holder gets cph and a funder fnd, and neither is a contributor by that', () =>
    expectAuthors(
      vector(JANE_CALL, 'person("Old", "Hand", role = "ctb")'),
      {
        people: [{ ...JANE, copyright_holder: true }, holder],
        more: funding('Example Fund') + funding('Example Fund'),
      },
      vector(
        JANE_CALL.replace('"cre"', '"cre", "cph"'),
        'person("Old", "Hand", role = "ctb")',
        'person("Example, Inc.", role = "cph")',
        'person("Example Fund", role = "fnd", comment = c(ROR = "02nv7yv05"))',
      ),
    ));

  test('a funder who is in the input has one entry', () =>
    expectAuthors(
      vector(JANE_CALL),
      { people: [JANE, holder], more: funding('Example, Inc.') },
      vector(JANE_CALL, 'person("Example, Inc.", role = c("cph", "fnd"))'),
    ));

  test('cph goes where the input denies it', () =>
    expectAuthors(
      JANE_CALL.replace('"cre"', '"cre", "cph"'),
      { people: [{ ...JANE, copyright_holder: false }] },
      JANE_CALL,
    ));

  test('each is skipped by its own field', () => {
    const calls = vector(JANE_CALL, 'person("Sam", "Roe", role = "ctb")');
    const people = [JANE, { ...SAM, author: false, email: 'sam@example.org' }, holder];
    const config = 'skip.r = ["contributors", "copyright_holders", "funding"]';
    return expectAuthors(calls, { people, config, more: funding('Example Fund') }, calls);
  });

  test('a change is reported by the field of its role', async () => {
    const sam = (roles) => `person("Sam", "Roe", , "sam@example.org", ${roles})`;
    const report = await expectAuthors(
      vector(JANE_CALL, sam('"aut"')),
      { people: [JANE, SAM_LEADS, { 'given-names': 'Kim' }] },
      vector(JANE_CALL.replace('c("aut", "cre")', '"aut"'), sam('c("aut", "cre")'), 'person("Kim", role = "ctb")'),
    );
    expect(report).toBe(`updated DESCRIPTION: maintainers, contributors
  added to maintainers: Sam Roe
  added to contributors: Kim
  removed from maintainers: Jane Doe
1 file written.
`);
  });

  test('someone who skips the file keeps their roles, and so their place as the maintainer', () =>
    expectAuthors(
      vector(JANE_CALL),
      { people: [{ ...JANE, email: 'new@example.org', author: false, skip: ['r'] }, SAM_LEADS] },
      vector(JANE_CALL, 'person("Sam", "Roe", email = "sam@example.org", role = "aut")'),
    ));

  test('an email that R refuses is left out', () =>
    expectAuthors(JANE_CALL, { people: [{ ...JANE, email: 'jane@bücher.example.org' }] }, JANE_CALL, ['left-out']));
});

describe('Author and Maintainer beside Authors@R', () => {
  const sam = 'person("Sam", "Roe", email = "sam@example.org", role = c("aut", "cre"))';
  const samLeads = vector(JANE_CALL.replace('c("aut", "cre")', '"aut"'), sam);
  const Maintainer = 'Jane Doe <jane@example.org>';

  test('follow it where they were its copies', () =>
    expectSync(
      { 'Authors@R': vector(JANE_CALL), Author: 'Jane Doe [aut, cre]', Maintainer },
      { people: [JANE, SAM_LEADS] },
      {
        'Authors@R': samLeads,
        Author: 'Jane Doe [aut],\n  Sam Roe [aut, cre]',
        Maintainer: 'Sam Roe <sam@example.org>',
      },
    ));

  test("keep a newer R's way to write an ORCID", () => {
    const fields = (family) => ({
      'Authors@R': `person("Jane", "${family}", , "jane@example.org", c("aut", "cre"), c(ORCID = "${ORCID.slice(18)}"))`,
      Author: `Jane ${family} [aut, cre] (ORCID: <${ORCID}>)`,
      Maintainer: `Jane ${family} <jane@example.org>`,
    });
    return expectSync(fields('Maiden'), {}, fields('Doe'));
  });

  test('an Author in its own words stays, with a warning of who is gone', () => {
    const Author = 'Written by Jane Doe and Sam Roe';
    const after = { 'Authors@R': vector(JANE_CALL), Author };
    return expectSync({ 'Authors@R': vector(JANE_CALL, SAM_CALL), Author }, {}, after, ['invalid-target']);
  });

  test.each([
    ['was someone else', { Maintainer: 'List <list@example.org>' }, '', []],
    ['is skipped', { Maintainer }, 'skip.r = ["maintainers"]', ['old-value']],
  ])('a Maintainer that %s stays, with a warning', (_, fields, config, codes) =>
    expectSync(
      fields,
      { people: [{ ...JANE, email: 'doe@example.org' }], config },
      { ...fields, 'Authors@R': JANE_CALL.replace('jane@', 'doe@') },
      [...codes, 'invalid-target'],
    ),
  );

  testWith('r')('are what R derives', async () => {
    const people = [
      { ...JANE, orcid: ORCID },
      { name: 'Example, Inc.', email: 'inc@example.org', maintainer: true },
    ];
    const fields = {
      'Authors@R': vector(JANE_CALL.replace(/\)$/, ', comment = "Lead")')),
      Author: 'Jane Doe [aut, cre] (Lead)',
      Maintainer,
    };
    const folder = project({ 'somesy.toml': input({ people }), DESCRIPTION: description(fields) });
    await folder.sync('-C', '-M');
    const script = `
      d <- read.dcf("DESCRIPTION")[1, ]
      derived <- c(utils:::.format_authors_at_R_field_for_author(d[["Authors@R"]]),
                   utils:::.format_authors_at_R_field_for_maintainer(d[["Authors@R"]]))
      words <- function(texts) unname(strsplit(texts, "[[:space:]]+"))
      cat(identical(words(derived), words(d[c("Author", "Maintainer")])), d[["Maintainer"]])`;
    expect(runTool(['Rscript', '-e', script], { cwd: folder.root })).toBe('TRUE "Example, Inc." <inc@example.org>');
  });
});

test('init takes a copyright holder who has no family name for an organisation', async () => {
  const people = vector(JANE_CALL, 'person("Bird Trust", role = "cph")', 'person("Bo", "Chen", role = "cph")');
  const folder = project({ DESCRIPTION: description({ 'Authors@R': people }) });
  await folder.ok('init');
  expect(folder.text('somesy.toml')).toContain('[[project.people]]\nname = "Bird Trust"\ncopyright_holder = true\n');
  expect(folder.text('somesy.toml')).toContain('family-names = "Chen"\ncopyright_holder = true\n');
});

test('a Maintainer without Authors@R stays for someone who skips the file', () => {
  const fields = { 'Authors@R': undefined, Author: 'Sam Roe', Maintainer: 'Jane Doe <old@example.org>' };
  return expectSync(fields, { people: [{ ...JANE, skip: ['DESCRIPTION'] }, SAM_LEADS] }, fields);
});
