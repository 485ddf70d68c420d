import { readFields } from '../../documents/code/fields.js';
import { Computed, defineCode } from '../../documents/code/syntax.js';
import { agreeing, leftAlone, type TableTerm, type Term, table } from '../../documents/code/terms.js';
import { type Value, valueAt } from '../../documents/value.js';
import { numbersOnly } from '../../model/versions/numbers.js';
import { withoutZeros } from '../../model/versions/parts.js';
import type { Scheme } from '../../model/versions/scheme.js';
import { givesVersion, matchIn, type ReadFile } from '../../rows/code/pointers.js';
import { codeRows } from '../../rows/code/rows.js';
import { CLONE_ADDRESS, WRAPPED } from '../../rows/existing.js';
import { peopleInText } from '../../rows/people/in-text.js';
import { readOnly } from '../../rows/rules.js';
import type { Format, Row, VersionPointer } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { version } from '../../rows/version.js';
import { licenseRow } from './license.js';

// https://cabal.readthedocs.io/en/stable/cabal-package-description-file.html#package-properties

const KEYS = [
  ...['cabal-version', 'name', 'version', 'synopsis', 'author', 'maintainer'],
  ...['license', 'homepage', 'bug-reports'],
];
const FROM_HPACK = /^-- This file has been generated from package\.yaml by hpack/m;

function read(content: string): TableTerm {
  // A value that starts with a brace is in Cabal's other layout.
  const valuesOf = readFields(content, { comment: /^\s*--/, reserved: /^(?:\{|--)/ });
  const [head, ...others] = ['head', 'this'].flatMap((kind) => valuesOf('location', `source-repository ${kind}`));
  const repository = head && agreeing([head, ...others.filter(({ value }) => value === head.value)]);
  // Of two fields with one key, Cabal takes the last.
  const fields = KEYS.map((key): [string, Term | undefined] => [key, valuesOf(key).at(-1)]);
  fields.push(['repository', repository]);
  return table({ start: 0, end: content.length }, FROM_HPACK.test(content) ? generated(fields, content) : fields);
}

/**
 * hpack would undo an edit. Only the version is written, since package.yaml gets it too, and not even that where a hash
 * would make hpack stop updating the file.
 */
function generated(fields: readonly [string, Term | undefined][], content: string): [string, Term | undefined][] {
  const isWritten = (key: string): boolean => key === 'version' && !/^-- hash:/m.test(content);
  const doubt = 'hpack makes this file from package.yaml';
  return fields.map(([key, term]) => [key, term && !isWritten(key) ? leftAlone(term, doubt) : term]);
}

const NUMBERS = numbersOnly(1, Number.POSITIVE_INFINITY, 'Cabal takes only numbers of at most nine digits');

function convert(stated: string): string | undefined {
  const numbers = NUMBERS.convert(stated)?.split('.').map(withoutZeros);
  return numbers?.every(({ length }) => length <= 9) ? numbers.join('.') : undefined;
}

/** To Cabal, `1.2` and `1.2.0` are two versions. */
const VERSION: Scheme = {
  ...NUMBERS,
  keepsLength: true,
  accepts: (found: string): boolean => convert(found) === found,
  convert,
  means: (found: string, stated: string): boolean => found === convert(stated),
};

function rows(data: Value): Row[] {
  return codeRows(data, [
    readOnly(text('name', ['name'])),
    version(['version'], VERSION),
    text('description', ['synopsis'], WRAPPED),
    peopleInText('author', ['author'], data),
    peopleInText('maintainer', ['maintainer'], data),
    licenseRow(data),
    text('homepage', ['homepage']),
    text('issues', ['bug-reports']),
    text('repository', ['repository'], CLONE_ADDRESS),
  ]);
}

function versionPointer(data: Value, readFile: ReadFile): VersionPointer | undefined {
  const pointer = matchIn('package.yaml', VERSION, /^version:[ \t]*["']?(\d[\d.]*)/dm);
  // The name is a literal, except in a file that hpack generates.
  const isGenerated = valueAt(data, ['name']) instanceof Computed;
  return isGenerated && givesVersion(pointer, readFile) ? pointer : undefined;
}

export const CABAL_FORMAT: Format = { syntax: defineCode('Cabal', read), rows, versionPointer };
