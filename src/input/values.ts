import type { ErrorCode } from '../diagnostics/codes.js';
import { nearest, suggest } from '../diagnostics/suggest.js';
import { isCountry } from '../model/cff-schema.js';
import { LICENSE_IDS, readLicense } from '../model/license.js';
import { recogniseLicense } from '../model/license-names.js';
import { isEmail, orcidUrl, rorUrl } from '../model/people.js';
import { underscored } from '../model/project.js';
import { isDate, quote } from '../model/text.js';
import { bareDoi, isUrl, isWebUrl } from '../model/url.js';

// A reader checks one kind of text in the input, and brings it into its usual form. For example, an ORCID becomes a
// URL.

/** Why a text is not a value of its kind. `complaint` continues a sentence that starts with the key. */
export class InvalidValue {
  constructor(
    readonly complaint: string,
    readonly remedy: string,
    readonly code: ErrorCode = 'invalid-value',
  ) {}
}

export type Reader = (text: string) => string | InvalidValue;

/** The empty text asks for the value to be removed, so it is valid whatever the kind. */
export function orEmpty(read: Reader): Reader {
  return (text: string): string | InvalidValue => (text === '' ? text : read(text));
}

/** The JSON Schema of a key that also takes a number. The reader gets the number as it was typed, such as "1.10". */
export const OR_NUMBER = { type: ['string', 'number'] };

function kind(normalise: (text: string) => string | false | undefined, name: string, example: string): Reader {
  return (text: string): string | InvalidValue =>
    normalise(text) || new InvalidValue(`is ${quote(text)}, which is not ${name}`, `Write it like ${example}.`);
}

export function readText(text: string): string | InvalidValue {
  return !text.isWellFormed() || text.includes('\0')
    ? new InvalidValue('holds a character that is not text', 'Remove it.')
    : text;
}

export function readLine(text: string): string | InvalidValue {
  return text.includes('\n') || text.includes('\r')
    ? new InvalidValue('has a line break', 'Write it on one line.')
    : readText(text);
}

export function filled(read: Reader): Reader {
  return (text: string): string | InvalidValue =>
    text === '' ? new InvalidValue('is empty', 'Give it a value.') : read(text);
}

export const readUrl: Reader = kind((text) => isUrl(text) && text, 'a URL', 'https://example.org/tool');
export const readWebUrl: Reader = kind(
  (text) => isUrl(text) && isWebUrl(text) && text,
  'a web address',
  'https://example.org',
);
export const readEmail: Reader = kind((text) => isEmail(text) && text, 'an email address', 'jane@example.org');
export const readDate: Reader = kind((text) => isDate(text) && text, 'a date', '2026-03-01');
export const readDoi: Reader = kind(bareDoi, 'a DOI', '10.5281/zenodo.1234');
export const readOrcid: Reader = kind(orcidUrl, 'an ORCID', '0000-0002-1825-0097');
export const readRor: Reader = kind(rorUrl, 'a ROR id', 'https://ror.org/02nv7yv05');
export const readCountry: Reader = kind(
  (text) => isCountry(text.toUpperCase()) && text.toUpperCase(),
  'an ISO 3166 country code',
  'DE',
);

/** Reads one of `words`, in which `-` and `_` count as the same. */
export function oneOf(words: readonly string[], name: string, aliases: Readonly<Record<string, string>> = {}): Reader {
  return (text: string): string | InvalidValue => {
    const wanted = underscored((Object.hasOwn(aliases, text) && aliases[text]) || text);
    const word = words.find((candidate) => underscored(candidate) === wanted);
    if (word !== undefined) return word;
    const remedy = suggest(text, words, `Choose from ${words.join(', ')}.`, quote);
    return new InvalidValue(`has ${quote(text)}, which is not ${name}`, remedy);
  };
}

export function readLicenseText(text: string): string | InvalidValue {
  const result = readLicense(text);
  if (result.license !== undefined) return result.license;
  const meant = recogniseLicense(text);
  if (result.unknown === undefined && !meant) {
    const remedy = 'Write one SPDX id, or join several with OR, AND or WITH.';
    return new InvalidValue(`is ${quote(text)}, which is not an SPDX expression`, remedy, 'unknown-license');
  }
  // The nearest id to "UNLICENSED" is "Unlicense", which means the opposite.
  const guess = meant ?? nearest(result.unknown ?? text, LICENSE_IDS);
  const remedy = /^(?:unlicensed|proprietary|none|all rights reserved)$/i.test(text)
    ? 'For a licence that SPDX does not list, write "LicenseRef-Proprietary".'
    : `${guess ? `Did you mean "${guess}"? ` : ''}The ids are listed at https://spdx.org/licenses.`;
  return new InvalidValue(`is ${quote(text)}, which is not an SPDX licence id`, remedy, 'unknown-license');
}
