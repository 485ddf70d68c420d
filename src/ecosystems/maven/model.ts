import { isList, isTable, type Path, textAt, type Value } from '../../documents/value.js';
import { Unfit } from '../../rows/target.js';

/** Every child of <project> that Maven 3 or 4 knows, in its conventional order. */
export const KEY_ORDER = [
  ...['modelVersion', 'parent', 'groupId', 'artifactId', 'version', 'packaging', 'name', 'description', 'url'],
  ...['inceptionYear', 'organization', 'licenses', 'developers', 'contributors', 'mailingLists', 'prerequisites'],
  ...['modules', 'subprojects', 'scm', 'issueManagement', 'ciManagement', 'distributionManagement', 'properties'],
  ...['dependencyManagement', 'dependencies', 'repositories', 'pluginRepositories', 'build', 'reports', 'reporting'],
  'profiles',
];

export const PROPERTIES: Path = ['project', 'properties'];

/** A property may refer to others, up to this depth. */
const MAX_DEPTH = 8;

export function hasExpression(text: string | undefined): boolean {
  return text?.includes('${') ?? false;
}

/** Replaces each `${name}` in `text`. Returns `undefined` if one of them has no value. */
export function expandWith(text: string | undefined, lookUp: (name: string) => string | undefined): string | undefined {
  let result = text;
  for (let depth = 0; depth < MAX_DEPTH && hasExpression(result); depth++) {
    // Versions and ids are short. The limit stops properties that repeat each other from filling the memory.
    if (!result || result.length > 1000) return undefined;
    result = result.replace(/\$\{([^}]+)\}/g, (whole, name: string) => lookUp(name) ?? whole);
  }
  return hasExpression(result) ? undefined : result;
}

export function groupOf(data: Value): string | undefined {
  return textAt(data, ['project', 'groupId']) ?? textAt(data, ['project', 'parent', 'groupId']);
}

/** The name in a text that is exactly one `${property}`. */
export function propertyIn(text = ''): string | undefined {
  return /^\$\{([^}]+)\}$/.exec(text)?.[1];
}

/** The path at which this POM defines the property, if `text` is exactly one `${property}`. */
export function propertyPath(data: Value, text: string | undefined): Path | undefined {
  const name = propertyIn(text);
  const path = [...PROPERTIES, name ?? ''];
  return name !== undefined && textAt(data, path) !== undefined ? path : undefined;
}

/** The paths of the elements with an `<artifactId>` and a `<version>`, including the project itself. */
export function artifactsIn(value: Value, path: Path): Path[] {
  if (isList(value)) return value.flatMap((entry, index) => artifactsIn(entry, [...path, index]));
  if (!isTable(value)) return [];
  // A version in the configuration of a plugin may mean the last release, to compare with it. So only annotation
  // processors are read there.
  const inner = Object.entries(value)
    .filter(([key]) => path.at(-1) !== 'configuration' || key === 'annotationProcessorPaths')
    .flatMap(([key, part]) => artifactsIn(part, [...path, key]));
  return value.artifactId !== undefined && value.version !== undefined ? [path, ...inner] : inner;
}

/**
 * Finds an artifact of another group that uses the project's version property. The new version may not exist for it.
 */
export function sharerOfVersion(data: Value): string | undefined {
  const version = textAt(data, ['project', 'version']);
  // `revision` is Maven's own name for the version of a whole build.
  if (!hasExpression(version) || version === '${revision}') return undefined;
  const own = groupOf(data) ?? '';
  const isForeign = (group: string = own): boolean =>
    !hasExpression(group) && !group.startsWith(own) && !own.startsWith(group);
  const path = artifactsIn(data, []).find(
    (at) => textAt(data, [...at, 'version']) === version && isForeign(textAt(data, [...at, 'groupId'])),
  );
  return path && textAt(data, [...path, 'artifactId']);
}

export function fitText(text: string): string | Unfit {
  if (/[^\t\n\r -\uFFFD]/.test(text)) return new Unfit('XML cannot hold control characters');
  // Maven has no way to escape an expression.
  return hasExpression(text) ? new Unfit('Maven would take `${` for the start of a property') : text;
}
