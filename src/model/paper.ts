import { GENERATION } from './names.js';
import { fullName, type Party, surname } from './people.js';

// The authors of a paper are texts, in the forms of BibTeX: https://ctan.org/pkg/bibtex (btxdoc, "Helpful Hints").

/** Reads `Family, Given`, `Family, Jr., Given`, `Given Family` or `{An organisation}`. */
export function readAuthor(text: string): Party {
  const name = /^\{(.+)\}$/.exec(text)?.[1];
  if (name) return { kind: 'entity', name };
  const [family = '', ...rest] = text.split(',').map((part) => part.trim());
  const name_suffix = rest.find((part) => GENERATION.test(part));
  const given = rest.filter((part) => part && part !== name_suffix).join(', ');
  const words = family.split(/\s+/);
  const last = words.length - 1;
  // Words in lower case are a particle, such as `van`. In a name without a comma, the given names end before it.
  const start = given ? 0 : words.findIndex((word, index) => index === last || isLowerCase(word));
  const end = words.findIndex((word, index) => index === last || (index >= start && !isLowerCase(word)));
  return {
    kind: 'person',
    given_names: given || words.slice(0, start).join(' ') || undefined,
    name_particle: words.slice(start, end).join(' ') || undefined,
    family_names: words.slice(end).join(' ') || undefined,
    name_suffix,
  };
}

function isLowerCase(word: string): boolean {
  return word === word.toLowerCase() && word !== word.toUpperCase();
}

/** The reverse of `readAuthor`. */
export function authorText(party: Party): string {
  if (party.kind === 'entity') return `{${fullName(party)}}`;
  const parts = [surname(party), party.name_suffix, party.given_names];
  return party.family_names && party.given_names ? parts.filter(Boolean).join(', ') : fullName(party);
}

/** The first and the last page of `12-34`, `12--34` or `12–34`. Any other text is taken as the first page. */
export function pageRange(pages: string): { first: string; last: string | undefined } {
  const [, first = pages, last] = /^([^\s\u2013-]+)\s*(?:-{1,2}|\u2013)\s*([^\s\u2013-]+)$/.exec(pages) ?? [];
  return { first, last };
}

/** Writes a range of pages with `dash` between the first and the last page. */
export function pagesWith(dash: string, pages: string): string {
  const { first, last } = pageRange(pages);
  return last ? first + dash + last : first;
}
