import type { Store } from '../../drafts/store.js';
import { joinLists } from '../../interpret/join.js';
import { isAuthor, type PeopleList, type PersonMention, peopleListOf } from '../../interpret/mentions.js';
import { loginIn, wordsOf } from '../../interpret/similar-names.js';
import { fullName, type Party } from '../../model/people.js';
import type { Finding } from '../harvest.js';
import type { Origin } from '../origins.js';
import { committersOf } from '../repository.js';
import type { Testimony } from '../witnesses/hear.js';
import { type Part, usualAuthors } from '../workspace.js';
import { namesAuthors, peopleLists } from './lists.js';

/** What stands for a file in the mentions that come from the history. */
export const GIT = 'git';

const DETAILS = ['orcid', 'affiliation', 'email', 'website', 'alias', 'contribution_types'] as const;

interface Sources {
  /** Of the working folder, the most trusted first. */
  readonly findings: readonly Finding[];
  readonly packages: readonly Part[];
  readonly witnesses: readonly Testimony<Party>[];
  readonly repository: string | undefined;
}

/**
 * The lists of people to join. The authors come from the first of these that names any: the targets, the packages in
 * subfolders, a witness, and git. The other witnesses only add details and contributors.
 */
export function gatherPeople(store: Store, sources: Sources): { lists: PeopleList[]; origins: Origin[] } {
  let known: Party[] | undefined;
  // Reading the whole history takes long, and most projects do without it.
  const committers = (): Party[] => {
    known ??= committersOf(store.cwd);
    return known;
  };
  const named = peopleLists(sources.findings);
  const found = named.some(namesAuthors) ? named : [...peopleLists(usualAuthors(sources.packages)), ...named];
  const stated = found.map((list) => list.map((mention) => asCompanyIfOwner(mention, sources.repository, committers)));
  const witnessed = sources.witnesses.map(({ file, items }) => peopleListOf(file, 'witness', items));
  const leading = stated.some(namesAuthors) ? undefined : witnessed.find(namesAuthors);
  const listed = leading ? [leading, ...stated] : stated;
  // Those who commit a dataset have often only packaged what others collected.
  const asksGit = !listed.some(namesAuthors) && !sources.findings.some(({ says }) => says.type === 'dataset');
  // Git may know one person under several names. Each gets a list of its own, so that they can be joined.
  const fromGit = (asksGit ? mainCommitters(committers()) : []).map((record) => peopleListOf(GIT, 'witness', [record]));
  const base = [...listed, ...fromGit];
  const further = detailsAndContributors(
    base,
    witnessed.filter((list) => list !== leading),
  );
  const realNames = fromGit.length > 0 ? [] : realNamesOf([...base, ...further], committers);
  const origins: Origin[] = [
    ...(leading?.[0] ? [{ field: 'authors', source: leading[0].file }] : []),
    ...further.flatMap(([first]) => (first ? [{ field: 'details of people', source: first.file }] : [])),
    ...(fromGit.length > 0 ? [{ field: 'authors', source: GIT, isGuess: true }] : []),
    ...realNames.flat().map(({ record }) => ({ field: `name of ${record.alias}`, source: GIT, isGuess: true })),
  ];
  return { lists: [...base, ...further, ...realNames], origins };
}

/**
 * The committers who have a fair share of the commits. If some committers have names, a bare login is often one of them
 * on another machine. So it counts only as a contributor, unless it has the most commits.
 */
function mainCommitters(committers: readonly Party[]): Party[] {
  const main = committers.filter(isAuthor);
  const isAnyNamed = main.some(({ name }) => name);
  return main.map((party, index) => (party.name || index === 0 || !isAnyNamed ? party : { ...party, author: false }));
}

/** Of the witnesses' lists, the entries that add a contributor, or a detail to someone whom `base` has. */
function detailsAndContributors(base: readonly PeopleList[], witnessed: readonly PeopleList[]): PeopleList[] {
  if (witnessed.length === 0) return [];
  const inBase = new Set(base.flat());
  const telling = new Set(
    joinLists([...base, ...witnessed]).flatMap((mentions) => {
      const known = mentions.filter((mention) => inBase.has(mention)).map(({ record }) => record);
      const addsDetail = ({ record }: PersonMention): boolean =>
        DETAILS.some((key) => record[key] && !known.some((other) => other[key])) ||
        (!loginIn(record) && known.every(loginIn));
      const isListed = known.length > 0 || mentions.some(({ record }) => !isAuthor(record));
      return isListed ? mentions.filter((mention) => known.length === 0 || addsDetail(mention)) : [];
    }),
  );
  return witnessed.map((list) =>
    list
      .filter((mention) => telling.has(mention))
      .map((mention) => ({ ...mention, record: { ...mention.record, author: undefined } })),
  );
}

/** The names under which those authors commit whom a manifest gives only by their login. */
function realNamesOf(lists: readonly PeopleList[], committers: () => readonly Party[]): PeopleList[] {
  const isLogin = ({ kind, record }: PersonMention): boolean => kind !== 'citation' && Boolean(loginIn(record));
  if (!lists.some((list) => list.some((mention) => isLogin(mention) && isAuthor(mention.record)))) return [];
  return joinLists(lists).flatMap((mentions) => {
    const [{ record }] = mentions;
    if (!mentions.every(isLogin) || !isAuthor(record) || record.kind === 'entity') return [];
    const [alias, email] = [fullName(record), record.email];
    // A team's mailbox may be shared, so the email counts only if the login has a part of the name in it.
    const isPartOfLogin = (word: string): boolean => word.length > 2 && alias.toLowerCase().includes(word);
    const isSame = (other: Party): boolean =>
      other.alias?.toLowerCase() === alias.toLowerCase() ||
      (email !== undefined && other.email === email && wordsOf(other).some(isPartOfLogin));
    const name = committers().find(isSame)?.name;
    return name ? [peopleListOf(GIT, 'witness', [{ name, alias, email }])] : [];
  });
}

/**
 * "Example Robotics" reads like a person, but is a company if it owns the repository `example-robotics/tool`. People
 * own repositories under their names too, so nothing may speak for a person, and nobody may commit under that name.
 */
function asCompanyIfOwner(
  mention: PersonMention,
  repository: string | undefined,
  committers: () => readonly Party[],
): PersonMention {
  const { kind, orcid, affiliation, email = '', website = '' } = mention.record;
  if (kind || orcid || affiliation || !repository) return mention;
  const words = wordsOf(mention.record);
  const ownerWords = wordsOf({ name: repository.split('/')[3] ?? '' });
  if (words.length < 2 || words.join('') !== ownerWords.join('')) return mention;
  const [mailbox = '', domain = ''] = email.toLowerCase().split('@');
  const hasOwnDomain = [domain, website.split('/')[2] ?? ''].some(
    (host) => host.replaceAll('-', '').split('.').at(-2) === words.join(''),
  );
  const isTheirs = (other: Party): boolean =>
    wordsOf(other)
      .join('')
      .includes(words.at(-1) ?? '');
  const isPerson = words.some((word) => mailbox.includes(word)) || committers().some(isTheirs);
  const isCompany = !isPerson && (hasOwnDomain || ownerWords.length > 1);
  return isCompany ? { ...mention, record: { ...mention.record, kind: 'entity' } } : mention;
}
