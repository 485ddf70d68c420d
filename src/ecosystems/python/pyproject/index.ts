import { toml } from '../../../documents/toml/syntax.js';
import { isTable, listAt, textsAt, type Value, valueAt } from '../../../documents/value.js';
import type { Project } from '../../../model/project.js';
import { PEP_440 } from '../../../model/versions/pep440.js';
import { keywords } from '../../../rows/keywords.js';
import { people } from '../../../rows/people/list.js';
import { fitSummary, ONE_LINE, PYTHON_NAME, packageName, WITHOUT_COMMAS } from '../../../rows/rules.js';
import type { Format, Problem, Row } from '../../../rows/target.js';
import { text } from '../../../rows/text.js';
import { checkKeys, listThat, required, TABLE, TEXTS, textThat } from '../../../rows/validate.js';
import { version } from '../../../rows/version.js';
import { pythonPlatform } from '../platform.js';
import { PROJECT_ENTRY } from './entry.js';
import { licenseProblems, licenseRow } from './license.js';
import { pixiRows } from './pixi.js';
import { hasComputedVersion, POETRY, poetryRows, poetryUrls } from './poetry.js';
import { pyprojectPointer } from './pointer.js';
import { copiedUrlsRow, urlRows } from './urls.js';

const keyOrder = [
  ...['name', 'version', 'description', 'readme', 'requires-python', 'license', 'license-files'],
  ...['authors', 'maintainers', 'keywords', 'classifiers'],
];

function projectRows(data: Value, project: Project): Row[] {
  const hidden = poetryUrls(data);
  const byKey: Record<string, Row[]> = {
    name: [packageName(['project', 'name'], { ...PYTHON_NAME, keyOrder })],
    version: [
      version(['project', 'version'], PEP_440, {
        required: true,
        keyOrder,
        onlyIfPresent: hasComputedVersion(data),
      }),
    ],
    description: [text('description', ['project', 'description'], { ...ONE_LINE, fit: fitSummary, keyOrder })],
    license: [licenseRow(data, keyOrder)],
    authors: [people('author', ['project', 'authors'], PROJECT_ENTRY, { keyOrder })],
    maintainers: [people('maintainer', ['project', 'maintainers'], PROJECT_ENTRY, { keyOrder })],
    keywords: [keywords(['project', 'keywords'], { keyOrder, limit: WITHOUT_COMMAS })],
    urls: [...urlRows(data, project, ['project', 'urls'], { inherited: hidden }), copiedUrlsRow(hidden)],
  };
  const dynamic = textsAt(data, ['project', 'dynamic']);
  return Object.entries(byKey).flatMap(([key, rows]) => (dynamic.includes(key) ? [] : rows));
}

function validate(data: Value): Problem[] {
  if (!isTable(valueAt(data, ['project']))) return [];
  const isEntry = (entry: Value): boolean =>
    isTable(entry) && Object.keys(entry).every((key) => key === 'name' || key === 'email');
  const entries = listThat('a list of tables with only `name` and `email`', isEntry);
  const bothWays =
    listAt(data, ['project', 'dynamic']).includes('version') && valueAt(data, ['project', 'version']) !== undefined;
  return [
    ...checkKeys(data, ['project'], {
      name: required(textThat('a valid package name', (name) => PYTHON_NAME.grammar.test(name))),
      version: textThat('a PEP 440 version', PEP_440.accepts),
      description: textThat('one line of text', (description) => !description.trim().includes('\n')),
      authors: entries,
      maintainers: entries,
      keywords: TEXTS,
      urls: TABLE,
    }),
    ...licenseProblems(data),
    ...(bothWays ? [{ path: ['project', 'version'], message: '`version` is both set and listed in `dynamic`.' }] : []),
  ];
}

export const PYPROJECT_FORMAT: Format = {
  syntax: toml,
  rows(data: Value, project: Project): Row[] {
    const hasProject = isTable(valueAt(data, ['project']));
    return [
      ...(hasProject ? [...projectRows(data, project), ...pixiRows(data)] : []),
      ...(isTable(valueAt(data, POETRY)) ? poetryRows(data, project, hasProject) : []),
    ];
  },
  validate,
  platform: pythonPlatform,
  versionPointer: pyprojectPointer,
};
