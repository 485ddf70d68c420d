import { json } from '../../documents/json/syntax.js';
import { isTable, listAt, type Table, tableAt, textAt, type Value, valueAt } from '../../documents/value.js';
import type { Party } from '../../model/people.js';
import { partiesOf, type TextField } from '../../model/project.js';
import { repositoryPage, sameRepository } from '../../model/url.js';
import { NPM_SEMVER } from '../../model/versions/semver.js';
import { keywords } from '../../rows/keywords.js';
import { people } from '../../rows/people/list.js';
import { holderOf, person } from '../../rows/people/single.js';
import { packageName, samePackageName } from '../../rows/rules.js';
import { type Format, type Platform, type Problem, type Row, type TargetFile, Unfit } from '../../rows/target.js';
import { type TextRules, text } from '../../rows/text.js';
import { checkKeys, TEXT, textThat } from '../../rows/validate.js';
import { version } from '../../rows/version.js';
import { NPM_ENTRY } from './entry.js';

const keyOrder = [
  ...['name', 'version', 'description', 'keywords', 'homepage', 'bugs', 'repository', 'license'],
  ...['author', 'contributors', 'maintainers'],
];

/**
 * Release tools replace these placeholders when they publish. `0.0.0-dev` is not listed, as it may be a real first
 * version.
 */
const PLACEHOLDER = /^0\.0\.0-(?:development|placeholder|semantic[a-z-]*)$/i;

const NAME = packageName(['name'], {
  keyOrder,
  grammar: /^(?=.{1,214}$)(?:@[a-z\d][a-z\d._-]*\/)?[a-z\d][a-z\d._-]*$/,
  reason: 'an npm package name has only lower-case letters, digits, `.`, `_` and `-`',
  fit(name: string, found: string | undefined): string | Unfit {
    const scope = found?.startsWith('@') ? found.slice(0, found.indexOf('/') + 1) : '';
    const scoped = name.startsWith('@') ? name : scope + name;
    // The module is loaded here, because a run that is in sync never needs it.
    return scoped !== found && process.getBuiltinModule('node:module').builtinModules.includes(scoped)
      ? new Unfit('a module of Node.js has this name')
      : scoped;
  },
  same: (found: string, wanted: string): boolean =>
    found.startsWith('@') === wanted.startsWith('@') && samePackageName(found, wanted),
});

function versionRow(onlyIfPresent: boolean): Row {
  return version(['version'], NPM_SEMVER, {
    keyOrder,
    onlyIfPresent,
    isIndirect: (found) => PLACEHOLDER.test(found),
  });
}

/** `npm pkg fix` shortens a link to a folder to the URL of the repository, so that counts as the same. */
function sameRepositoryOrTop(found: string, wanted: string): boolean {
  return sameRepository(found, wanted) || sameRepository(found, wanted.replace(/(?:\/-)?\/tree\/.*/, ''));
}

/** The row for a key that holds a text, or a table with the text under `inner`. A new key gets the form of `shape`. */
function textOrInner(
  data: Table,
  field: TextField,
  [key, inner]: [string, string],
  { shape, ...rules }: TextRules,
): Row {
  return isTable(data[key])
    ? text(field, [key, inner], { keyOrder, ...rules })
    : text(field, [key], { keyOrder, shape, ...rules });
}

function rows(data: Value): Row[] {
  if (!isTable(data) || (data.name === undefined && Object.keys(data).length > 0)) return [];
  return [
    NAME,
    versionRow(data.private === true),
    text('description', ['description'], { keyOrder }),
    keywords(['keywords'], { keyOrder }),
    text('homepage', ['homepage'], { keyOrder }),
    textOrInner(data, 'issues', ['bugs', 'url'], { wrapper: ['bugs'], shape: (url) => ({ url }) }),
    textOrInner(data, 'repository', ['repository', 'url'], {
      removes: ['repository'],
      shape: (url) => ({ type: 'git', url }),
      same: sameRepositoryOrTop,
      read: repositoryPage,
    }),
    textOrInner(data, 'license', ['license', 'type'], { isIndirect: (found) => /^SEE LICEN[CS]E IN /.test(found) }),
    // Someone who moves between `author` and `contributors` keeps the details of their entry.
    person('author', ['author'], NPM_ENTRY, { keyOrder, spares: () => listAt(data, ['contributors']) }),
    people('contributor', ['contributors'], NPM_ENTRY, {
      keyOrder,
      members: contributors,
      holdsAuthors: true,
      spares: () => listAt(data, ['author']),
    }),
    people('maintainer', ['maintainers'], NPM_ENTRY, { keyOrder }),
  ];
}

/** The authors who do not fit into `author`, followed by the contributors. */
function contributors(file: TargetFile): Party[] {
  const { project, data, skips } = file;
  const author = valueAt(data, ['author']);
  const holdsAllAuthors = skips('authors') || Array.isArray(author);
  const holder = holdsAllAuthors ? undefined : holderOf(file, 'author', author, NPM_ENTRY);
  const authors = holdsAllAuthors ? [] : partiesOf(project, 'author').filter((party) => party !== holder);
  return [...authors, ...partiesOf(project, 'contributor')];
}

function platform(data: Value): Platform {
  const namesIn = (key: string): string[] => Object.keys(tableAt(data, [key]));
  const optional = ['devDependencies', 'peerDependencies', 'optionalDependencies'].flatMap(namesIn);
  return {
    language: optional.includes('typescript') ? 'TypeScript' : 'JavaScript',
    runtime: 'Node.js',
    requirements: namesIn('dependencies').map((name) => ({ name, version: textAt(data, ['dependencies', name]) })),
    optional,
  };
}

export const PACKAGE_JSON_FORMAT: Format = {
  syntax: json,
  rows,
  validate: (data: Value): Problem[] =>
    checkKeys(data, [], {
      name: TEXT,
      version: textThat('a SemVer version', NPM_SEMVER.accepts),
      description: TEXT,
    }),
  platform,
};
