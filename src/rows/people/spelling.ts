import { isList, isTable, type Value, valueAt } from '../../documents/value.js';
import { familyFirst, inReadingOrder, splitTail } from '../../model/names.js';
import { fullName, type Party } from '../../model/people.js';

// An entry gets the spelling of the name in the input, unless its own is equivalent or is one of `other-names`.

function plain(name: string): string {
  return name.normalize().replace(/\s+/g, ' ');
}

function shareOne(a: readonly (string | undefined)[], b: readonly (string | undefined)[]): boolean {
  return a.some((name) => name && b.some((other) => other && plain(other) === plain(name)));
}

/** Whether the record has an equivalent of the name, such as `Jane Doe et al.` or another Unicode normal form. */
function meansTheSame(party: Party, { name, kind }: Party): boolean {
  if (name === undefined || (kind && kind !== party.kind)) return false;
  const own = fullName(party);
  return name !== own && shareOne([name, splitTail(name)[0]], [own]);
}

function hasOtherName({ other_names }: Party, record: Party): boolean {
  if (!other_names) return false;
  const name = fullName(record);
  return shareOne([name, inReadingOrder(name), familyFirst(record)], other_names);
}

/**
 * Returns `party` with the name from `record`, if the entry should keep that name. The format then writes it unchanged.
 */
export function spelledAs(party: Party, record: Party | undefined): Party {
  if (!record || !(meansTheSame(party, record) || hasOtherName(party, record))) return party;
  const { kind = party.kind, name, given_names, name_particle, family_names, name_suffix } = record;
  return { ...party, kind, name, given_names, name_particle, family_names, name_suffix };
}

/** Returns `value`, but keeps each text of `old` that differs from the new one only in its Unicode normal form. */
export function keepingNormalForms(value: Value, old: Value | undefined): Value {
  if (value === old || old === undefined) return value;
  if (typeof value === 'string') return typeof old === 'string' && old.normalize() === value.normalize() ? old : value;
  if (isList(value)) return value.map((part, index) => keepingNormalForms(part, valueAt(old, [index])));
  if (!isTable(value)) return value;
  const parts = Object.entries(value).map(([key, part]) => [key, keepingNormalForms(part, valueAt(old, [key]))]);
  return Object.fromEntries(parts);
}
