import { groupBy } from '../group-by.js';
import { namesNoOne } from './names.js';
import { authorText, readAuthor } from './paper.js';
import { fullName, goesByAlias, type Party } from './people.js';

/** `The Tide Consortium` and `Example, Inc.` are no people, even without their braces. */
const ORGANISATION =
  /^[^,]* (?:collaboration|consortium|team|developers|community|project|committee|institute|university|foundation)$|, (?:inc|ltd|llc)\.?$/i;

/** Who an author of a paper is, as far as the text alone shows it. */
export function authorIn(text: string): Party {
  const isWhole = !text.startsWith('{') && (ORGANISATION.test(text) || namesNoOne(text));
  return isWhole ? { kind: 'entity', name: text } : readAuthor(text);
}

/** `Doe, J. and Roe, S.`, as BibTeX has a whole list. */
export function namesSeveral(text: string): boolean {
  return text.includes(' and ') && authorIn(text).kind === 'person';
}

/** Addresses and affiliations change, and the paper's may be others than today's. */
export function nameAndOrcid(party: Party): Party {
  const { kind, name, given_names, name_particle, family_names, name_suffix, orcid } = party;
  const alias = goesByAlias(party) ? party.alias : undefined;
  return { kind, name, given_names, name_particle, family_names, name_suffix, alias, orcid };
}

/** A reader of a paper's authors. The team knows what a text does not say: `Gabriel García Márquez` has two family names. */
export function authorReader(team: readonly Party[]): (text: string) => Party {
  const [byName, byText] = [fullName, authorText].map((toText) => groupBy(team, toText));
  return (text: string): Party => {
    const [member, secondMatch] = byName?.get(text) ?? byText?.get(text) ?? [];
    return member && !secondMatch ? nameAndOrcid(member) : authorIn(text);
  };
}
