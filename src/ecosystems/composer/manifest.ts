import { json } from '../../documents/json/syntax.js';
import { isList, isTable, listAt, tableAt, textAt, textsAt, type Value, valueAt } from '../../documents/value.js';
import { anyOf, licenseChoice, readLicense, sameLicense } from '../../model/license.js';
import type { Project } from '../../model/project.js';
import { isWebUrl, repositoryPage } from '../../model/url.js';
import { COMPOSER_VERSION } from '../../model/versions/composer.js';
import { keywords } from '../../rows/keywords.js';
import { mergeLicenses } from '../../rows/licenses.js';
import { entryText } from '../../rows/people/entries.js';
import { people } from '../../rows/people/list.js';
import { readOnly } from '../../rows/rules.js';
import { type Format, type Platform, type Problem, type Row, type TargetFile, Unfit } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { checkKeys, listThat, TEXT, TEXTS, textThat } from '../../rows/validate.js';
import { version } from '../../rows/version.js';
import { ADDRESS_RULE, COMPOSER_ENTRY, isAddress } from './entry.js';

const keyOrder = ['name', 'description', 'version', 'type', 'keywords', 'homepage', 'license', 'authors', 'support'];
const SUPPORT = { keyOrder: [...keyOrder, 'issues', 'source', 'docs'], wrapper: ['support'] };

const BRANCH = /^dev-|\.x-dev$/;

function fitUrl(url: string): string | Unfit {
  return isAddress(url) ? url : new Unfit(`Composer takes only ${ADDRESS_RULE}`);
}

function licenseIn(data: Value): string | undefined {
  const texts = textsAt(data, ['license']).map((found) => found.replace(/^\(([^()]*)\)$/, '$1'));
  const toSpdx = (found: string): string =>
    readLicense(found === 'proprietary' ? 'LicenseRef-Proprietary' : found).license ?? found;
  return anyOf(texts.map(toSpdx)) || undefined;
}

/** Composer writes a choice of licences as a list, and any other expression in brackets. */
const LICENSE: Row = {
  field: 'license',
  read: (data: Value): Project => (licenseIn(data) ? { license: licenseIn(data) } : {}),
  sync({ project: { license }, data, write }: TargetFile): void {
    if (!license) return;
    const path = ['license'];
    const old = valueAt(data, path);
    const choice = licenseChoice(license);
    if (sameLicense(licenseIn(data), license)) write({ path, value: old });
    else if (choice && (choice.length > 1 || isList(old))) {
      const { value, origins } = mergeLicenses(listAt(old), choice, { read: textAt, write: (id) => id });
      write({ path, value, origins: isList(old) ? origins : undefined, keyOrder });
    } else write({ path, value: / (?:AND|OR) /.test(license) ? `(${license})` : license, keyOrder });
  },
};

const ROWS = [
  // The name is only read, because the input has no place for the vendor in `vendor/package`.
  readOnly(text('name', ['name'], { read: (name) => name.slice(name.indexOf('/') + 1) })),
  text('description', ['description'], { keyOrder }),
  // Most packages take their version from git tags, so it is never added.
  version(['version'], COMPOSER_VERSION, { onlyIfPresent: true, isIndirect: (found) => BRANCH.test(found) }),
  keywords(['keywords'], {
    keyOrder,
    limit: {
      accept: (stated) => stated.filter((keyword) => /^[\p{L}\p{N} ._-]+$/u.test(keyword)),
      reason: 'Packagist takes only letters, digits, spaces, `.`, `_` and `-`',
    },
  }),
  text('homepage', ['homepage'], { fit: fitUrl, keyOrder }),
  LICENSE,
  people('author', ['authors'], COMPOSER_ENTRY, { keyOrder, isStrictList: true }),
  text('issues', ['support', 'issues'], { fit: fitUrl, ...SUPPORT }),
  text('repository', ['support', 'source'], {
    fit: (url) => fitUrl(isWebUrl(url) ? url : repositoryPage(url)),
    ...SUPPORT,
  }),
  text('documentation', ['support', 'docs'], { fit: fitUrl, ...SUPPORT }),
];

/** A file without a name is not a package. It only lists what an application needs. */
function isPackage(data: Value): boolean {
  return isTable(data) && (data.name !== undefined || Object.keys(data).length === 0);
}

function validate(data: Value): Problem[] {
  return checkKeys(data, [], {
    name: textThat('`vendor/package` in lower case', (name) => /^[a-z\d][a-z\d_.-]*\/[a-z\d][a-z\d_.-]*$/.test(name)),
    description: TEXT,
    version: textThat('a Composer version', (version) => COMPOSER_VERSION.accepts(version) || BRANCH.test(version)),
    keywords: TEXTS,
    authors: listThat('a list of objects with a `name`', (entry) => entryText(entry, 'name') !== undefined),
  });
}

function platform(data: Value): Platform {
  const namesIn = (key: string): string[] => Object.keys(tableAt(data, [key]));
  return {
    language: 'PHP',
    runtime: 'PHP',
    // A requirement without a vendor is PHP itself or one of its extensions.
    requirements: namesIn('require')
      .filter((name) => name.includes('/'))
      .map((name) => ({ name, version: textAt(data, ['require', name]) })),
    optional: ['require', 'require-dev', 'suggest'].flatMap(namesIn),
  };
}

export const COMPOSER_FORMAT: Format = {
  syntax: json,
  rows: (data: Value): Row[] => (isPackage(data) ? ROWS : []),
  validate,
  platform,
};
