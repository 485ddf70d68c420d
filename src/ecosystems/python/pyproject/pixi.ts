// pixi's tables may repeat what `[project]` says: https://pixi.prefix.dev/latest/python/pyproject_toml/

import { type Path, textAt, type Value, valueAt } from '../../../documents/value.js';
import type { Project } from '../../../model/project.js';
import { PEP_440 } from '../../../model/versions/pep440.js';
import { fitCurrentIds, ONE_LINE, samePackageName } from '../../../rows/rules.js';
import type { Row } from '../../../rows/target.js';
import { text } from '../../../rows/text.js';
import { version } from '../../../rows/version.js';

/** `project` is the older name of `workspace`. */
const TABLES = ['package', 'workspace', 'project'];

/** Rows for the values that a table has already. One with another name is about something else. */
export function pixiRows(data: Value): Row[] {
  const name = textAt(data, ['project', 'name']) ?? '';
  return TABLES.map((table) => ['tool', 'pixi', table])
    .filter((table) => samePackageName(textAt(data, [...table, 'name']) ?? name, name))
    .flatMap((table) => tableRows(data, table))
    .map((row) => ({ ...row, read: (): Project => ({}) }));
}

function tableRows(data: Value, table: Path): Row[] {
  const found = (key: string): string | undefined => textAt(data, [...table, key]);
  // A text that differs from that of `[project]` is there to override it.
  const repeats = (key: string): boolean => found(key) !== undefined && found(key) === valueAt(data, ['project', key]);
  return [
    // 0.0.0 is the placeholder beside a version from git.
    /[1-9]/.test(found('version') ?? '') && version([...table, 'version'], PEP_440),
    repeats('description') && text('description', [...table, 'description'], ONE_LINE),
    found('license') !== undefined &&
      text('license', [...table, 'license'], { fit: (license) => fitCurrentIds(license, 'pixi') }),
  ].filter((row) => row !== false);
}
