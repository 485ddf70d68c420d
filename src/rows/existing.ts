import type { Path, Table } from '../documents/value.js';
import { meansLicense, recogniseLicense } from '../model/license-names.js';
import type { TextField } from '../model/project.js';
import { oneLine } from '../model/text.js';
import { withValues } from './slot.js';
import type { Row } from './target.js';
import { SAME, type TextRules, text } from './text.js';

// Rows and rules for the targets that change only the values that a file has already.

/** A short text that the file may have wrapped over several lines. */
export const WRAPPED: TextRules = {
  fit: oneLine,
  read: oneLine,
  same: (found: string, wanted: string): boolean => oneLine(found).normalize() === wanted.normalize(),
};

/** A licence that the file may name in words, such as `GPLv3+`. */
export const LICENSE_NAME: TextRules = {
  same: meansLicense,
  read: (found: string): string => recogniseLicense(found) ?? found,
};

/** A repository in a format that takes a clone address. One that ends in `.git` goes on doing so. */
export const CLONE_ADDRESS: TextRules = {
  fit(url: string, found: string | undefined): string {
    const address = url.replace(/^git\+/, '');
    return found?.endsWith('.git') ? address.replace(/(?:\.git)?\/?$/, '.git') : address;
  },
};

const ITEM = /[^\s,]+/g;

/**
 * A row for a text that may list several values with commas, of which one is the field. `pick` tells which, and `form`
 * gives a new value the form of the one that it replaces. The others stay.
 */
export function oneOfSeveral(
  field: TextField,
  path: Path,
  pick: (items: readonly string[]) => string | undefined,
  form: (wanted: string, old: string) => string = (wanted) => wanted,
): Row {
  const itemsOf = (found: string): string[] => found.match(ITEM) ?? [];
  return text(field, path, {
    read: (found: string): string | undefined => pick(itemsOf(found)),
    fit(wanted: string, found = ''): string {
      if (itemsOf(found).some((item) => SAME[field](item, wanted))) return found;
      const old = pick(itemsOf(found));
      return old === undefined ? wanted : found.replace(ITEM, (item) => (item === old ? form(wanted, old) : item));
    },
    same: Object.is,
  });
}

/** Updates only the keys that an entry has. An empty value empties its key, instead of removing it. */
export function withExistingValues(entry: Table, updates: Readonly<Record<string, string | undefined>>): Table {
  const isEmptied = (key: string): boolean => updates[key] === '' && typeof entry[key] === 'string';
  const emptied = Object.fromEntries(Object.entries(entry).map(([key, old]) => [key, isEmptied(key) ? '' : old]));
  const filled = Object.entries(updates).filter(([key, value]) => value && typeof entry[key] === 'string');
  return withValues(emptied, Object.fromEntries(filled));
}
