import { expect, test } from 'vitest';
import { findRepeats, matchParties } from '../../src/model/identity.js';
import { withoutDetails } from '../../src/model/identity-keys.js';
import { hasValidCheckDigit } from '../../src/model/people.js';

const [A, B] = ['https://orcid.org/0000-0002-1825-0097', 'https://orcid.org/0000-0002-1694-233X'];
const jane = {
  kind: 'person',
  given_names: 'Zoë',
  name_particle: 'van',
  family_names: 'Doe',
  email: 'z@example.org',
  orcid: A,
};
const lab = { kind: 'entity', name: 'Lab, Inc.', email: 'lab@example.org', website: 'https://example.org/lab' };

test.each([
  ['the ORCID', jane, { name: 'Someone', orcid: A }, true],
  ['the email in another case', jane, { name: 'Someone', email: 'Z@Example.org' }, true],
  ['the name in another case, spacing and normal form', jane, { name: 'ZOE\u0308  VAN DOE' }, true],
  ['the name as Family, Given', jane, { name: 'van Doe, Zoë' }, true],
  ['all but the ORCID', jane, { ...jane, orcid: B }, false],
  ['a given name that looks like a suffix', { given_names: 'MD', family_names: 'Islam' }, { name: 'Islam, MD' }, true],
  ['one of the other names', { ...jane, other_names: ['Z. Doe'] }, { name: 'Doe, Z.' }, true],
  ['the alias as a name', { ...jane, alias: 'seagull42' }, { name: 'Seagull42' }, true],
  ['the alias, under another name', { ...jane, alias: 'Zo' }, { name: 'Zora Roe', alias: 'Zo' }, false],
  ['a name in a script without spaces', { given_names: '伟', family_names: '王' }, { name: '王伟' }, true],
  ['the parts of the name, swapped', { given_names: 'Ann', family_names: 'Lee' }, { name: 'Lee Ann' }, false],
  ['nothing', jane, { name: 'Zoë Doe' }, false],
  ['the website of an entity', lab, { name: 'The Lab', website: 'http://example.org/lab/' }, true],
  ['the name of an entity without its comma', lab, { name: 'Lab Inc.' }, true],
  ["a person's use of an entity's mailbox", lab, { kind: 'person', name: 'Sam', email: lab.email }, false],
  ['the website of a person', { ...jane, website: lab.website }, { name: 'Sam', website: lab.website }, false],
])('sharing %s', (_, party, record, same) => {
  expect(matchParties([party], [record])).toEqual([same ? 0 : undefined]);
});

test('all ORCIDs are matched before any email, and all emails before any name', () => {
  const parties = [{ name: 'Wei' }, { name: 'Wei', email: 'w@example.org' }, { name: 'Li', orcid: A }];
  const records = [
    { name: 'Wei', email: 'w@example.org', orcid: A },
    { name: 'Wei', email: 'w@example.org' },
    { name: 'Wei' },
  ];
  expect(matchParties(parties, records)).toEqual([2, 1, 0]);
});

test('people who share a mailbox are told apart by name', () => {
  const [one, two] = ['One', 'Two'].map((name) => ({ name, email: 'team@example.org' }));
  expect(
    matchParties(
      [
        { ...one, orcid: A },
        { ...two, orcid: B },
      ],
      [two, one],
    ),
  ).toEqual([1, 0]);
});

test('a skipped ORCID finds an entry, but rules none out', () => {
  const spared = withoutDetails(jane, ['orcid']);
  expect(spared.orcid).toBeUndefined();
  expect(matchParties([spared], [{ name: 'Someone', orcid: A }])).toEqual([0]);
  expect(matchParties([spared], [{ ...jane, orcid: B }])).toEqual([0]);
});

test('a crowd of namesakes is matched one to one', () => {
  const crowd = Array.from({ length: 20_000 }, (_, index) => ({ name: 'Wei Zhang', orcid: `id-${index}` }));
  const strangers = crowd.map((party) => ({ ...party, orcid: `other-${party.orcid}` }));
  const matches = matchParties(crowd, [...strangers, ...crowd.map(({ name }) => ({ name }))]);
  expect(matches).toEqual(crowd.map((_, index) => 20_000 + index));
});

test.each([
  [{ name: 'A', orcid: A }, { name: 'a', orcid: A }, ['id']],
  [{ name: 'A', orcid: A }, { name: 'B', orcid: A }, []],
  [{ name: 'A', rorid: 'https://ror.org/02nv7yv05' }, { name: 'B', rorid: 'https://ror.org/02nv7yv05' }, ['id']],
  [{ name: 'A', email: 'a@example.org' }, { name: 'B', email: 'A@example.org', orcid: A }, ['email']],
  [{ name: 'A', email: 'a@example.org', orcid: A }, { name: 'B', email: 'a@example.org', orcid: B }, []],
  [{ name: 'A' }, { name: 'a' }, ['name']],
  [{ name: 'A', affiliation: 'Lab' }, { name: 'A', affiliation: 'Institute' }, []],
  [{ name: 'A', email: 'a@example.org' }, { name: 'A', email: 'a@example.org' }, ['email']],
  [{ name: 'A' }, { name: 'A', email: 'a@example.org' }, []],
])('%j and %j clash by %j', (first, second, shared) => {
  expect(findRepeats([first, second]).map((repeat) => repeat.shared)).toEqual(shared);
});

test('the check digit of an ORCID', () => {
  expect([A, B, A.replace(/7$/, '8')].map(hasValidCheckDigit)).toEqual([true, true, false]);
});
