import { Computed, defineCode } from '../../documents/code/syntax.js';
import type { Edit } from '../../documents/document.js';
import { isList, listAt, sameValue, textAt, textsAt, type Value, valueAt } from '../../documents/value.js';
import { type Project, partiesOf, type TextField } from '../../model/project.js';
import { oneLine } from '../../model/text.js';
import { repositoryPage } from '../../model/url.js';
import { GEM_VERSION } from '../../model/versions/rubygems.js';
import { originOf, type ReadFile } from '../../rows/code/pointers.js';
import { afterMove, codeRows } from '../../rows/code/rows.js';
import { WRAPPED } from '../../rows/existing.js';
import { licenseNames, PLAIN_NAMES } from '../../rows/license-names.js';
import { people } from '../../rows/people/list.js';
import { NAME_BESIDE_EMAIL, pairUp } from '../../rows/people/pair-up.js';
import { readOnly } from '../../rows/rules.js';
import { type Format, type Row, type TargetFile, Unfit, type VersionPointer } from '../../rows/target.js';
import { SAME, text } from '../../rows/text.js';
import { version } from '../../rows/version.js';
import { withView } from '../../rows/view.js';
import { GEMFILE_LOCK } from './lock.js';
import { ADDRESSES, readConstant, readGemspec } from './read.js';

// `gem build` refuses what these rules leave out: see Gem::SpecificationPolicy.

function fitSummary(description: string): string | Unfit {
  return /^(?:TODO|FIXME)/.test(description) ? new Unfit('RubyGems takes it for a placeholder') : oneLine(description);
}

function fitAddress(url: string): string | Unfit {
  const isPlain = /^https?:\/\/[\w.~:/?#@!$&'()*+,;=%-]+$/.test(url);
  return isPlain ? url : new Unfit('RubyGems takes only http and https addresses, with percent-encoded signs');
}

function addressRow(field: TextField, key: string, data: Value, { homepage }: Project): Row {
  const moved = afterMove(data, [key], ['homepage'], homepage);
  return text(field, [key], {
    fit: (url: string): string | Unfit => fitAddress(field === 'repository' ? repositoryPage(url) : url),
    same: (found: string, wanted: string): boolean => SAME[field](moved(found), wanted),
  });
}

/** `authors` and `email` are two lists, of which the second may be shorter. The merger sees one list of pairs. */
function decodeAuthors(data: Value, project: Project): Value {
  const authors = valueAt(data, ['authors']);
  if (authors === undefined || authors instanceof Computed) return authors ?? null;
  const parties = [...new Set([...partiesOf(project, 'author'), ...partiesOf(project)])];
  return pairUp(textsAt(authors), textsAt(data, ['email']), parties);
}

function encodeAuthors({ value }: Edit, { data, project }: TargetFile): Edit[] {
  const isSame = sameValue(value, decodeAuthors(data, project));
  return Object.entries({ authors: 'name', email: 'email' }).flatMap(([key, half]): Edit[] => {
    const old = valueAt(data, [key]);
    if (old === undefined || old instanceof Computed) return [];
    const items = listAt(value).flatMap((pair) => textAt(pair, [half]) ?? []);
    if (isSame || sameValue(items, textsAt(old))) return [{ path: [key], value: old }];
    // A gem needs an author, so the last one is never removed.
    if (key === 'authors' && items.length === 0) return [{ path: [key], value: undefined }];
    return [{ path: [key], value: items.length === 1 && !isList(old) ? items[0] : items }];
  });
}

const AUTHORS = withView(
  { path: ['authors'], decode: decodeAuthors, encode: encodeAuthors },
  people('author', [], NAME_BESIDE_EMAIL),
);

const LICENSES = licenseNames(['licenses'], PLAIN_NAMES, {
  single: { grammar: /^(?!.* (?:AND|OR) ).{1,64}$/, reason: 'RubyGems takes single licences of at most 64 characters' },
});

function rows(data: Value, project: Project): Row[] {
  return codeRows(data, [
    readOnly(text('name', ['name'])),
    version(['version'], GEM_VERSION),
    text('description', ['summary'], { ...WRAPPED, fit: fitSummary }),
    AUTHORS,
    LICENSES,
    addressRow('homepage', 'homepage', data, project),
    ...[...ADDRESSES].map(([field, key]) => addressRow(field, key, data, project)),
  ]);
}

export const GEMSPEC_FORMAT: Format = {
  syntax: defineCode('Ruby', readGemspec),
  rows,
  lock: GEMFILE_LOCK,
  versionPointer: (data: Value, read: ReadFile): VersionPointer | undefined =>
    originOf(valueAt(data, ['version']), read, GEM_VERSION, readConstant),
};
