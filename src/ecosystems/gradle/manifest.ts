import { GROOVY, KOTLIN } from '../../documents/code/groovy-and-kotlin.js';
import { Computed, defineCode } from '../../documents/code/syntax.js';
import type { Syntax } from '../../documents/document.js';
import { type Value, valueAt } from '../../documents/value.js';
import type { Project } from '../../model/project.js';
import { quote } from '../../model/text.js';
import { MAVEN_VERSION } from '../../model/versions/maven.js';
import { givesVersion, originOf, type ReadFile } from '../../rows/code/pointers.js';
import { codeRows } from '../../rows/code/rows.js';
import { ONE_LINE, readOnly } from '../../rows/rules.js';
import type { Format, Row, TargetFile, VersionPointer } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { fitVersion, version } from '../../rows/version.js';
import { CATALOG_FILE, catalogPointer } from './catalog.js';
import { readProjectProperties, readProperty } from './properties.js';
import { PUBLISHED } from './publications.js';
import { readScript } from './script.js';

const groovy = defineCode('Groovy', (code) => readScript(code, GROOVY));
const kotlin = defineCode('Kotlin', (code) => readScript(code, KOTLIN));
const properties = defineCode('Java properties', readProjectProperties);

// Gradle publishes to Maven repositories, so it has Maven's versions.
const ROWS = [
  readOnly(text('name', ['name'])),
  version(['version'], MAVEN_VERSION),
  text('description', ['description'], { fit: ONE_LINE.fit }),
];

const PUBLISHED_ROW: Row = {
  field: 'version',
  read: (): Project => ({}),
  sync({ data, project: { version: wanted }, warn }: TargetFile): void {
    const published = valueAt(data, [PUBLISHED]);
    if (!wanted || !(published instanceof Computed)) return;
    const other = published.term.texts.find((found) => fitVersion(MAVEN_VERSION, wanted, found) !== found);
    if (other === undefined) return;
    const message = `The build publishes ${quote(other)}, and the project's version is ${quote(wanted)}.`;
    const remedy = "Take it from the project's `version`, or sync it with `extra`. If it is meant, use `ignore`.";
    warn('unreached-version', message, remedy, [PUBLISHED]);
  },
};

function versionPointer(data: Value, read: ReadFile): VersionPointer | undefined {
  const found = valueAt(data, ['version']);
  const entry = found instanceof Computed && found.term.origins?.find(({ file }) => file === CATALOG_FILE)?.name;
  if (!entry) return originOf(found, read, MAVEN_VERSION, readProperty);
  const pointer = catalogPointer(entry);
  return givesVersion(pointer, read) ? pointer : undefined;
}

const syntax: Syntax = {
  ...groovy,
  forFile(path: string): Syntax {
    if (path.endsWith('.properties')) return properties;
    return path.endsWith('.kts') ? kotlin : groovy;
  },
};

export const GRADLE_FORMAT: Format = {
  syntax,
  rows: (data: Value): Row[] => [...codeRows(data, ROWS), ...(valueAt(data, [PUBLISHED]) ? [PUBLISHED_ROW] : [])],
  versionPointer,
};
