import { defineCode } from '../../documents/code/syntax.js';
import type { Syntax } from '../../documents/document.js';
import { type Value, valueAt } from '../../documents/value.js';
import { MAVEN_VERSION } from '../../model/versions/maven.js';
import { ONE_LINE } from '../../rows/rules.js';
import type { Row, Target, VersionPointer } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { version } from '../../rows/version.js';
import { firstLineOf, originOf, type ReadFile, termIn } from '../code/pointers.js';
import { codeRows } from '../code/rows.js';
import type { Ecosystem } from '../ecosystem.js';
import { GROOVY, KOTLIN } from './languages.js';
import { readProperties } from './properties.js';
import { PROPERTIES_FILE, readScript } from './script.js';

const groovy = defineCode('Groovy', (code) => readScript(code, GROOVY));
const kotlin = defineCode('Kotlin', (code) => readScript(code, KOTLIN));
const properties = defineCode('Java properties', (code) => readProperties(code, ['version', 'description']));

// What Gradle builds is published to Maven repositories.
const ROWS = [version(['version'], MAVEN_VERSION), text('description', ['description'], { fit: ONE_LINE.fit })];

const gradle: Target = {
  id: 'gradle',
  kind: 'manifest',
  rank: 84,
  title: 'Gradle files',
  likelyFiles: ['build.gradle.kts', 'build.gradle', PROPERTIES_FILE],
  isOptIn: true,
  syntax: {
    ...groovy,
    forFile: (path: string): Syntax =>
      path.endsWith('.properties') ? properties : path.endsWith('.kts') ? kotlin : groovy,
  },
  rows: (data: Value): Row[] => codeRows(data, ROWS),
  versionPointer: (data: Value, read: ReadFile): VersionPointer | undefined =>
    originOf(valueAt(data, ['version']), read, ({ file, name }) =>
      name === undefined
        ? firstLineOf(file, MAVEN_VERSION)
        : termIn(file, MAVEN_VERSION, (code) => readProperties(code, [name]), name),
    ),
};

export const GRADLE: Ecosystem = { targets: [gradle] };
