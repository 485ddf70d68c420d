import { expect, test } from 'vitest';
import { joinLists } from '../../src/interpret/join.js';
import { peopleListOf } from '../../src/interpret/mentions.js';
import { ORCID, OTHER_ORCID } from '../project.js';

function joined(...lists) {
  const asRecord = (entry) => ({ author: true, ...(typeof entry === 'string' ? { name: entry } : entry) });
  const everyone = joinLists(lists.map((list, index) => peopleListOf(`file ${index}`, 'citation', list.map(asRecord))));
  return everyone.map((mentions) => mentions.map(({ spelling }) => spelling).join(' = '));
}

test.each([
  ['Ann Lee', 'A. Lee'],
  ['Ada M. King', 'Ada King'],
  ['J. Robert Smith', 'Robert Smith'],
  ['John R. Smith', 'JR Smith'],
  ['Renée Roy', 'Renee Roy'],
  ['Jörg Müller', 'Joerg Mueller'],
  ['Søren Åberg', 'Soeren Aaberg'],
  ['Edward Lee', 'Ed Lee'],
  ['Paweł Strøm', 'Pawel Strom'],
  ['Joseph G. Marsh', 'Joe Marsh'],
  ['Christopher Lee', 'Chris Lee'],
  ['Christopher Lee', 'Chistopher Lee'],
  ['Ann Lee', 'Lee Ann'],
  ['Xiao-Ming Li', 'Xiaoming Li'],
  ['Ana Ruiz Soto', 'Ana Ruiz'],
  ['Ann Lee', 'Dr. Ann Lee'],
  ['Ann Lee', 'alee'],
  ['The Tool Developers', 'tool core developers'],
  ['Ann Lee', 'annlee42'],
])('%s and %s are one', (a, b) => {
  expect(joined([a], [b])).toEqual([`${a} = ${b}`]);
});

test.each([
  ['Tom B. Li', 'Tom C. Li'],
  ['Daniel Roth', 'Daniela Roth'],
  ['Alexandre Roy', 'Alexandra Roy'],
  ['Ann Lee', 'Amy Lee'],
  ['Jun Li', 'Jun Lu'],
  ['Li Wang', 'Lijuan Wang'],
  ['John A. Smith', 'A. Smith'],
  ['Ann Lee', 'Ann Lee Lab'],
  ['Tool Core Team', 'Tool Docs Team'],
])('%s and %s are two', (a, b) => {
  expect(joined([a], [b])).toEqual([a, b]);
});

test('two entries of one list are never joined, and a guess that fits both joins neither', () => {
  expect(joined(['Ann Lee', 'A. Lee'], ['Ann Lee'])).toEqual(['Ann Lee = Ann Lee', 'A. Lee']);
  expect(joined(['Ann Lee', 'Amy Lee'], ['A. Lee'])).toEqual(['Ann Lee', 'Amy Lee', 'A. Lee']);
});

test('an ORCID joins a changed name but not a stranger, and two ORCIDs keep namesakes apart', () => {
  const ann = { name: 'Ann Lee', orcid: ORCID };
  expect(joined([ann], [{ name: 'Ann Roth', orcid: ORCID }])).toEqual(['Ann Lee = Ann Roth']);
  expect(joined([ann], [{ name: 'Tom Li', orcid: ORCID }])).toEqual(['Ann Lee', 'Tom Li']);
  expect(joined([ann], [{ name: 'Ann Lee', orcid: OTHER_ORCID }])).toEqual(['Ann Lee', 'Ann Lee']);
});

test("an email joins a login, but not a team that uses someone's mailbox", () => {
  const email = 'ann@example.org';
  expect(joined([{ name: 'Ann Lee', email }], [{ name: 'gull', email }])).toEqual(['Ann Lee = gull']);
  expect(joined([{ name: 'Ann Lee', email }], [{ name: 'Tool Developers', email }])).toHaveLength(2);
});

test('a login is known by the start of a mailbox', () => {
  expect(joined([{ name: 'Ann Lee', email: 'gull.al@example.org' }], ['gull'])).toEqual(['Ann Lee = gull']);
});

test('someone whom only a later citation has keeps their place in it', () => {
  expect(joined(['Ann Lee', 'Tom Li'], ['Eva Roth', 'Tom Li'])).toEqual(['Ann Lee', 'Eva Roth', 'Tom Li = Tom Li']);
});

test('a crowd, a year and a placeholder are nobody', () => {
  expect(
    joined(['Ann Lee et al.', 'contributors', '2019', 'Your Name', 'YOUR_NAME_HERE YOUR_NAME_HERE'], ['Ann Lee']),
  ).toEqual(['Ann Lee et al. = Ann Lee']);
});
