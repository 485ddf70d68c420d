import { expect, test } from 'vitest';
import { classify, separate } from '../../src/interpret/names.js';

test.each([
  ['Jane Q. Doe', { given_names: 'Jane Q.', family_names: 'Doe' }],
  ['Ana de la Cruz', { given_names: 'Ana', name_particle: 'de la', family_names: 'Cruz' }],
  ['Ana Van Damme', { given_names: 'Ana', family_names: 'Van Damme' }],
  ['Al Roe', { given_names: 'Al', family_names: 'Roe' }],
  ['van der Berg, Anna Maria', { given_names: 'Anna Maria', name_particle: 'van der', family_names: 'Berg' }],
  ['García López, Eva', { given_names: 'Eva', family_names: 'García López' }],
  ['Sam Roe, Jr.', { given_names: 'Sam', family_names: 'Roe', name_suffix: 'Jr.' }],
  ['gull42', { alias: 'gull42' }],
  ['Sukarno', { given_names: 'Sukarno' }],
])('%s is a person', (name, parts) => {
  expect(separate({ name }).map(classify)).toEqual([{ kind: 'person', ...parts }]);
});

test.each([
  'The Tool admins',
  'tool core team',
  'Example Lab, Inc.',
  'Research and Tools Lab',
  'Universität Beispiel',
  'ACME',
  'Tool-HEP',
  'example.org',
])('%s is an entity', (name) => {
  expect(separate({ name }).map(classify)).toEqual([{ kind: 'entity', name }]);
});

test.each([
  ['King, Ada; Li, Tom', ['King, Ada', 'Li, Tom']],
  ['King, Ada M. and van Dam, Tom', ['King, Ada M.', 'van Dam, Tom']],
  ['King, A. M., Li, T., & Roth, E.', ['King, A. M.', 'Li, T.', 'Roth, E.']],
  ['Ada King and the Tool Team', ['Ada King', 'the Tool Team']],
  ['Institute for Tides and the Sea', ['Institute for Tides and the Sea']],
])('the names in "%s"', (name, names) => {
  expect(separate({ name }).map((part) => part.name)).toEqual(names);
});

test('a text with several names is several people', () => {
  expect(separate({ name: 'Ada King <ada@example.org>, Tom Li and Eva Roth', author: true })).toEqual([
    { name: 'Ada King', email: 'ada@example.org', author: true },
    { name: 'Tom Li', author: true },
    { name: 'Eva Roth', author: true },
  ]);
});
