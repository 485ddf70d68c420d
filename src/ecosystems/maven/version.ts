// biome-ignore-all lint/suspicious/noTemplateCurlyInString: Maven writes a property so.
// A version that a POM puts together or inherits: https://maven.apache.org/guides/mini/guide-maven-ci-friendly.html

import { join } from 'node:path';
import type { Edit } from '../../documents/document.js';
import { type Path, textAt, type Value } from '../../documents/value.js';
import { quote } from '../../model/text.js';
import { MAVEN_VERSION } from '../../model/versions/maven.js';
import { inheritedVersionRow, manifestIn, searchableText } from '../../packaging/project-files.js';
import { type Row, type TargetFile, Unfit, type VersionPointer, type Workspace } from '../../rows/target.js';
import { fitVersion, version } from '../../rows/version.js';
import { withView } from '../../rows/view.js';
import { CONFIG_FILE, configuredValue, findConfigured } from './config.js';
import { expandWith, fitText, hasExpression, PROPERTIES, propertyIn, propertyPath } from './model.js';
import { configured, identifyPom } from './properties.js';

const VERSION: Path = ['project', 'version'];
const CHANGELIST: Path = [...PROPERTIES, 'changelist'];
const SNAPSHOT = '-SNAPSHOT';

/** Splits a version such as `${revision}${sha1}${changelist}` into its first property and the rest. */
function splitVersion(data: Value): { first: string; rest: string } | undefined {
  const whole = textAt(data, VERSION) ?? '';
  const end = whole.indexOf('}') + 1;
  return whole.startsWith('${') && end > '${}'.length
    ? { first: whole.slice(0, end), rest: whole.slice(end) }
    : undefined;
}

function expandIn(data: Value, text: string | undefined, config = ''): string | undefined {
  return expandWith(text, (name) => configuredValue(config, name) ?? textAt(data, [...PROPERTIES, name]));
}

/**
 * The row for a version that starts with a property of this file and has more after it. Otherwise it is `undefined`.
 */
export function compositeVersionRow(data: Value): Row | undefined {
  const { first = '', rest = '' } = splitVersion(data) ?? {};
  const [path, whole] = [propertyPath(data, first), expandIn(data, first + rest)];
  // In `${major}.${minor}`, no part is a version by itself, so there is no row.
  if (
    !path ||
    rest === '' ||
    whole === undefined ||
    !/^\d+\.\d/.test(textAt(data, path) ?? '') ||
    /^\.?\d/.test(expandIn(data, rest) ?? '')
  )
    return undefined;

  const rowThat = (movesChangelist: boolean): Row => {
    const editsFor = (wanted: string): Edit[] | undefined => {
      const changelist = wanted.endsWith(SNAPSHOT) ? SNAPSHOT : '';
      const end = expandIn(data, movesChangelist ? rest.replace('${changelist}', changelist) : rest) ?? '';
      if (!wanted.endsWith(end)) return undefined;
      const revision = { path, value: wanted.slice(0, wanted.length - end.length) };
      return movesChangelist ? [revision, { path: CHANGELIST, value: changelist }] : [revision];
    };
    const fit = (wanted: string): string | Unfit =>
      editsFor(wanted)
        ? fitText(wanted)
        : new Unfit(`the version of this file ends in ${quote(expandIn(data, rest) ?? '')}`);
    return withView(
      {
        path: VERSION,
        decode: (current: Value): Value => expandIn(current, first + rest) ?? '',
        encode: ({ value }: Edit): Edit[] =>
          value === whole ? [{ path, value: textAt(data, path) }] : (editsFor(textAt(value) ?? '') ?? []),
      },
      version([], MAVEN_VERSION, { required: true, fit }),
    );
  };
  const hasChangelist = rest.includes('${changelist}') && [SNAPSHOT, ''].includes(textAt(data, CHANGELIST) ?? '');
  return {
    ...rowThat(hasChangelist),
    syncInWorkspace: (file: TargetFile, workspace: Workspace): void =>
      rowThat(hasChangelist && !endsConfiguredVersion(workspace, first)).sync(file),
  };
}

/**
 * Whether the revision comes from .mvn/maven.config and the changelist from this file. The changelist is then left
 * alone.
 */
function endsConfiguredVersion(workspace: Workspace, revision: string): boolean {
  const { manifest, files } = manifestIn(workspace);
  const lineage = { files, poms: [manifest] };
  const isConfigured = (name = ''): boolean => configured(lineage, 'before', name) !== undefined;
  return isConfigured(propertyIn(revision)) && !isConfigured('changelist');
}

/** `-Drevision` in .mvn/maven.config overrides the property of the POM. */
export function configuredVersion(data: Value, read: (file: string) => string | undefined): VersionPointer | undefined {
  const { first, rest } = splitVersion(data) ?? {};
  const name = propertyIn(first);
  const config = name === undefined ? undefined : read(CONFIG_FILE);
  if (name === undefined || config === undefined || findConfigured(config, name).length === 0) return undefined;
  const suffix = expandIn(data, rest, config) ?? '';
  return {
    file: CONFIG_FILE,
    suffix,
    find: (text: string): { start: number; end: number }[] => findConfigured(text, name),
    scheme: {
      ...MAVEN_VERSION,
      limit: suffix === '' ? MAVEN_VERSION.limit : `the POM puts ${quote(suffix)} behind this version`,
      convert(text: string): string | undefined {
        const whole = MAVEN_VERSION.convert(text);
        return whole?.endsWith(suffix) ? whole : undefined;
      },
    },
  };
}

/**
 * Warns if the version that Maven would use differs from the project's. `isWritten` says that another row writes the
 * properties of this file. The row runs late, because a follower may still change the version of the parent.
 */
export function unreachedVersionRow(isWritten: boolean): Row {
  const check = ({ project, data, warn }: TargetFile, workspace: Workspace): void => {
    const { manifest: pom, files } = manifestIn(workspace);
    const path = textAt(data, VERSION) === undefined ? ['project', 'parent', 'version'] : VERSION;
    const text = textAt(pom.after, path);
    // A version in the .mvn/maven.config beside this file is handled by the version pointer.
    if (!project.version || configuredVersion(data, (file) => searchableText(files, join(pom.folder, file)))) return;
    const found = hasExpression(text) ? identifyPom(pom, files).version.after : text;
    if (found === undefined || (isWritten && found === expandIn(pom.after, text))) return;
    if (fitVersion(MAVEN_VERSION, project.version, found) === found) return;
    const message = `Maven takes the version ${quote(found)} from elsewhere, and the project's is ${quote(project.version)}.`;
    const remedy = 'Write the version itself here, or sync its definition with `pom_xml_file` or `extra`.';
    warn('unreached-version', message, remedy, path);
  };
  return inheritedVersionRow(check, { isLate: true });
}
