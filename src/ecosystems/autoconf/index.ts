import { defineCode } from '../../documents/code/syntax.js';
import { type Value, valueAt } from '../../documents/value.js';
import { readOnly } from '../../rows/rules.js';
import type { Row, Target, VersionPointer } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { version } from '../../rows/version.js';
import { originOf, type ReadFile } from '../code/pointers.js';
import { codeRows, FREE_VERSION } from '../code/rows.js';
import type { Ecosystem } from '../ecosystem.js';
import { readInit, readMacro } from './read.js';

const ROWS = [readOnly(text('name', ['name'])), version(['version'], FREE_VERSION), text('homepage', ['homepage'])];
const AUTOMAKE = ['automakeVersion'];

const autoconf: Target = {
  id: 'autoconf',
  kind: 'manifest',
  rank: 85,
  title: 'configure.ac',
  likelyFiles: ['configure.ac', 'configure.in'],
  isOptIn: true,
  syntax: defineCode('Autoconf', readInit),
  rows: (data: Value): Row[] =>
    codeRows(data, valueAt(data, AUTOMAKE) === undefined ? ROWS : [...ROWS, version(AUTOMAKE, FREE_VERSION)]),
  versionPointer: (data: Value, read: ReadFile): VersionPointer | undefined =>
    originOf(valueAt(data, ['version']), read, FREE_VERSION, readMacro),
};

export const AUTOCONF: Ecosystem = { targets: [autoconf] };
