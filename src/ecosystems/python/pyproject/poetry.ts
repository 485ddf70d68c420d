import { type Table, tableAt, type Value, valueAt } from '../../../documents/value.js';
import { meansLicense } from '../../../model/license-names.js';
import type { Project } from '../../../model/project.js';
import { PEP_440 } from '../../../model/versions/pep440.js';
import { keywords } from '../../../rows/keywords.js';
import { people } from '../../../rows/people/list.js';
import { fitSummary, ONE_LINE, PYTHON_NAME, packageName, WITHOUT_COMMAS } from '../../../rows/rules.js';
import type { Row } from '../../../rows/target.js';
import { text } from '../../../rows/text.js';
import { version } from '../../../rows/version.js';
import { listedClassifiers, withClassifiers } from '../classifiers.js';
import { POETRY_ENTRY } from './entry.js';
import { labelOf, urlRows } from './urls.js';

export const POETRY = ['tool', 'poetry'];
const CLASSIFIERS = [...POETRY, 'classifiers'];

/** These URLs have a key of their own. All others are in the table `urls`. */
const URL_KEYS = ['homepage', 'repository', 'documentation'] as const;
const keyOrder = [
  'name',
  'version',
  'description',
  'license',
  'authors',
  'maintainers',
  'readme',
  ...URL_KEYS,
  'keywords',
];

/** With this plug-in, Poetry's version is a placeholder, and a version in `[project]` would hide the computed one. */
export function hasComputedVersion(data: Value): boolean {
  return valueAt(data, ['tool', 'poetry-dynamic-versioning', 'enable']) === true;
}

export function poetryRows(data: Value, project: Project, hasProjectTable: boolean): Row[] {
  const onlyIfPresent = hasProjectTable || valueAt(data, [...POETRY, 'package-mode']) === false;
  const rules = { keyOrder, onlyIfPresent };
  // If such a URL is under a label in `urls` instead of its own key, it stays there.
  const urls = tableAt(data, [...POETRY, 'urls']);
  const ownKeys = URL_KEYS.filter(
    (key) => valueAt(data, [...POETRY, key]) !== undefined || !labelOf(urls, key, project),
  );
  const labelled = urlRows(data, project, [...POETRY, 'urls'], { onlyIfPresent });
  const license = text('license', [...POETRY, 'license'], { ...rules, same: meansLicense });
  return [
    packageName([...POETRY, 'name'], { ...PYTHON_NAME, ...rules }),
    ...(hasComputedVersion(data) ? [] : [version([...POETRY, 'version'], PEP_440, { ...rules, required: true })]),
    text('description', [...POETRY, 'description'], { ...ONE_LINE, fit: fitSummary, ...rules }),
    withClassifiers(license, listedClassifiers(data, CLASSIFIERS), CLASSIFIERS),
    people('author', [...POETRY, 'authors'], POETRY_ENTRY, { ...rules, required: true }),
    people('maintainer', [...POETRY, 'maintainers'], POETRY_ENTRY, rules),
    ...ownKeys.map((key) => text(key, [...POETRY, key], rules)),
    keywords([...POETRY, 'keywords'], { ...rules, limit: WITHOUT_COMMAS }),
    ...labelled.filter(({ field }) => !ownKeys.some((key) => key === field)),
  ];
}

/** Poetry's URLs by label. The table is empty if `[project.urls]` exists, because Poetry then ignores its own. */
export function poetryUrls(data: Value): Table {
  if (Object.keys(tableAt(data, ['project', 'urls'])).length > 0) return {};
  const own = URL_KEYS.map((key) => [key, valueAt(data, [...POETRY, key])]).filter(([, url]) => url);
  return { ...Object.fromEntries(own), ...tableAt(data, [...POETRY, 'urls']) };
}
