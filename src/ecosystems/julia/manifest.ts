import { toml } from '../../documents/toml/syntax.js';
import { isTable, listAt, tableAt, textAt, type Value } from '../../documents/value.js';
import { isSemver, SEMVER } from '../../model/versions/semver.js';
import { CFF_ENTRY } from '../../rows/people/cff-entry.js';
import { NAME_AND_EMAIL, textOrTable } from '../../rows/people/entries.js';
import { people } from '../../rows/people/list.js';
import { bareName, isIdentifier, packageName } from '../../rows/rules.js';
import type { Format, Platform, Problem, Row } from '../../rows/target.js';
import { checkKeys, TEXT, textThat } from '../../rows/validate.js';
import { version } from '../../rows/version.js';

const keyOrder = ['name', 'uuid', 'authors', 'version'];

/** A Julia name has no separators, so `MyTool` counts as `my-tool`. */
function nameKey(name: string): string {
  return name.toLowerCase().replace(/[-_.]/g, '');
}

const NAME = packageName(['name'], {
  grammar: { test: isIdentifier },
  reason: 'a Julia package name is an identifier, with only letters, digits and `_`',
  fit: bareName,
  same: (found, wanted) => found === wanted || nameKey(found) === nameKey(wanted),
});

function rows(data: Value): Row[] {
  // Without a name, the file describes an environment.
  if (textAt(data, ['name']) === undefined) return [];
  // If all authors are tables, as with `[[authors]]`, a new one must be a table too.
  const authors = listAt(data, ['authors']);
  const fresh = authors.length > 0 && authors.every(isTable) ? 'table' : 'text';
  return [
    NAME,
    people('author', ['authors'], textOrTable(NAME_AND_EMAIL, CFF_ENTRY, fresh), { keyOrder }),
    version(['version'], SEMVER, { keyOrder, required: true }),
  ];
}

export const JULIA_FORMAT: Format = {
  syntax: toml,
  rows,
  validate: (data: Value): Problem[] =>
    checkKeys(data, [], { uuid: TEXT, version: textThat('a SemVer version', isSemver) }),
  platform: (data: Value): Platform => ({
    language: 'Julia',
    runtime: 'Julia',
    requirements: Object.keys(tableAt(data, ['deps'])).map((name) => ({
      name,
      version: textAt(data, ['compat', name]),
    })),
  }),
};
