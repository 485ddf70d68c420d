import { defineCode } from '../../documents/code/syntax.js';
import type { Syntax } from '../../documents/document.js';
import { type Value, valueAt } from '../../documents/value.js';
import { FREE_VERSION } from '../../model/versions/label.js';
import { originOf, type ReadFile } from '../../rows/code/pointers.js';
import { codeRows } from '../../rows/code/rows.js';
import { readOnly } from '../../rows/rules.js';
import type { Format, Row, VersionPointer } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { version } from '../../rows/version.js';
import { readInit, readMacro } from './read.js';

const ROWS = [readOnly(text('name', ['name'])), version(['version'], FREE_VERSION), text('homepage', ['homepage'])];
const AUTOMAKE = ['automakeVersion'];

const syntax: Syntax = defineCode('Autoconf', readInit);

export const AUTOCONF_FORMAT: Format = {
  syntax,
  rows: (data: Value): Row[] =>
    codeRows(data, valueAt(data, AUTOMAKE) === undefined ? ROWS : [...ROWS, version(AUTOMAKE, FREE_VERSION)]),
  versionPointer: (data: Value, read: ReadFile): VersionPointer | undefined =>
    originOf(valueAt(data, ['version']), read, FREE_VERSION, readMacro),
};
