import { toml } from '../../documents/toml/syntax.js';
import { isTable, listAt, type Path, tableAt, textAt, type Value, valueAt } from '../../documents/value.js';
import { sameLicense } from '../../model/license.js';
import { isSemver, SEMVER } from '../../model/versions/semver.js';
import { type KeywordRules, keywords } from '../../rows/keywords.js';
import { NAME_AND_EMAIL } from '../../rows/people/entries.js';
import { people } from '../../rows/people/list.js';
import { isIdentifier, packageName, WEB_REPOSITORY, WEB_URL } from '../../rows/rules.js';
import type { SlotRules } from '../../rows/slot.js';
import { type Format, type Platform, type Problem, type Row, type TargetFile, Unfit } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { checkKeys, type KeyRule, required, TEXT, TEXTS, textThat } from '../../rows/validate.js';
import { version } from '../../rows/version.js';
import { sharedVersionRows } from './shared-version.js';
import { isInherited } from './workspace.js';

const keyOrder = [
  ...['name', 'version', 'authors', 'edition', 'rust-version', 'description', 'documentation', 'readme'],
  ...['homepage', 'repository', 'license', 'license-file', 'keywords', 'categories'],
];

const limit: KeywordRules['limit'] = {
  accept: (all: readonly string[]): string[] =>
    all.filter((keyword) => keyword.length <= 20 && /^[a-zA-Z\d][\w+-]*$/.test(keyword)).slice(0, 5),
  reason: 'crates.io takes five keywords, each of at most 20 letters, digits, `_`, `-` and `+`',
};

const NAME = packageName(['package', 'name'], {
  keyOrder,
  grammar: /^[a-z][\w-]{0,63}$/i,
  reason: 'a crate name starts with a letter and has only ASCII letters, digits, `_` and `-`',
  // The program in src/main.rs has the name of the package, unless a `[[bin]]` names it. So `default-run` must follow.
  onChange({ data, write }: TargetFile, found: string | undefined, wanted: string): void {
    const path = ['package', 'default-run'];
    const isOwnName = listAt(data, ['bin']).some((bin) => textAt(bin, ['name']) === found);
    if (found && textAt(data, path) === found && !isOwnName) write({ path, value: wanted });
  },
});

function fitDescription(description: string): string | Unfit {
  const fits = Buffer.byteLength(description) <= 1000;
  return fits ? description : new Unfit('crates.io takes at most 1000 bytes');
}

/** `MIT/Apache-2.0` is Cargo's old way to write a choice. */
function sameCargoLicense(found: string, wanted: string): boolean {
  return sameLicense(found.replaceAll('/', ' OR '), wanted);
}

const ROWS: Readonly<Record<string, (path: Path, rules: SlotRules) => Row>> = {
  version: (path, rules) => version(path, SEMVER, { ...rules, required: true }),
  authors: (path, rules) => people('author', path, NAME_AND_EMAIL, rules),
  description: (path, rules) => text('description', path, { ...rules, fit: fitDescription }),
  documentation: (path, rules) => text('documentation', path, { ...WEB_URL, ...rules }),
  homepage: (path, rules) => text('homepage', path, { ...WEB_URL, ...rules }),
  repository: (path, rules) => text('repository', path, { ...WEB_REPOSITORY, ...rules }),
  license: (path, rules) => text('license', path, { ...rules, same: sameCargoLicense }),
  keywords: (path, rules) => keywords(path, { ...rules, limit }),
};

function rows(data: Value): Row[] {
  const own = valueAt(data, ['package']);
  const fields = Object.entries(ROWS).map(([key, row]) => {
    // Members inherit from `[workspace.package]`, so a key is never added or removed there. That table may be in
    // another file.
    if (!isTable(own) || isInherited(own[key])) {
      return row(['workspace', 'package', key], { onlyIfPresent: true, required: true });
    }
    return row(['package', key], { keyOrder, onlyIfPresent: key === 'license' && own['license-file'] !== undefined });
  });
  if (isTable(own)) return [NAME, ...fields, ...sharedVersionRows(data)];
  return isTable(valueAt(data, ['workspace', 'package'])) ? fields : [];
}

function validate(data: Value): Problem[] {
  if (!isTable(valueAt(data, ['package']))) return [];
  const orInherited = (rule: KeyRule): KeyRule => ({
    ...rule,
    holds: (value) => isInherited(value) || rule.holds(value),
  });
  return checkKeys(data, ['package'], {
    name: required(textThat('a valid crate name', (name) => isIdentifier(name.replaceAll('-', '0')))),
    version: orInherited(textThat('a SemVer version', isSemver)),
    authors: orInherited(TEXTS),
    description: orInherited(TEXT),
    license: orInherited(TEXT),
    keywords: orInherited(TEXTS),
  });
}

function platform(data: Value): Platform {
  const describe = ([key, entry]: [string, Value]): { name: string; version?: string; isOptional: boolean } => {
    const source = isInherited(entry) ? valueAt(data, ['workspace', 'dependencies', key]) : entry;
    const version = textAt(source) ?? textAt(source, ['version']);
    return { name: textAt(source, ['package']) ?? key, version, isOptional: valueAt(entry, ['optional']) === true };
  };
  const dependencies = Object.entries(tableAt(data, ['dependencies'])).map(describe);
  return {
    language: 'Rust',
    runtime: 'Rust',
    requirements: dependencies.filter(({ isOptional }) => !isOptional),
    optional: dependencies.map(({ name }) => name),
  };
}

export const CARGO_FORMAT: Format = {
  syntax: toml,
  rows,
  validate,
  platform,
};
