import { GENERATION, inReadingOrder, splitGroup, splitTail } from '../model/names.js';
import { fullName, type Party } from '../model/people.js';

const PARTICLE =
  /^(?:van|von|vom|zu|zum|zur|de|den|der|del|della|degli|dei|di|da|das|do|dos|du|des|la|le|las|los|ten|ter|te|op|het|'t|af|av|al|el|bin|ibn)$/;
const LOGIN = /^[a-z]|[\d_]/;

/** Words that a person's name hardly ever has. */
const ORGANISATION = new RegExp(
  String.raw`^the\s|(?:^|[\s,-])(?:${[
    'teams?|developers|devs|contributors|authors|maintainers|admins|community|project|group|committee|collaboration|consortium',
    'foundation|fund|association|society|organi[sz]ation|initiative|alliance|authority|agency|council|network|office',
    'institut[eo]?|universi\\S+|college|school|department|cent(?:er|re)|\\S*zentrum|labs?|laborator\\S+|library|museum|observatory',
    'inc|ltd|llc|gmbh|ag|corp|corporation|company|b\\.v|e\\.v|software|systems|solutions|technologies|research|sciences?',
  ].join('|')})\.?(?=$|[\s,(])`,
  'i',
);

/** What follows a name as the form of a company, or as a further author, rather than as an affiliation. */
const NO_EMPLOYER =
  /^(?:inc|ltd|llc|gmbh|ag|corp|b\.v|e\.v|iii)\.?$|\b(?:team|developers|devs|contributors|authors|maintainers|community|collaboration)$|\band the\b/i;

function isOrganisation({ name = '', rorid, orcid }: Party): boolean {
  if (orcid || rorid) return Boolean(rorid);
  // One word with an acronym in it, or a domain.
  return ORGANISATION.test(name) || /^(?:(?:\S+-)?\p{Lu}{3,}|\S+\.(?:org|com|io|net|edu))$/u.test(name);
}

/** The people in a record whose name is really a list: `Ada King, Tom Li and Eva Roth`. */
export function separate(record: Party): Party[] {
  if (!record.name || record.kind === 'entity') return [record];
  const [text] = splitTail(record.name);
  const { author, publication_author, maintainer, copyright_holder } = record;
  const parts = familyFirstNames(text) ?? wholeNames(text, record);
  return parts?.map((part) => ({ ...part, author, publication_author, maintainer, copyright_holder })) ?? [record];
}

/** The names in a list as a bibliography has it: `King, Ada; Li, Tom` or `King, A., Li, T.`. */
function familyFirstNames(text: string): Party[] | undefined {
  const names = text.split(/\s*(?:;|,? & |,? and |(?<=, (?:\p{Lu}\.[ -]?){1,3}),)\s*/u).filter(Boolean);
  // `Ada King, Tom Li` has a comma too, but several words on both sides.
  const isFamilyFirst = (name: string): boolean => /^(?:[^\s,]+, [^,]+|[^,]+, [^\s,]+)$/.test(name);
  const parts = names.map((name) => ({ name }));
  return names.length > 1 && names.every(isFamilyFirst) && !parts.some(isOrganisation) ? parts : undefined;
}

/** The names in a list such as `Ada King, Tom Li and the Tool Team`. */
function wholeNames(text: string, record: Party): Party[] | undefined {
  const parts = splitGroup(text);
  const isWholeName = (part: Party): boolean => /\s/.test(part.name ?? '') || part.email !== undefined;
  const people = / (?:and|&) the /i.test(text) ? parts.slice(0, -1) : parts;
  // `van der Berg, Anna Maria` is one person, and `Research and Tools Lab` one entity.
  const isGroup =
    parts.length > 1 &&
    parts.every(isWholeName) &&
    !isInverted(record, parts) &&
    !people.map(withoutRemark).some(isOrganisation) &&
    !PARTICLE.test(text.split(' ')[0] ?? '');
  return isGroup ? parts : undefined;
}

/** `Ruiz Soto, Ana Maria` may be two people, but not in an entry that has one person's details. */
function isInverted({ name = '', orcid, affiliation, publication_author }: Party, parts: readonly Party[]): boolean {
  if (parts.length > 2 || !name.includes(',')) return false;
  return Boolean(orcid || affiliation || publication_author) || /\p{Lu}\.$/u.test(name);
}

/** Two to five words that start with a capital or are a particle, and that name no organisation. */
function isPersonalName(name: string): boolean {
  const words = name.split(' ');
  const isNamePart = (word: string): boolean => /^\p{Lu}[\p{L}\p{M}.'’-]*$/u.test(word) || PARTICLE.test(word);
  return words.length > 1 && words.length <= 5 && words.every(isNamePart) && !isOrganisation({ name });
}

/**
 * Takes what follows a person's name out of it, as in `Ann Lee (Example Lab)` and `Ann Lee, Tide Group, Example
 * University`. It becomes the affiliation, unless it is a login, a nickname or a word such as `(maintainer)`.
 */
export function withoutRemark(record: Party): Party {
  const [, name, inBrackets, afterComma] = /^([^(,]+?)(?: ?\((.+)\)|, (.+))$/.exec(record.name ?? '') ?? [];
  if (!name || record.kind === 'entity' || !isPersonalName(name)) return record;
  const affiliated = (remark: string): Party => ({ ...record, name, affiliation: record.affiliation || remark });
  if (afterComma) {
    const [next = ''] = afterComma.split(', ');
    return isOrganisation({ name: next }) && !NO_EMPLOYER.test(next) ? affiliated(afterComma) : record;
  }
  // The brackets of `Harbour Tide Service (HTS)` abbreviate a name that is no person's.
  if (!inBrackets || inBrackets === name.replace(/\P{Lu}/gu, '') || /\) *,|\) and /.test(inBrackets)) return record;
  if (/^@[\w-]+$/.test(inBrackets)) return { alias: inBrackets.slice(1), ...record, name };
  const isEmployer = isOrganisation({ name: inBrackets }) || /^\p{Lu}\S* .*\p{Lu}/u.test(inBrackets);
  return isEmployer ? affiliated(inBrackets) : { ...record, name };
}

/**
 * Decides whether a record is a person or an entity, if no file has said so, and splits a person's name into its parts.
 */
export function classify(record: Party): Party {
  const kind = record.kind ?? (isOrganisation(record) ? 'entity' : 'person');
  if (kind === 'entity') return { ...record, kind, name: uninverted(fullName(record)) };
  return record.name === undefined
    ? { ...record, kind }
    : { ...record, kind, name: undefined, ...splitName(record.name) };
}

/** Zenodo wants `Family, Given`, so some files have `Collaboration, TIDES` for `TIDES Collaboration`. */
function uninverted(name: string): string {
  const [, noun = '', rest = ''] = /^(\S+), ([^,]+)$/.exec(name) ?? [];
  return ORGANISATION.test(noun) && !NO_EMPLOYER.test(rest) ? `${rest} ${noun}` : name;
}

function splitName(name: string): Party {
  const words = inReadingOrder(name).split(/\s+/);
  const name_suffix = words.length > 2 && GENERATION.test(words.at(-1) ?? '') ? words.pop() : undefined;
  if (words.length === 1) return LOGIN.test(name) ? { alias: name } : { given_names: name };

  // `Family, Given` says where the family name starts. Otherwise that is at a particle, or is the last word.
  const beforeComma = name.includes(',') ? (name.split(',')[0]?.trim().split(/\s+/) ?? []) : [];
  const isFamilyFirst = beforeComma.length > 0 && beforeComma.length < words.length;
  const particleAt = words.findIndex(
    (word, index) =>
      index < words.length - 1 &&
      PARTICLE.test(index > 0 && /^(?:Van|Von|De|Del|Di|Da)$/.test(word) ? word.toLowerCase() : word),
  );
  const usualStart = particleAt >= 0 ? particleAt : words.length - 1;
  const start = isFamilyFirst ? words.length - beforeComma.length : usualStart;
  return {
    given_names: words.slice(0, start).join(' ') || undefined,
    ...splitSurname(words.slice(start).join(' ')),
    name_suffix,
  };
}

/** `van den Berg` as particle and family name. A particle with a capital is part of the family name. */
function splitSurname(surname: string): Party {
  const words = surname.split(' ');
  const at = words.findIndex((word, index) => index === words.length - 1 || !PARTICLE.test(word));
  return { name_particle: words.slice(0, at).join(' ') || undefined, family_names: words.slice(at).join(' ') };
}
