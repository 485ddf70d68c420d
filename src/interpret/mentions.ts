import { fullNameKey } from '../model/identity-keys.js';
import { isNobody, splitTail } from '../model/names.js';
import { fullName, isEmail, type Party } from '../model/people.js';
import { oneLine } from '../model/text.js';
import type { Target } from '../rows/target.js';
import { separate, withoutRemark } from './names.js';

/** One entry of one list of people. */
export interface PersonMention {
  /** The file, or whatever else the list is from. */
  readonly file: string;
  readonly kind: Target['kind'] | 'witness';
  /** The name as it stands there. */
  readonly spelling: string;
  readonly record: Party;
}

/** The entries of one list are different people. */
export type PeopleList = readonly PersonMention[];

export function isAuthor({ author, publication_author }: Party): boolean {
  return Boolean(author || publication_author);
}

/** `wholeNames` are the keys of names that some file shows to be one person's, whatever commas they have. */
export function peopleListOf(
  file: string,
  kind: PersonMention['kind'],
  records: readonly Party[],
  wholeNames: ReadonlySet<string> = new Set(),
): PeopleList {
  const mentions = records
    .flatMap((record) => (wholeNames.has(fullNameKey(record)) ? [record] : separate(record)))
    .map((record) => ({ file, kind, spelling: fullName(record), record: withoutMisleading(withoutRemark(record)) }))
    .filter(({ record }) => fullName(record) !== '' && !isNobody(fullName(record)));
  // The very same entry twice is a slip, and the input could not tell the two apart.
  return [...new Map(mentions.map((mention) => [JSON.stringify(mention.record), mention])).values()];
}

/**
 * Removes the details that would mislead the matching: a handle or a link in place of a name, `et al.`, or a disguised
 * email address.
 */
function withoutMisleading(record: Party): Party {
  const stated: Party = Object.fromEntries(Object.entries(record).filter(([, value]) => value));
  const name = record.name && !/^(?:\w+: ?)?@|^https?:/.test(record.name) ? oneLine(record.name) : undefined;
  return {
    ...stated,
    name: name && record.kind !== 'entity' ? splitTail(name)[0] : name,
    email: record.email && isEmail(record.email) ? record.email : undefined,
  };
}

/** Whether an entry that was read from a file belongs to the list of that name. */
export const PEOPLE_LISTS: Readonly<Record<string, (record: Party) => boolean>> = {
  authors: isAuthor,
  maintainers: ({ maintainer }: Party): boolean => Boolean(maintainer),
  contributors: (record: Party): boolean => !isAuthor(record) && !record.maintainer && !record.copyright_holder,
  copyright_holders: ({ copyright_holder }: Party): boolean => Boolean(copyright_holder),
};
