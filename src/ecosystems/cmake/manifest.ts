import { defineCode } from '../../documents/code/syntax.js';
import type { Syntax } from '../../documents/document.js';
import { type Value, valueAt } from '../../documents/value.js';
import { numbersOnly } from '../../model/versions/numbers.js';
import { originOf, type ReadFile } from '../../rows/code/pointers.js';
import { codeRows } from '../../rows/code/rows.js';
import { ONE_LINE, readOnly } from '../../rows/rules.js';
import type { Format, Row, VersionPointer } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { version } from '../../rows/version.js';
import { readProject, readVariable } from './read.js';

const VERSION = numbersOnly(1, 4, 'CMake takes only one to four numbers');

/**
 * Keeps as many numbers as the old version has. CMake sets a variable for each, which would be empty for a missing one.
 */
function withAllNumbers(wanted: string, found = ''): string {
  return wanted + '.0'.repeat(Math.max(0, found.split('.').length - wanted.split('.').length));
}

const ROWS = [
  readOnly(text('name', ['name'])),
  version(['version'], VERSION, {
    fit: (wanted, found) => withAllNumbers(wanted, VERSION.accepts(found ?? '') ? found : ''),
  }),
  text('description', ['description'], ONE_LINE),
  text('homepage', ['homepage']),
];

const syntax: Syntax = defineCode('CMake', readProject);

export const CMAKE_FORMAT: Format = {
  syntax,
  rows: (data: Value): Row[] => codeRows(data, ROWS),
  versionPointer: (data: Value, read: ReadFile): VersionPointer | undefined =>
    originOf(valueAt(data, ['version']), read, VERSION, readVariable),
};
