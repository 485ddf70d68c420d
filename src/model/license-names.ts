import { memoized } from '../memoized.js';
import { anyOf, isCurrentId, LICENSE_IDS, licenseUrl, modernId, readLicense, sameLicense } from './license.js';

/** Long names of licences and their short forms. They are applied in this order to text in lower case. */
const ABBREVIATIONS: readonly (readonly [RegExp, string])[] = [
  [/affero general public/, 'agpl'],
  [/(?:lesser|library) (?:general )?public|lesser gpl/, 'lgpl'],
  [/general public/, 'gpl'],
  [/free documentation/, 'gfdl'],
  [/mozilla public/, 'mpl'],
  [/eclipse public/, 'epl'],
  [/european union public/, 'eupl'],
  [/common development and distribution/, 'cddl'],
  [/boost/, 'bsl'],
  [/creative commons zero|cc-zero/, 'cc0'],
  [/creative commons/, 'cc'],
  [/attribution/, 'by'],
  [/share[- ]?alike/, 'sa'],
  [/non[- ]?commercial/, 'nc'],
  [/no[- ]?deriv\w*/, 'nd'],
  [/\basl\b/, 'apache'],
  [/\bexpat\b/, 'mit'],
  [/(\d)[- ]clause bsd/, 'bsd $1 clause'],
  // SPDX has long names such as `BSD 3-Clause "New" or "Revised" License`. Any other ending names a variant.
  [/bsd[- ](\d)[- ]clause(?:\W+(?:new|or|revised|modified|simplified|original|old)\b)*/, 'bsd $1 clause'],
  [/(?:new|revised|modified) bsd|bsd[- ]new/, 'bsd 3 clause'],
  [/simplified bsd/, 'bsd 2 clause'],
  [/or[- ](?:any )?later(?: version)?|\+/, 'later'],
];
const FILLER = /\b(?:the|gnu|licen[cs]e|software|version|international|universal|unported|only|clause)\b|v(?=\.? ?\d)/g;

/** These sites have the name of the licence in the last part of the path. */
const LICENSE_SITE =
  /^https?:\/\/(?:www\.)?(?:spdx\.org|opensource\.org|gnu\.org|choosealicense\.com)\/licenses?\/([^/]+?)(?:-license|-standalone)?(?:\.en)?(?:\.(?:html|php|txt|json))?\/?$/i;

/** A version for one jurisdiction, such as `/by/3.0/igo/`, counts as a licence of its own. */
const COMMONS_PAGE =
  /^https?:\/\/creativecommons\.org\/(?:licenses\/([a-z-]+)|publicdomain\/zero)\/(\d\.\d)(?:\/([a-z]{2,3})\b)?/i;

function keyOf(name: string): string {
  const short = ABBREVIATIONS.reduce(
    (text, [long, abbreviation]) => text.replace(long, abbreviation),
    name.toLowerCase(),
  );
  return short
    .replace(FILLER, '')
    .replace(/\.0\b/g, '')
    .replace(/[^a-z\d]/g, '');
}

/** A map from key to id, for the ids with one first letter. Making the keys of all 700 would take milliseconds. */
const idsByInitial = memoized(
  (initial: string) =>
    new Map(LICENSE_IDS.filter((id) => id.charAt(0).toLowerCase() === initial).map((id) => [keyOf(id), id])),
);

function nameInUrl(url: string): string | undefined {
  if (!url.includes('://')) return undefined;
  const listed = LICENSE_SITE.exec(url)?.[1];
  if (listed) return listed;
  const apache = /^https?:\/\/(?:www\.)?apache\.org\/licenses\/LICENSE-(\d\.\d)/i.exec(url);
  if (apache) return `Apache-${apache[1]}`;
  const [, terms, version, port] = COMMONS_PAGE.exec(url) ?? [];
  return version && [terms ? `CC-${terms}` : 'CC0', version, port].filter(Boolean).join('-');
}

/**
 * Recognises a licence from its id, an expression, a usual long name or a URL. Returns `undefined` for an ambiguous
 * name such as `BSD` or `GPL`.
 */
export function recogniseLicense(text: string): string | undefined {
  if (text === '' || text.length > 300) return undefined;
  // The URLs that somesy itself writes end in the exact id.
  const last = text.slice(text.lastIndexOf('/') + 1);
  const name = text === licenseUrl(last) && isCurrentId(last) ? last : (nameInUrl(text) ?? text);
  const { license } = readLicense(name);
  if (license) return license;

  // The brackets in `MIT License (MIT)` only repeat the name, so the name is tried without them first.
  const id = [name.replace(/\([^)]*\)/g, ' '), name]
    .map(keyOf)
    .map((key) => idsByInitial(key.charAt(0)).get(key))
    .find(Boolean);
  if (id) return id;

  const parts = name.split(/\/| or /i);
  const choice = parts.length > 1 ? parts.map((part) => recogniseLicense(part.trim())) : [undefined];
  return choice.every((part) => part !== undefined) ? anyOf(choice.map(modernId)) : undefined;
}

/** Whether `text` names this licence, by any of the names that `recogniseLicense` knows. */
export function meansLicense(text: string, license: string): boolean {
  return text === license || sameLicense(recogniseLicense(text), license);
}

/**
 * Whether a name belongs to a licence that is not in `ids`. The name may be as vague as `BSD License`. The answer is
 * false for a name that fits no known licence.
 */
export function namesOtherLicense(name: string, ids: readonly string[]): boolean {
  const key = keyOf(name.replace(/\([^)]*\)/g, ' ')).replace('later', '');
  const fits = (id: string): boolean => keyOf(id).replace(/^0/, '').startsWith(key);
  return !ids.some(fits) && [...idsByInitial(key.charAt(0)).values()].some(fits);
}
