// https://docs.gradle.org/current/userguide/version_catalogs.html

import type { Origin } from '../../documents/code/terms.js';
import { MAVEN_VERSION } from '../../model/versions/maven.js';
import { matchIn } from '../../rows/code/pointers.js';
import type { VersionPointer } from '../../rows/target.js';

export const CATALOG_FILE = 'gradle/libs.versions.toml';

const ACCESSOR =
  /^(?:"\$\{)?(?:\w+\.)?libs\.versions\.([\w.]+?)(?:\.asProvider\(\))?\.get\(\)(?:\.toString\(\))?(?:\}")?$/;

/** The entry of the catalog that an expression such as `libs.versions.tool.get()` stands for. */
export function catalogOrigin(expression: string): Origin | undefined {
  const name = ACCESSOR.exec(expression)?.[1];
  return name === undefined ? undefined : { file: CATALOG_FILE, name };
}

/** Each dot of an accessor may be `-`, `_` or `.` in the catalog's key. */
export function catalogPointer(accessor: string): VersionPointer {
  const key = accessor.replaceAll('.', '[-_.]');
  const entry = new RegExp(
    String.raw`^\[versions\](?:(?!^\[)[\s\S])*?^[ \t]*"?${key}"?[ \t]*=[ \t]*["']([^"'\n]+)`,
    'dm',
  );
  return matchIn(CATALOG_FILE, MAVEN_VERSION, entry);
}
