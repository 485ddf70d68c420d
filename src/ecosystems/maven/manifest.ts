import { isTable, listAt, type Path, tableAt, textAt, type Value, valueAt } from '../../documents/value.js';
import { xml } from '../../documents/xml/syntax.js';
import type { TextField } from '../../model/project.js';
import { MAVEN_VERSION } from '../../model/versions/maven.js';
import { people } from '../../rows/people/list.js';
import { readOnly } from '../../rows/rules.js';
import { type Format, type Platform, type Problem, type Row, Unfit } from '../../rows/target.js';
import { type TextRules, text } from '../../rows/text.js';
import { checkKeys, required, TABLE, TEXT } from '../../rows/validate.js';
import { version } from '../../rows/version.js';
import { POM_ENTRY } from './entry.js';
import { licensesRow } from './licenses.js';
import { fitText, hasExpression, KEY_ORDER, propertyPath, sharerOfVersion } from './model.js';
import { compositeVersionRow, configuredVersion, unreachedVersionRow } from './version.js';

const SITE: Path = ['project', 'distributionManagement', 'site'];
const SITE_NAME = 'documentation site';

function rows(data: Value): Row[] {
  if (!isTable(valueAt(data, ['project']))) return [];
  const hasParent = valueAt(data, ['project', 'parent']) !== undefined;
  const properties = new Set<string>();

  /**
   * The row for the text of an element. If that text is one `${property}` of this file, the row syncs the property
   * instead.
   */
  const element = (field: TextField, steps: Path, own: TextRules = {}): Row => {
    const rules = {
      keyOrder: KEY_ORDER,
      wrapper: ['project', ...steps.slice(0, 1)],
      fit: fitText,
      isIndirect: hasExpression,
      ...own,
    };
    const rowAt = (path: Path, all: TextRules): Row =>
      field === 'version' ? version(path, MAVEN_VERSION, all) : text(field, path, all);
    const property = propertyPath(data, textAt(data, ['project', ...steps]));
    // If two fields use the same property, only the first field syncs it.
    if (!property || properties.has(property.join())) return rowAt(['project', ...steps], rules);
    properties.add(property.join());
    return rowAt(property, { ...rules, required: true });
  };

  const versionRows = (): Row[] => {
    const composite = compositeVersionRow(data);
    if (composite) return [composite, unreachedVersionRow(true)];
    const fit = (wanted: string): string | Unfit => {
      const sharer = sharerOfVersion(data);
      return sharer ? new Unfit(`its property is also the version of ${sharer}`) : fitText(wanted);
    };
    const stated = textAt(data, ['project', 'version']);
    const written = textAt(data, propertyPath(data, stated) ?? ['project', 'version']);
    const isElsewhere = written === undefined ? hasParent : hasExpression(written);
    return [
      element('version', ['version'], { fit, required: true, onlyIfPresent: hasParent }),
      ...(isElsewhere || hasExpression(stated) ? [unreachedVersionRow(!isElsewhere)] : []),
    ];
  };

  return [
    readOnly(text('name', ['project', 'artifactId'], { isIndirect: hasExpression })),
    ...versionRows(),
    element('title', ['name'], { isIdentity: true }),
    element('description', ['description']),
    element('homepage', ['url']),
    licensesRow,
    people('author', ['project', 'developers', 'developer'], POM_ENTRY, {
      keyOrder: KEY_ORDER,
      wrapper: ['project', 'developers'],
    }),
    people('contributor', ['project', 'contributors', 'contributor'], POM_ENTRY, {
      keyOrder: KEY_ORDER,
      wrapper: ['project', 'contributors'],
    }),
    element('repository', ['scm', 'url']),
    element('issues', ['issueManagement', 'url']),
    ...documentationRows(data, hasParent),
  ];
}

/**
 * Maven deploys to the URL of the site. So it is synced only if the name of the site says that it is the documentation.
 */
function documentationRows(data: Value, hasParent: boolean): Row[] {
  const rules = { keyOrder: KEY_ORDER, fit: fitText, isIndirect: hasExpression };
  if (textAt(data, [...SITE, 'name'])?.toLowerCase() === SITE_NAME) {
    const isOnlyChild = Object.keys(tableAt(data, SITE.slice(0, -1))).length === 1;
    return [text('documentation', [...SITE, 'url'], { ...rules, removes: isOnlyChild ? SITE.slice(0, -1) : SITE })];
  }
  if (hasParent || valueAt(data, SITE) !== undefined) return [];
  return [text('documentation', SITE, { ...rules, shape: (url) => ({ name: SITE_NAME, url }) })];
}

function validate(data: Value): Problem[] {
  const unknown = Object.keys(tableAt(data, ['project'])).filter((name) => !KEY_ORDER.includes(name));
  const once = { ...TEXT, must: 'one element with text' };
  return [
    ...unknown.map((name) => ({ path: ['project', name], message: `Maven knows no element <${name}> here.` })),
    ...checkKeys(data, ['project'], {
      artifactId: required(once),
      version: once,
      name: once,
      url: once,
      scm: { must: 'one element with children', holds: (value) => value === '' || TABLE.holds(value) },
    }),
  ];
}

function platform(data: Value): Platform {
  const resolve = (value: string | undefined): string | undefined => {
    const property = propertyPath(data, value);
    const resolved = property ? textAt(data, property) : value;
    return resolved === undefined || hasExpression(resolved) ? undefined : resolved;
  };
  const dependencies = listAt(data, ['project', 'dependencies', 'dependency']).map((entry) => ({
    name: `${textAt(entry, ['groupId'])}:${textAt(entry, ['artifactId'])}`,
    version: resolve(textAt(entry, ['version'])),
    isNeeded:
      ['compile', 'runtime'].includes(textAt(entry, ['scope']) ?? 'compile') && textAt(entry, ['optional']) !== 'true',
  }));
  return {
    language: 'Java',
    runtime: 'Java',
    requirements: dependencies.filter(({ name, isNeeded }) => isNeeded && !hasExpression(name)),
    optional: dependencies.map(({ name }) => name),
  };
}

export const POM_FORMAT: Format = {
  syntax: xml,
  rows,
  validate,
  platform,
  versionPointer: configuredVersion,
};
