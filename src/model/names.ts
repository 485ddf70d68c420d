import { joinWords, type Party, surname } from './people.js';

/** These endings may follow a comma in a name that is not of the form `Family, Given`, as in `Example, Inc.`. */
const SUFFIX = /^(?:[js]r|ii|iii|iv|ph\.?d|inc|ltd|llc|pbc|gmbh|e\.? ?v)\.?$/i;
/** The suffixes that are a part of a person's name. */
export const GENERATION = /^(?:[JS]r\.?|II|III|IV)$/;
/** This must be in capitals, because `Md.` is a given name. */
const MEDICAL_DEGREE = /^(?:MD|M\.D\.)$/;
const AND_OTHERS =
  /(?:,?\s+(?:and|&)\s+(?:(?:the|all|other|many)\s+)*(?:\S+\s+)?(?:contributors|others|collaborators)|,?\s+et\.? al\.?)\.?$/i;
const UNNAMED =
  /^(?:(?:and |& )?(?:(?:all|other|many|various|the) )*(?:contributors|others|(?<=various |many )authors|(?:et\.? )?al\.|et\.? al)|\d{4}(?: ?[-\u2013] ?(?:\d{4}|present))?)\.?$/i;
const PLACEHOLDER =
  /^(?:(?:your|my|author|full|first|last|given|family)[ _-]?names?(?:[ _]here)?|first(?: ?name)? last(?: ?name)?|name|authors?|todo|tbd|fixme|unknown|none|n\/a|\{\{.*\}\}|\$\{.*\})$/i;

function isSuffix(part: string): boolean {
  return SUFFIX.test(part) || MEDICAL_DEGREE.test(part);
}

/** Turns `Doe, Jane` into `Jane Doe`, and `Doe, Jr., John` into `John Doe Jr.`. */
export function inReadingOrder(name: string): string {
  if (!name.includes(',')) return name;
  const [first = '', ...parts] = name.split(',').map((part) => part.trim());
  const rest = parts.filter((part) => !isSuffix(part));
  return rest.length > 1 ? name : joinWords(...rest, first, ...parts.filter(isSuffix));
}

/** The name as `Family, Given`, if the person has both parts. A suffix follows the family name. */
export function familyFirst(party: Party): string | undefined {
  if (!party.family_names || !party.given_names) return undefined;
  return `${joinWords(surname(party), party.name_suffix)}, ${party.given_names}`;
}

/** Two texts get the same key if they differ only in case, spacing, commas, quotation marks and Unicode form. */
export function lettersKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replaceAll('’', "'")
    .replace(/[\s,"]/g, '');
}

/** Two spellings of one name get the same key, such as `Doe, Jane` and `jane doe`. */
export function nameKey(name: string): string {
  return lettersKey(inReadingOrder(name));
}

/** Splits off an ending such as ` and contributors`. */
export function splitTail(text: string): [name: string, tail: string] {
  const at = text.length < 1000 ? text.search(AND_OTHERS) : -1;
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at)];
}

/** Whether an entry is `contributors`, `et al.` or a year. Such an entry has a meaning, but it is not a person. */
export function namesNoOne(name: string): boolean {
  return UNNAMED.test(name.trim());
}

/** Like `namesNoOne`, but also true for a placeholder that a template has left behind, such as `Your Name`. */
export function isNobody(name: string): boolean {
  const words = name.trim().split(' ');
  // A template of CITATION.cff has the same word for the given and the family name.
  return namesNoOne(name) || PLACEHOLDER.test([...new Set(words)].join(' '));
}

/** Reads `Name`, `Name <email>`, `<email>` or a bare email. */
export function readNameAndEmail(text: string): Party {
  const trimmed = text.trim();
  const isEmail = !trimmed.includes('<') && trimmed.includes('@') && /^[^\s>]+@[^\s>]+$/.test(trimmed);
  if (isEmail) return { name: undefined, email: trimmed };
  const [, name = trimmed, email] = (trimmed.includes('<') && /^([^<>]*)<([^<>]*)>$/.exec(trimmed)) || [];
  const typed = name.trim();
  return {
    name: (typed.startsWith('"') ? typed.replace(/^"(.*)"$/, '$1') : typed) || undefined,
    email: email?.trim() || undefined,
  };
}

/** Splits a text that may name several people, such as `A <a@example.org>, B and C`. */
export function splitGroup(text: string): Party[] {
  const parts = text.split(/[,;&]|\sand\s/).map((part) => part.trim());
  return parts.filter((part) => part !== '' && !isSuffix(part)).map(readNameAndEmail);
}
