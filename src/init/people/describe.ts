import { groupBy } from '../../group-by.js';
import { joinLists, type Mentions } from '../../interpret/join.js';
import { isAuthor, type PeopleList, type PersonMention } from '../../interpret/mentions.js';
import { classify } from '../../interpret/names.js';
import { loginIn } from '../../interpret/similar-names.js';
import { withValidDetails } from '../../interpret/values.js';
import { findRepeats } from '../../model/identity.js';
import { fullNameKey } from '../../model/identity-keys.js';
import { AFFILIATION_KEYS, fullName, NAME_KEYS, type Party } from '../../model/people.js';
import { preferring } from '../harvest.js';
import type { Person } from '../proposal.js';

/** Lists everyone in the lists once, with the roles that leave the most lists unchanged. */
export function describePeople(lists: readonly PeopleList[], unify: boolean): Person[] {
  const all = lists.flat();
  const [hasManifest, hasCitation] = [all.some(isBuildAuthor), all.some(isCitedAuthor)];
  // The maintainers come from one file, plus those from other files who have no other role. Joining all would give a
  // list that no file has.
  const maintainers = preferring(all, ({ kind }) => kind !== 'citation').find(({ record }) => record.maintainer);
  const people = joinLists(lists).map((mentions): Person => {
    const details = withValidDetails({ ...detailsIn(mentions), ...nameIn(mentions) });
    const isCited = mentions.some(isCitedAuthor);
    const ofTargets = mentions.filter(({ kind }) => kind !== 'witness');
    const maintainer =
      mentions.some(({ file, record }) => record.maintainer && file === maintainers?.file) ||
      (ofTargets.length > 0 && ofTargets.every(({ record }) => record.maintainer && !isAuthor(record)));
    // A sync needs an author. If there is none, a maintainer is the next best choice.
    const isNextBest = hasCitation ? isCited : maintainer;
    const author = hasManifest ? mentions.some(isBuildAuthor) : isNextBest;
    // A team that a manifest names stands for the people who are cited, so it is not added to the citation.
    const staysUncited = hasCitation && !isCited && (!unify || details.kind === 'entity');
    const roles: Party = {
      author: author || undefined,
      maintainer: maintainer || undefined,
      // An author is cited by default, so the key is needed only where the two roles differ.
      publication_author: author && staysUncited ? false : (!author && isCited) || undefined,
    };
    return { party: { ...details, ...roles }, mentions, otherNames: [], skips: [] };
  });
  return withoutDuplicates(withoutSharedEmails(people));
}

function isCitedAuthor({ kind, record }: PersonMention): boolean {
  return kind === 'citation' && isAuthor(record);
}

function isBuildAuthor({ kind, record }: PersonMention): boolean {
  return kind !== 'citation' && Boolean(record.author);
}

/** A name is taken whole from one file. A later file may only show how the same name is split into parts. */
function nameIn(mentions: Mentions): Party {
  const records = mentions.map(({ record }) => record);
  const first = records.find((record) => !loginIn(record)) ?? mentions[0].record;
  const same = records.filter((record) => fullNameKey(record) === fullNameKey(first));
  const record = same.find(({ kind }) => kind) ?? same.find(({ name }) => name?.includes(',')) ?? first;
  const { kind, name, given_names, name_particle, family_names, name_suffix, alias } = classify({
    ...record,
    orcid: records.find(({ orcid }) => orcid)?.orcid,
  });
  return { kind, name, given_names, name_particle, family_names, name_suffix, ...(alias && { alias }) };
}

/** Takes each detail from the first file that has it. An affiliation and its id come from the same file. */
function detailsIn(mentions: Mentions): Party {
  const affiliated = mentions.find(({ record }) => record.affiliation);
  const entries = mentions.flatMap((mention) =>
    Object.entries(mention.record).filter(
      ([key, value]) =>
        value &&
        key !== 'kind' &&
        !NAME_KEYS.includes(key) &&
        (!AFFILIATION_KEYS.includes(key) || mention === affiliated),
    ),
  );
  return Object.fromEntries(entries.reverse());
}

/** Drops an email that several people share. It identifies none of them, and the input allows it for only one. */
function withoutSharedEmails(people: readonly Person[]): Person[] {
  const keyOf = ({ party }: Person): string => `${party.kind} ${party.email?.toLowerCase()}`;
  const users = groupBy(people, keyOf);
  const isShared = (person: Person): boolean =>
    users.get(keyOf(person))?.some(({ party }) => fullName(party) !== fullName(person.party)) ?? false;
  const shared = new Set(people.filter((person) => person.party.email && isShared(person)));
  return people.map((person) =>
    shared.has(person) ? { ...person, party: { ...person.party, email: undefined } } : person,
  );
}

/** Someone who is in one list twice can be in the input only once. */
function withoutDuplicates(people: readonly Person[]): Person[] {
  const repeats = new Set(findRepeats(people.map(({ party }) => party)).map(({ index }) => index));
  return people.filter((_, index) => !repeats.has(index));
}
