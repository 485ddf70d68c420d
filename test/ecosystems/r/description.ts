import { expect } from 'vitest';
import { input, project } from '../../project.js';

export const JANE_CALL = 'person("Jane", "Doe", , "jane@example.org", role = c("aut", "cre"))';
export const SAM_CALL = 'person("Sam", "Roe", role = "aut")';
const IN_SYNC = {
  Package: 'tool',
  Title: 'A Tool',
  Version: '1.0.0',
  'Authors@R': JANE_CALL,
  Description: 'A tool.',
  License: 'MIT + file LICENSE',
};

/** A DESCRIPTION that is in sync with the default input, but for these fields. */
export function description(fields = {}) {
  const stated = Object.entries({ ...IN_SYNC, ...fields }).filter(([, value]) => value !== undefined);
  return stated.map(([field, value]) => `${field}:${value.startsWith('\n') ? '' : ' '}${value}\n`).join('');
}

/** `options` are those of `input`, and `more` is appended to it. Returns what the sync printed. */
export async function expectSync(before, { more = '', ...options }, after, codes = []) {
  const folder = project({
    'somesy.toml': input(options) + more,
    DESCRIPTION: description(before),
    LICENSE: '',
    LICENCE: '',
  });
  const result = await folder.sync('-C', '-M');
  expect(folder.text('DESCRIPTION')).toBe(description(after));
  expect(result.codes).toEqual(codes);
  return result.stdout;
}
