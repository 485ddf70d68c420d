import { ini } from '../../../documents/ini/syntax.js';
import { tableAt, textAt, type Value, valueAt } from '../../../documents/value.js';
import type { Project } from '../../../model/project.js';
import { PEP_440 } from '../../../model/versions/pep440.js';
import { fitSummary, PYTHON_NAME, packageName } from '../../../rows/rules.js';
import {
  type Format,
  type Platform,
  type Problem,
  type Requirement,
  type Row,
  type TargetFile,
  Unfit,
} from '../../../rows/target.js';
import { text } from '../../../rows/text.js';
import { version } from '../../../rows/version.js';
import { withView } from '../../../rows/view.js';
import { classifierLines, withClassifiers } from '../classifiers.js';
import { python, readRequirement } from '../platform.js';
import { INTERPOLATION, keyOrderOf, pathOf } from './keys.js';
import { pairedKeys } from './people.js';
import { setupCfgPointer } from './pointer.js';
import { isFromFile, keywordRow, licenseRow } from './rows.js';
import { urlRows } from './urls.js';

const VERSION_TOOL = /\b(?:pbr|versioneer|versioningit|setuptools[-_](?:scm|git[-_]versioning))\b/;

/** A missing version is added, unless setup.py or a plug-in supplies it. */
function versionRow(data: Value, keyOrder: readonly string[]): Row {
  const path = pathOf(data, 'version');
  const isIndirect = (found: string): boolean => /^\s*(?:file|attr):/.test(found);
  const row = version(path, PEP_440, { keyOrder, required: true, isIndirect });
  const isComputed = (file: TargetFile): boolean =>
    // A section `[files]` shows that the project uses pbr.
    valueAt(data, ['files']) !== undefined ||
    VERSION_TOOL.test([...Object.keys(tableAt(data)), textAt(data, ['options', 'setup_requires'])].join()) ||
    file.neighbourHas('pyproject.toml', VERSION_TOOL) ||
    file.neighbourHas('setup.py', /version|\bpbr\b/);
  return {
    ...row,
    sync(file: TargetFile): void {
      if (valueAt(data, path) !== undefined || !isComputed(file)) row.sync(file);
    },
  };
}

function rows(data: Value, project: Project): Row[] {
  if (!textAt(data, pathOf(data, 'name'))) return [];
  const keyOrder = keyOrderOf(data);
  const classifiers = pathOf(data, 'classifiers');
  return [
    packageName(pathOf(data, 'name'), PYTHON_NAME),
    versionRow(data, keyOrder),
    text('description', pathOf(data, 'description'), {
      keyOrder,
      fit: (description) =>
        isFromFile(description)
          ? new Unfit('setuptools would take it for the name of a file')
          : fitSummary(description),
      isIndirect: isFromFile,
    }),
    ...urlRows(data, project),
    pairedKeys('author', data),
    pairedKeys('maintainer', data),
    withClassifiers(licenseRow(data), classifierLines(textAt(data, classifiers) ?? '', classifiers), classifiers),
    keywordRow(data),
  ].map((row) => withView(INTERPOLATION, row));
}

function validate(data: Value): Problem[] {
  return Object.entries(tableAt(data, ['metadata']))
    .filter(([, value]) =>
      textAt(value)
        ?.replace(/%%|%\([^)]+\)s/g, '')
        .includes('%'),
    )
    .map(([key]) => ({ path: ['metadata', key], message: `\`${key}\` has a \`%\` that is not doubled.` }));
}

function platform(data: Value): Platform {
  const requirementsIn = (value: Value | undefined): Requirement[] => {
    const listed = textAt(value) ?? '';
    return listed
      .split(listed.includes('\n') ? '\n' : ';')
      .map((line) => readRequirement(line.replace(/#.*/, '')))
      .filter(({ name }) => name);
  };
  const needed = textAt(data, ['options', 'install_requires']);
  const extras = Object.values(tableAt(data, ['options.extras_require'])).flatMap(requirementsIn);
  // If the key is missing, the requirements are unknown, because setup.py may list them.
  const isListed = needed !== undefined && !isFromFile(needed) && !needed.includes('%(');
  return python(
    isListed ? requirementsIn(needed) : undefined,
    extras.map(({ name }) => name),
  );
}

export const SETUP_CFG_FORMAT: Format = {
  syntax: ini,
  rows,
  validate,
  versionPointer: setupCfgPointer,
  platform,
};
