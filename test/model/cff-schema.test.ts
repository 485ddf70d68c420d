import { expect, test } from 'vitest';
import { CFF_DOI, CFF_LICENSES, CFF_SCHEMA, isCountry } from '../../src/model/cff-schema.js';

// cffjs does not export its schema. These fail if a release moves the file, or holds another schema.

test('the schema is that of CFF 1.2.0', () => {
  expect(CFF_SCHEMA.$id).toBe('https://citation-file-format.github.io/1.2.0/schema.json');
  expect(CFF_SCHEMA.required).toEqual(['authors', 'cff-version', 'message', 'title']);
});

test('its lists and patterns are where they were', () => {
  expect(CFF_LICENSES).toHaveLength(459);
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  expect(letters.flatMap((first) => letters.filter((second) => isCountry(first + second)))).toHaveLength(249);
  expect(['DE', 'ZW', 'de', 'XX'].map(isCountry)).toEqual([true, true, false, false]);
  expect([CFF_DOI.test('10.1234/tool'), CFF_DOI.test('doi:10.1234/tool')]).toEqual([true, false]);
});
