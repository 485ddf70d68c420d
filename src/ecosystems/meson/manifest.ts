import { Computed, defineCode, readCode } from '../../documents/code/syntax.js';
import type { Syntax } from '../../documents/document.js';
import { isList, type Value, valueAt } from '../../documents/value.js';
import { FREE_VERSION } from '../../model/versions/label.js';
import { originOf, type ReadFile, termIn } from '../../rows/code/pointers.js';
import { codeRows } from '../../rows/code/rows.js';
import { LICENSE_NAME } from '../../rows/existing.js';
import { licenseNames } from '../../rows/license-names.js';
import { readOnly } from '../../rows/rules.js';
import type { Format, Row, VersionPointer } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { version } from '../../rows/version.js';
import { readProject } from './read.js';

function rows(data: Value): Row[] {
  return codeRows(data, [
    readOnly(text('name', ['name'])),
    version(['version'], FREE_VERSION),
    isList(valueAt(data, ['license'])) ? licenseNames(['license']) : text('license', ['license'], LICENSE_NAME),
  ]);
}

const FILE = 'meson.build';

function versionPointer(data: Value, read: ReadFile): VersionPointer | undefined {
  return originOf(valueAt(data, ['version']), read, FREE_VERSION);
}

/**
 * Points to the version of a manifest that leaves it to meson.build. It is in that file, or in a file that this reads.
 */
function ownVersion(read: ReadFile): VersionPointer {
  const term = readCode(readProject, read(FILE) ?? '').entries.get('version');
  const pointer = term?.kind === 'computed' ? versionPointer({ version: new Computed(term) }, read) : undefined;
  return pointer ?? termIn(FILE, FREE_VERSION, readProject);
}

const syntax: Syntax = defineCode('Meson', readProject);

export const MESON_FORMAT: Format = {
  syntax,
  rows,
  versionPointer,
  ownVersion,
};
