import { isTable, tableAt, textAt, textsAt, type Value, valueAt } from '../../documents/value.js';
import type { Platform, Requirement } from '../../rows/target.js';

/** The name and version range of a PEP 508 requirement, without extras and markers. */
export function readRequirement(text: string): Requirement {
  const [, name = '', version] = /^\s*([\w.-]*)\s*(?:\[[^\]]*\])?\s*\(?([^;@)]*)/.exec(text) ?? [];
  return { name, version: version?.trim() || undefined };
}

export function python(requirements: readonly Requirement[] | undefined, optional: readonly string[]): Platform {
  return { language: 'Python', runtime: 'Python 3', requirements, optional: ['python', ...optional] };
}

export function pythonPlatform(data: Value): Platform {
  const namesIn = (groups: Value): string[] =>
    Object.values(tableAt(groups)).flatMap((group) => textsAt(group).map((text) => readRequirement(text).name));
  const poetry = tableAt(data, ['tool', 'poetry']);
  const poetryGroups = [
    poetry.dependencies,
    poetry['dev-dependencies'],
    ...Object.values(tableAt(poetry.group)).map((group) => valueAt(group, ['dependencies'])),
  ];
  return python(requirementsOf(data), [
    ...namesIn(tableAt(data, ['project', 'optional-dependencies'])),
    ...namesIn(tableAt(data, ['dependency-groups'])),
    ...poetryGroups.flatMap((group) => Object.keys(tableAt(group))),
  ]);
}

function requirementsOf(data: Value): Requirement[] | undefined {
  const listed = valueAt(data, ['project', 'dependencies']);
  const poetry = valueAt(data, ['tool', 'poetry', 'dependencies']);
  if (listed === undefined && isTable(poetry)) {
    return Object.entries(poetry)
      .filter(([name, entry]) => name !== 'python' && valueAt(entry, ['optional']) !== true)
      .map(([name, entry]) => ({ name, version: textAt(entry) ?? textAt(entry, ['version']) }));
  }
  return textsAt(data, ['project', 'dynamic']).includes('dependencies')
    ? undefined
    : textsAt(listed).map(readRequirement);
}
