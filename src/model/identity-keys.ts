import { familyFirst, lettersKey, nameKey, splitTail } from './names.js';
import { fullName, goesByAlias, type Party } from './people.js';
import { urlKey } from './url.js';

// What two records must have in common to be one person. An empty key matches nothing.

/** Chinese, Japanese and Korean put the family name first, without a space. */
const UNSPACED_SCRIPT = /^[\u3005\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]+$/;

/** From a copy that lacks some details to the whole. */
const originals = new WeakMap<Party, Party>();

/**
 * Someone without the details that a file is to be spared. An equal email or ORCID still finds their entry, and an
 * unequal one no longer rules it out. An alias that is the only name stays.
 */
export function withoutDetails(party: Party, keys: readonly string[]): Party {
  const isKept = (key: string): boolean => !keys.includes(key) || (key === 'alias' && goesByAlias(party));
  const copy: Party = Object.fromEntries(Object.entries(party).filter(([key]) => isKept(key)));
  originals.set(copy, whole(party));
  return copy;
}

function whole(party: Party): Party {
  return originals.get(party) ?? party;
}

/** A key is worked out when a rule first asks for it, and then serves every list of the run. */
function remembered(keyOf: (party: Party) => string): (party: Party) => string {
  const keys = new WeakMap<Party, string>();
  return (party: Party): string => {
    let key = keys.get(party);
    if (key === undefined) {
      key = keyOf(whole(party));
      keys.set(party, key);
    }
    return key;
  };
}

export function idKey(party: Party): string {
  const { orcid, rorid } = whole(party);
  return orcid || rorid || '';
}

export function emailKey(party: Party): string {
  return whole(party).email?.normalize().toLowerCase() ?? '';
}

export const fullNameKey: (party: Party) => string = remembered((party) => nameKey(fullName(party)));

/** A website is evidence for entities alone. */
export const websiteKey: (party: Party) => string = remembered(({ kind, website }) =>
  website && kind !== 'person' ? urlKey(website).replace(/^https?:/, '') : '',
);

/** The name as `Family, Given`. It needs no guess at which part is a suffix, or at which comma divides. */
const familyFirstKey = remembered((party) =>
  lettersKey(party.name?.includes(',') ? party.name : (familyFirst(party) ?? '')),
);

export const affiliationKey: (party: Party) => string = remembered(({ affiliation = '' }) => lettersKey(affiliation));

/** What is left of a name when a format has dropped its comma, or has taken its end for ` and contributors`. */
const bareNameKey = remembered((party) => lettersKey(splitTail(fullName(party))[0] || (party.email ?? '')));

function furtherNameKeys(party: Party): string[] {
  const { alias = '', family_names = '', given_names = '' } = whole(party);
  const unspaced = family_names + given_names;
  return [bareNameKey(party), lettersKey(alias), UNSPACED_SCRIPT.test(unspaced) ? lettersKey(unspaced) : ''];
}

/** One kind of evidence that a record of a file is someone in the input. */
export interface IdentityRule {
  /** It is enough that one of these equals the record's key. */
  partyKeys(party: Party): readonly string[];
  recordKey(record: Party): string;
  /** It holds although both have an ORCID or ROR id, which would otherwise have to be equal. */
  readonly comparesIds?: boolean;
  /** Whether it holds between records of these kinds. Default: always. */
  holdsFor?(a: Party['kind'], b: Party['kind']): boolean;
}

function equal(keyOf: (party: Party) => string, more: Partial<IdentityRule> = {}): IdentityRule {
  return { partyKeys: (party: Party): string[] => [keyOf(party)], recordKey: keyOf, ...more };
}

function withName(keyOf: (party: Party) => string): (party: Party) => string {
  return remembered((party) => {
    const key = keyOf(party);
    const name = key && fullNameKey(party);
    return name && `${key} ${name}`;
  });
}

/** For a team in which two have one ORCID. It goes before the others. */
export const SHARED_ID_RULE: IdentityRule = equal(withName(idKey), { comparesIds: true });

/** Strongest first. Name and email together go before either, for people who share a mailbox. */
export const IDENTITY_RULES: readonly IdentityRule[] = [
  equal(idKey, { comparesIds: true }),
  equal(withName(emailKey)),
  // A person may use the mailbox of their organisation.
  equal(emailKey, { holdsFor: (a, b) => !a || !b || a === b }),
  equal(websiteKey, { holdsFor: (a, b) => a === 'entity' || b === 'entity' }),
  // Namesakes, in a format that has no email.
  equal(withName(affiliationKey)),
  equal(familyFirstKey),
  equal(fullNameKey),
  { partyKeys: ({ other_names = [] }: Party): string[] => other_names.map(nameKey), recordKey: fullNameKey },
  { partyKeys: furtherNameKeys, recordKey: bareNameKey },
  {
    partyKeys: (party: Party): string[] => (goesByAlias(party) ? [fullNameKey(party)] : []),
    recordKey: ({ alias = '' }: Party): string => lettersKey(alias),
  },
];
