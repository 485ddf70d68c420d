// What to write instead of a key that the schema does not know.

import { nearest } from '../diagnostics/suggest.js';
import { toml } from '../documents/toml/syntax.js';
import type { Path } from '../documents/value.js';
import { hyphenated } from '../model/project.js';
import type { Target } from '../rows/target.js';
import type { InputFile } from './discover.js';
import { pairIn, tableIn } from './notation.js';
import { inputSchema } from './schema.js';
import { isTableAt, keysAt } from './schema-parts.js';

const PEOPLE: Path = ['project', 'people', 0];

/** The tables in which a misplaced key is looked for, the likeliest first. */
const TABLES: readonly Path[] = [
  [],
  ['project'],
  ['config'],
  PEOPLE,
  ['project', 'paper'],
  ['project', 'funding', 0],
  ['config', 'extra', 0],
];

/** What other formats call our keys. A word counts in each table that has the key, and the first key wins. */
const SYNONYMS: Readonly<Record<string, readonly string[]>> = {
  project: ['package', 'metadata'],
  config: ['settings', 'options'],
  description: ['summary'],
  homepage: ['url', 'website'],
  repository: ['source', 'repositorycode', 'coderepository', 'git', 'github'],
  documentation: ['docs', 'doc'],
  issues: ['bugs', 'bugtracker', 'bugreports', 'issuetracker', 'tracker'],
  keywords: ['tags', 'topics'],
  date_released: ['releasedate', 'released', 'datepublished'],
  paper: ['citation', 'preferredcitation', 'publication'],
  funding: ['grants', 'grant', 'funders'],
  entities: ['organisations', 'organizations', 'entity'],
  people: ['person', 'persons'],
  given_names: ['firstname', 'firstnames', 'first', 'forename', 'middlename'],
  family_names: ['lastname', 'lastnames', 'last', 'surname'],
  website: ['url', 'homepage', 'web'],
  affiliation: ['organisation', 'organization', 'institution', 'institute', 'company', 'employer'],
  alias: ['github', 'username', 'login', 'nickname'],
  tel: ['phone', 'telephone'],
  post_code: ['zip', 'zipcode'],
  maintainer: ['contact'],
  issue: ['number'],
  funder: ['name'],
  award: ['grant', 'number', 'id'],
  version_from: ['versionfile', 'versionsource'],
  file: ['path'],
  pattern: ['regex', 'search'],
};

/** The role that is meant by a key such as `authors`. */
const ROLE_KEY = /^(author|maintainer|contributor|creator)s?$/;

/** The remedy for the unknown `key` in the table at `table`. */
export function remedyForKey(file: InputFile, targets: readonly Target[], table: Path, key: string): string {
  const schema = inputSchema(targets);
  const known = keysAt(schema, table);
  const word = key.toLowerCase().replace(/[_ ]/g, '');
  const synonym = known.find((name) => Object.hasOwn(SYNONYMS, name) && SYNONYMS[name]?.includes(word));
  const home = TABLES.find((other) => keysAt(schema, other).includes(key));
  const meant = synonym ?? nearest(key, known);
  const isConfig = table[0] === 'config';
  const guess = meant && `Did you mean \`${isConfig ? meant : hyphenated(meant)}\`?`;

  const aboutTarget = isConfig && table.length === 1 && !home && !synonym && remedyForTargetKey(file, targets, key);
  if (aboutTarget) return aboutTarget;
  if (table.length < 2 && ROLE_KEY.test(word)) return remedyForRole(file, word);
  if (!home) return guess ?? remedyForGroup(file, word, known);
  const path = [...home, key];
  if (isTableAt(schema, path)) return `Write it as ${tableIn(file, path)}.`;
  if (isTableAt(schema, [...path, 0])) return `Write it as ${tableIn(file, [...path, 0])}.`;
  // In TOML, a key that is added at the end of the file lands in the last table, which is often a person.
  const place = `${file.draft.syntax === toml ? 'directly below' : 'into'} ${tableIn(file, home)}`;
  if (!synonym) return `Move it ${place}.`;
  return home.join() === 'project' ? `${guess} If it is the project's, move it ${place}.` : `${guess}`;
}

function remedyForRole(file: InputFile, word: string): string {
  const role = word.startsWith('maintainer') ? 'maintainer' : 'author';
  const mark = word.startsWith('contributor') ? '' : `, and set ${pairIn(file, role, true)}`;
  return `List each person in ${tableIn(file, PEOPLE)} with \`given-names\` and \`family-names\`${mark}.`;
}

/** Other formats have one key for what the input spreads over several. */
function remedyForGroup(file: InputFile, word: string, known: readonly string[]): string {
  if (/^roles?$/.test(word) && known.includes('author')) {
    return `Give each role a key, such as ${pairIn(file, 'author', true)} or ${pairIn(file, 'maintainer', true)}.`;
  }
  if (/^(?:urls|links)$/.test(word) && known.includes('homepage')) {
    return 'Give each address a key: `homepage`, `repository`, `documentation`, `issues` or `changelog`.';
  }
  return 'Remove it. `somesy schema` describes every key.';
}

/** For a key of `config` that is about a target, such as `cargo_file`, `no_sync_citation` or `sync_cff`. */
function remedyForTargetKey(file: InputFile, targets: readonly Target[], key: string): string | undefined {
  const [, verb, name = '', noun] = /^((?:no_sync|no|sync|skip|disable)_)?(.*?)(_files?|_path)?$/s.exec(key) ?? [];
  const id = targetCalled(targets, name)?.id;
  if (id === undefined) {
    const isMisspelt = nearest(name, idsOf(targets)) !== undefined;
    return (verb === 'no_sync_' || noun === '_file') && !isMisspelt ? listOfIds(targets) : undefined;
  }
  return noun
    ? `Did you mean \`${id}_file\`?`
    : `To leave that file alone, write ${pairIn(file, `no_sync_${id}`, true)}.`;
}

/** The target that is meant by its id or by the name of its file, as `rust` is by "cargo" and by "Cargo.toml". */
function targetCalled(targets: readonly Target[], name: string): Target | undefined {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const wanted = wordsOf(name).join('');
  const [first, ...others] = targets.filter(({ title }) => wordsOf(title)[0] === wanted);
  const exact = targets.find(({ id, title }) => [id, title].some((text) => wordsOf(text).join('') === wanted));
  // "package" could be package.json or package.xml.
  return exact ?? (others.length === 0 ? first : undefined);
}

/** The remedy for a `name` in `skip` that is neither the id of a target nor a path. */
export function remedyForTargetId(targets: readonly Target[], name: string): string {
  const id = targetCalled(targets, name)?.id ?? nearest(name, idsOf(targets));
  return id ? `Did you mean \`${id}\`?` : `Name a target, or a path such as "./${name}". ${listOfIds(targets)}`;
}

function idsOf(targets: readonly Target[]): string[] {
  return targets.map(({ id }) => id);
}

function listOfIds(targets: readonly Target[]): string {
  return `The ids of the targets are ${idsOf(targets).join(', ')}.`;
}
