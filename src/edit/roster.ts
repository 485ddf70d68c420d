// What `people add` and `people remove` do to the list of people.

import { fail } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggest.js';
import { partyFinder } from '../model/identity.js';
import { emailKey, idKey } from '../model/identity-keys.js';
import { nameKey } from '../model/names.js';
import { fullName, type GivenRole, hasRole, orcidUrl, type Party } from '../model/people.js';
import { quote } from '../model/text.js';
import type { PartyEdit } from './people.js';

/** The list with someone new at its end. Someone who is there already gains the details and the roles. */
export function withParty(edits: readonly PartyEdit[], record: Party, roles: readonly GivenRole[]): PartyEdit[] {
  const known = matchingParty(edits, record);
  if (!known) return [...edits, { party: withRoles(record, roles.length > 0 ? roles : ['author']) }];
  if (known.author && roles.length === 1 && roles[0] === 'contributor') {
    const remedy = `Run \`somesy people remove ${quote(fullName(known))} --role author\`.`;
    fail('usage', `${quote(fullName(known))} is an author, and a contributor is someone who is not.`, remedy);
  }
  // To state a contributor's ORCID is not to make them an author.
  const isBare = roles.length === 0 && !record.orcid && !record.affiliation;
  const party = withRoles(withDetails(known, record), isBare ? ['author'] : roles);
  return edits.map((edit) => (edit.party === known ? { ...edit, party } : edit));
}

function isNamed(party: Party, name: string): boolean {
  return [fullName(party), party.alias, ...(party.other_names ?? [])].some(
    (own) => own && nameKey(own) === nameKey(name),
  );
}

/** Fails where the record could be meant for someone else than the one whom it matches. */
function matchingParty(edits: readonly PartyEdit[], record: Party): Party | undefined {
  const parties = edits.map(({ party }) => party);
  const name = fullName(record);
  const known = partyFinder(parties)(record);
  if (!known) return undefined;
  const sharesId = [idKey, emailKey].some((keyOf) => keyOf(record) !== '' && keyOf(record) === keyOf(known));
  if (sharesId && !isNamed(known, name)) {
    const message = `${quote(fullName(known))} has this email or ORCID already.`;
    fail(
      'duplicate-person',
      message,
      'If that is the same person, use that name, or first change it in your list of people.',
    );
  }
  if (!sharesId && parties.filter((party) => isNamed(party, name)).length > 1) {
    fail('usage', `Several people are called ${quote(name)}.`, 'Add the email or the ORCID of the one you mean.');
  }
  return known;
}

function withDetails(party: Party, { email = party.email, orcid = party.orcid, affiliation }: Party): Party {
  const { affiliations } = party;
  const isKnown =
    !affiliation || affiliation === party.affiliation || affiliations?.some(({ name }) => name === affiliation);
  if (isKnown) return { ...party, email, orcid };
  // A list gains an entry. A single affiliation is replaced, and its ROR id goes with it.
  const place = affiliations
    ? { affiliations: [...affiliations, { name: affiliation }] }
    : { affiliation, affiliation_rorid: undefined };
  return { ...party, email, orcid, ...place };
}

/** A contributor is whoever is no author, so that role has no key. */
function withRoles(party: Party, roles: readonly GivenRole[]): Party {
  const gained = roles.filter((role) => role !== 'contributor' && !hasRole(party, role));
  return { ...party, ...Object.fromEntries(gained.map((role) => [role, true])) };
}

/** The list without the one whom `text` names, by name, email or ORCID. With `roles`, they lose only those. */
export function withoutParty(edits: readonly PartyEdit[], text: string, roles: readonly GivenRole[]): PartyEdit[] {
  const meant = onlyOneCalled(edits, text);
  const party = roles.length > 0 ? withoutRoles(meant, roles) : undefined;
  if (!party) return edits.filter((edit) => edit.party !== meant);
  return edits.map((edit) => (edit.party === meant ? { ...edit, party } : edit));
}

function onlyOneCalled(edits: readonly PartyEdit[], text: string): Party {
  const parties = edits.map(({ party }) => party);
  const orcid = orcidUrl(text);
  const isMeant = (party: Party): boolean =>
    orcid
      ? party.orcid === orcid
      : isNamed(party, text) || (text !== '' && emailKey(party) === emailKey({ email: text }));
  const [first, ...others] = parties.filter(isMeant);
  if (!first) {
    const remedy = suggest(text, parties.map(fullName), '`somesy people` lists everyone.', quote);
    return fail('usage', `Nobody in the project has the name, email or ORCID ${quote(text)}.`, remedy);
  }
  if (others.length === 0) return first;
  const names = [first, ...others].map(
    (party) => `${fullName(party)} (${party.orcid ?? party.email ?? party.affiliation})`,
  );
  return fail('usage', `${quote(text)} fits several people: ${names.join(', ')}.`, 'Give the email or the ORCID.');
}

/** `undefined` for a contributor who has no other role, and so leaves. */
function withoutRoles(party: Party, roles: readonly GivenRole[]): Party | undefined {
  const name = quote(fullName(party));
  const lacking = roles.find((role) => !hasRole(party, role));
  if (lacking) fail('usage', `${name} does not have the role ${lacking}.`, '`somesy people` lists the roles.');
  const loses = (role: GivenRole): boolean => roles.includes(role);
  const author = loses('author') ? undefined : party.author;
  const maintainer = loses('maintainer') ? undefined : party.maintainer;
  // An author is cited unless the input says otherwise.
  const publication_author = loses('publication_author') ? author && false : party.publication_author;
  if (!loses('contributor')) return { ...party, author, maintainer, publication_author };
  if (!maintainer && !publication_author && !party.copyright_holder) return undefined;
  const message = `${name} has another role, and everyone who is listed and is not an author counts as a contributor.`;
  return fail('usage', message, 'Leave out --role to remove them altogether.');
}
