import { toml } from '../../../documents/toml/syntax.js';
import { isTable, listAt, type Table, textsAt, type Value, valueAt } from '../../../documents/value.js';
import { fullName, type Party } from '../../../model/people.js';
import type { Project } from '../../../model/project.js';
import { PEP_440 } from '../../../model/versions/pep440.js';
import { keywords } from '../../../rows/keywords.js';
import { entryText, isPlainEmail } from '../../../rows/people/entries.js';
import { people } from '../../../rows/people/list.js';
import type { EntryFormat } from '../../../rows/people/merge.js';
import { fitSummary, ONE_LINE, PYTHON_NAME, packageName } from '../../../rows/rules.js';
import { withValues } from '../../../rows/slot.js';
import { type Problem, type Row, type Target, Unfit } from '../../../rows/target.js';
import { text } from '../../../rows/text.js';
import { listOf, required, TABLE, TEXTS, textThat, unmet } from '../../../rows/validate.js';
import { version } from '../../../rows/version.js';
import { pythonPlatform } from '../platform.js';
import { licenseRow } from './license.js';
import { hasComputedVersion, POETRY, poetryRows, poetryUrls } from './poetry.js';
import { copiedUrlsRow, urlRows } from './urls.js';

const keyOrder = [
  ...['name', 'version', 'description', 'readme', 'requires-python', 'license', 'license-files'],
  ...['authors', 'maintainers', 'keywords', 'classifiers'],
];

const ENTRY: EntryFormat = {
  read: (entry: Value): Party | undefined =>
    isTable(entry) ? { name: entryText(entry, 'name'), email: entryText(entry, 'email') } : undefined,
  write(party: Party, entry: Value | undefined): Value | Unfit {
    const named: Table = withValues(isTable(entry) ? entry : {}, { name: fullName(party) });
    if (party.email && !isPlainEmail(party.email)) {
      return new Unfit('build backends take no email with brackets, stray dots or more than ASCII before the @', named);
    }
    return withValues(named, { name: undefined, email: party.email });
  },
};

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
    authors: [people('author', ['project', 'authors'], ENTRY, { keyOrder })],
    maintainers: [people('maintainer', ['project', 'maintainers'], ENTRY, { keyOrder })],
    keywords: [keywords(['project', 'keywords'], { keyOrder })],
    urls: [...urlRows(data, project, ['project', 'urls'], { inherited: hidden }), copiedUrlsRow(hidden)],
  };
  const dynamic = textsAt(data, ['project', 'dynamic']);
  return Object.entries(byKey).flatMap(([key, rows]) => (dynamic.includes(key) ? [] : rows));
}

function validate(data: Value): Problem[] {
  if (!isTable(valueAt(data, ['project']))) return [];
  const isEntry = (entry: Value): boolean =>
    isTable(entry) && Object.keys(entry).every((key) => key === 'name' || key === 'email');
  const entries = listOf('a list of tables with only `name` and `email`', isEntry);
  const bothWays =
    listAt(data, ['project', 'dynamic']).includes('version') && valueAt(data, ['project', 'version']) !== undefined;
  return [
    ...unmet(data, ['project'], {
      name: required(textThat('a valid package name', (name) => PYTHON_NAME.grammar.test(name))),
      version: textThat('a PEP 440 version', PEP_440.accepts),
      description: textThat('one line of text', (description) => !description.trim().includes('\n')),
      authors: entries,
      maintainers: entries,
      keywords: TEXTS,
      urls: TABLE,
    }),
    ...(bothWays ? [{ path: ['project', 'version'], message: '`version` is both set and listed in `dynamic`.' }] : []),
  ];
}

export const pyproject: Target = {
  id: 'pyproject',
  kind: 'manifest',
  rank: 10,
  title: 'pyproject.toml',
  file: 'pyproject.toml',
  letter: 'p',
  syntax: toml,
  input: { rank: 1, tables: [['tool', 'somesy']] },
  olderKeys: { file: 'pyproject_toml_file' },
  rows(data: Value, project: Project): Row[] {
    const hasProject = isTable(valueAt(data, ['project']));
    return [
      ...(hasProject ? projectRows(data, project) : []),
      ...(isTable(valueAt(data, POETRY)) ? poetryRows(data, project, hasProject) : []),
    ];
  },
  validate,
  platform: pythonPlatform,
};
