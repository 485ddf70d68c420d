import { GROOVY, KOTLIN } from '../../documents/code/groovy-and-kotlin.js';
import { defineCode } from '../../documents/code/syntax.js';
import type { Syntax } from '../../documents/document.js';
import { type Value, valueAt } from '../../documents/value.js';
import { MAVEN_VERSION } from '../../model/versions/maven.js';
import { originOf, type ReadFile } from '../../rows/code/pointers.js';
import { codeRows } from '../../rows/code/rows.js';
import { ONE_LINE, readOnly } from '../../rows/rules.js';
import type { Format, Row, VersionPointer } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { version } from '../../rows/version.js';
import { readProperties, readProperty } from './properties.js';
import { readScript } from './script.js';

const groovy = defineCode('Groovy', (code) => readScript(code, GROOVY));
const kotlin = defineCode('Kotlin', (code) => readScript(code, KOTLIN));
const properties = defineCode('Java properties', (code) => readProperties(code, ['version', 'description']));

// What Gradle builds is published to Maven repositories.
const ROWS = [
  readOnly(text('name', ['name'])),
  version(['version'], MAVEN_VERSION),
  text('description', ['description'], { fit: ONE_LINE.fit }),
];

const syntax: Syntax = {
  ...groovy,
  forFile: (path: string): Syntax =>
    path.endsWith('.properties') ? properties : path.endsWith('.kts') ? kotlin : groovy,
};

export const GRADLE_FORMAT: Format = {
  syntax,
  rows: (data: Value): Row[] => codeRows(data, ROWS),
  versionPointer: (data: Value, read: ReadFile): VersionPointer | undefined =>
    originOf(valueAt(data, ['version']), read, MAVEN_VERSION, readProperty),
};
