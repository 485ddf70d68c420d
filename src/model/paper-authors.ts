import { groupBy } from '../group-by.js';
import { namesNoOne } from './names.js';
import { authorText, readAuthor } from './paper.js';
import { fullName, goesByAlias, type Party } from './people.js';

/** Names such as `The Tide Consortium` and `Example, Inc.` are organisations, even if they are not in braces. */
const ORGANISATION =
  /^[^,]* (?:collaboration|consortium|team|developers|community|project|committee|institute|university|foundation)$|, (?:inc|ltd|llc)\.?$/i;

/** Reads an author of a paper from the text alone, without looking at the people of the input. */
export function authorIn(text: string): Party {
  const isWhole = !text.startsWith('{') && (ORGANISATION.test(text) || namesNoOne(text));
  return isWhole ? { kind: 'entity', name: text } : readAuthor(text);
}

/** Whether the text is a whole list in the style of BibTeX, such as `Doe, J. and Roe, S.`. */
export function namesSeveral(text: string): boolean {
  return text.includes(' and ') && authorIn(text).kind === 'person';
}

/** Only the name and ORCID of a person. The address and affiliation may have changed since the paper was written. */
export function nameAndOrcid(party: Party): Party {
  const { kind, name, given_names, name_particle, family_names, name_suffix, orcid } = party;
  const alias = goesByAlias(party) ? party.alias : undefined;
  return { kind, name, given_names, name_particle, family_names, name_suffix, alias, orcid };
}

/**
 * Makes a function that reads an author of a paper, and prefers a member of the team with that name. The input knows
 * more than the text shows, for example that `Gabriel García Márquez` has two family names.
 */
export function authorReader(team: readonly Party[]): (text: string) => Party {
  const [byName, byText] = [fullName, authorText].map((toText) => groupBy(team, toText));
  return (text: string): Party => {
    const [member, secondMatch] = byName?.get(text) ?? byText?.get(text) ?? [];
    return member && !secondMatch ? nameAndOrcid(member) : authorIn(text);
  };
}
