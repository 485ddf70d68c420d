// The roles that someone gains by joining a list of a file, and loses by leaving it.

import { partyFinder } from '../model/identity.js';
import { hasRole, type Party, ROLE_KEYS, type Role } from '../model/people.js';
import { PEOPLE_FIELDS } from '../model/project.js';
import { skipsFile } from '../sync/jobs.js';
import type { Disagreement } from './disagreements.js';
import { recordsIn } from './people.js';
import type { SyncedFile } from './read.js';

const LIST_OF_ROLE = { author: 'authors', maintainer: 'maintainers' } as const;

function names(file: SyncedFile, field: string, party: Party): boolean {
  return recordsIn(file.found, field).some(partyFinder([party]));
}

function isCitation({ target }: SyncedFile): boolean {
  return target?.kind === 'citation';
}

/** Sets whether someone is an author and is cited, in the shortest form: whoever is an author is cited by default. */
function withAuthorship(party: Party, isAuthor: boolean, isCited: boolean): Party {
  const author = isAuthor || (party.author === false ? false : undefined);
  const isStated = isCited !== isAuthor || party.publication_author === isCited;
  return { ...party, author, publication_author: isStated ? isCited : undefined };
}

/** The roles that most people in a list have. */
export type UsualRoles = Pick<Party, 'author' | 'publication_author' | 'maintainer'>;

export function usualRolesOf({ file, field }: Disagreement, colleagues: readonly Party[]): UsualRoles {
  if (colleagues.length === 0) return {};
  const isUsual = (role: Role): boolean =>
    colleagues.filter((other) => hasRole(other, role)).length * 2 > colleagues.length;
  // If the file has a list for a role and someone was not put there, they were not meant to have it.
  const gets = (role: 'author' | 'maintainer'): boolean =>
    isUsual(role) &&
    (field === LIST_OF_ROLE[role] || !recordsIn(file.found, LIST_OF_ROLE[role]).some(partyFinder(colleagues)));
  return {
    author: gets('author'),
    publication_author: isUsual('publication_author'),
    // One person alone shows no custom: most projects start with an author who is also the maintainer.
    maintainer: colleagues.length > 1 && gets('maintainer'),
  };
}

/** Gives someone the role of a list, and the further roles that are `usual` there. */
export function withRolesOf(party: Party, { file, field }: Disagreement, usual: UsualRoles = {}): Party {
  const isAuthor = Boolean(party.author || usual.author) || (field === 'authors' && !isCitation(file));
  const isNewAuthor = isAuthor && !party.author;
  const isCitedByDefault = usual.publication_author ?? party.publication_author !== false;
  const isCited =
    (field === 'authors' && isCitation(file)) ||
    hasRole(party, 'publication_author') ||
    (isNewAuthor && isCitedByDefault);
  return {
    ...withAuthorship(party, isAuthor, isCited),
    maintainer: field === 'maintainers' || usual.maintainer || party.maintainer,
    copyright_holder: field === 'copyright_holders' || party.copyright_holder,
  };
}

/** Takes away the role that put someone into a list. Their other roles stay for as long as a file names them by those. */
export function withoutRole(party: Party, { file, field }: Disagreement, files: readonly SyncedFile[]): Party {
  if (field === 'maintainers') return { ...party, maintainer: undefined };
  if (field === 'copyright_holders') return { ...party, copyright_holder: undefined };
  // npm has its further authors among the contributors, and someone who moves from there to `author` is still one.
  if (field === 'contributors' && (!party.author || names(file, 'authors', party))) return party;

  const isInManifest = (other: SyncedFile): boolean =>
    !isCitation(other) && ['authors', 'contributors'].some((list) => names(other, list, party));
  const isInCitation = (other: SyncedFile): boolean => isCitation(other) && names(other, 'authors', party);
  return field === 'authors' && isCitation(file)
    ? withAuthorship(party, Boolean(party.author) && files.some(isInManifest), false)
    : withAuthorship(party, false, hasRole(party, 'publication_author') && files.some(isInCitation));
}

/** Whether someone who has just lost a role stays in the input. `was` is who they were before. */
export function staysWithoutRole(party: Party, was: Party, files: readonly SyncedFile[]): boolean {
  if (ROLE_KEYS.some((role) => hasRole(party, role))) return true;
  const wasContributorOnly = !ROLE_KEYS.some((role) => hasRole(was, role));
  if (!wasContributorOnly && (party.contribution || party.contribution_types?.length)) return true;
  return files.some((file) => {
    if (skipsFile(party, file)) return PEOPLE_FIELDS.some((list) => names(file, list, party));
    // somesy itself lists people as contributors because of a role, so such an entry is no reason to stay.
    const isOwnEntry = !recordsIn(file.wanted, 'contributors').some(partyFinder([party]));
    const isGenerated = file.target?.template !== undefined || Boolean(was.author);
    return names(file, 'contributors', party) && (isOwnEntry || !isGenerated);
  });
}
