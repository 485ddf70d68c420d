import { familyFirst, lettersKey, nameKey, splitTail } from './names.js';
import { fullName, goesByAlias, type Party } from './people.js';
import { urlKey } from './url.js';

// Two records are the same person if they have one of these keys in common. An empty key matches nothing.

/** Chinese, Japanese and Korean put the family name first, without a space. */
const UNSPACED_SCRIPT = /^[\u3005\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]+$/;

/** For each copy that `withoutDetails` has made, the complete record that it was made from. */
const originals = new WeakMap<Party, Party>();

/**
 * A copy of a person without the details that must not be written to a file. The copy still finds the person's entry by
 * an equal email or ORCID, but a different ORCID no longer prevents a match. An alias is kept if it is the person's
 * only name.
 */
export function withoutDetails(party: Party, keys: readonly string[]): Party {
  const isKept = (key: string): boolean => !keys.includes(key) || (key === 'alias' && goesByAlias(party));
  const copy: Party = Object.fromEntries(Object.entries(party).filter(([key]) => isKept(key)));
  originals.set(copy, originalOf(party));
  return copy;
}

/** For each copy that `withFormerNames` has made, the keys of those names. */
const formerNameKeys = new WeakMap<Party, readonly string[]>();

/**
 * A copy of a person that also finds an entry under one of `names`. Unlike one of `other-names`, such a name does not
 * stay. An entry that is only an email has that email for its name.
 */
export function withFormerNames(party: Party, names: readonly string[] | undefined): Party {
  if (!names) return party;
  const copy = withoutDetails(party, []);
  formerNameKeys.set(copy, names.map(nameKey));
  return copy;
}

function originalOf(party: Party): Party {
  return originals.get(party) ?? party;
}

/** Computes a key only once for each person, because every list of the run asks for the same keys. */
function cached(keyOf: (party: Party) => string): (party: Party) => string {
  const keys = new WeakMap<Party, string>();
  return (party: Party): string => {
    const original = originalOf(party);
    let key = keys.get(original);
    if (key === undefined) {
      key = keyOf(original);
      keys.set(original, key);
    }
    return key;
  };
}

export function idKey(party: Party): string {
  const { orcid, rorid } = originalOf(party);
  return orcid || rorid || '';
}

export function emailKey(party: Party): string {
  return originalOf(party).email?.normalize().toLowerCase() ?? '';
}

export const fullNameKey: (party: Party) => string = cached((party) => nameKey(fullName(party)));

/** A website can identify an entity. It cannot identify a person, because colleagues often give the same one. */
export const websiteKey: (party: Party) => string = cached(({ kind, website }) =>
  website && kind !== 'person' ? urlKey(website).replace(/^https?:/, '') : '',
);

/** The name as `Family, Given`. Comparing this form avoids guessing which part of a name is a suffix. */
const familyFirstKey = cached((party) =>
  lettersKey(party.name?.includes(',') ? party.name : (familyFirst(party) ?? '')),
);

export const affiliationKey: (party: Party) => string = cached(({ affiliation = '' }) => lettersKey(affiliation));

/** The name without commas and without an ending such as ` and contributors`, which some formats drop. */
const bareNameKey = cached((party) => lettersKey(splitTail(fullName(party))[0] || (party.email ?? '')));

function furtherNameKeys(party: Party): string[] {
  const { alias = '', family_names = '', given_names = '' } = originalOf(party);
  const unspaced = family_names + given_names;
  return [bareNameKey(party), lettersKey(alias), UNSPACED_SCRIPT.test(unspaced) ? lettersKey(unspaced) : ''];
}

/** One way to recognise that a record in a file is a certain person or entity of the input. */
export interface IdentityRule {
  /** The rule matches if any of these keys equals the key of the record. */
  partyKeys(party: Party): readonly string[];
  recordKey(record: Party): string;
  /** The rule also applies when both sides have an ORCID or ROR id. Other rules never match such a pair. */
  readonly comparesIds?: boolean;
  /** Whether the rule applies between records of these two kinds. By default it always does. */
  holdsFor?(a: Party['kind'], b: Party['kind']): boolean;
}

function equal(keyOf: (party: Party) => string, more: Partial<IdentityRule> = {}): IdentityRule {
  return { partyKeys: (party: Party): string[] => [keyOf(party)], recordKey: keyOf, ...more };
}

function withName(keyOf: (party: Party) => string): (party: Party) => string {
  return cached((party) => {
    const key = keyOf(party);
    const name = key && fullNameKey(party);
    return name && `${key} ${name}`;
  });
}

/** This rule is tried first if two people of the input have the same ORCID. */
export const SHARED_ID_RULE: IdentityRule = equal(withName(idKey), { comparesIds: true });

/** The strongest rule comes first. Name and email are tried together first, because people may share a mailbox. */
export const IDENTITY_RULES: readonly IdentityRule[] = [
  equal(idKey, { comparesIds: true }),
  equal(withName(emailKey)),
  // A person may use the mailbox of their organisation.
  equal(emailKey, { holdsFor: (a, b) => !a || !b || a === b }),
  equal(websiteKey, { holdsFor: (a, b) => a === 'entity' || b === 'entity' }),
  // In a format without emails, the affiliation tells apart two people with the same name.
  equal(withName(affiliationKey)),
  equal(familyFirstKey),
  equal(fullNameKey),
  { partyKeys: ({ other_names = [] }: Party): string[] => other_names.map(nameKey), recordKey: fullNameKey },
  {
    partyKeys: (party: Party): readonly string[] => formerNameKeys.get(party) ?? [],
    recordKey: (record: Party): string => fullNameKey(record) || nameKey(emailKey(record)),
  },
  { partyKeys: furtherNameKeys, recordKey: bareNameKey },
  {
    partyKeys: (party: Party): string[] => (goesByAlias(party) ? [fullNameKey(party)] : []),
    recordKey: ({ alias = '' }: Party): string => lettersKey(alias),
  },
];
