import { isList, isTable, type Value, valueAt } from '../../documents/value.js';
import { familyFirst, inReadingOrder, splitTail } from '../../model/names.js';
import { fullName, type Party } from '../../model/people.js';

// An entry gets the input's spelling, unless its own means the same or is one of `other-names`.

function plain(name: string): string {
  return name.normalize().replace(/\s+/g, ' ');
}

function shareOne(a: readonly (string | undefined)[], b: readonly (string | undefined)[]): boolean {
  return a.some((name) => name && b.some((other) => other && plain(other) === plain(name)));
}

/** `Jane Doe et al.` for Jane Doe, or her name in another normal form. The very same name needs no keeping. */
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

/** `party` under the name that `record` has, if the entry is to keep that. Any format then writes what it has read. */
export function spelledAs(party: Party, record: Party | undefined): Party {
  if (!record || !(meansTheSame(party, record) || hasOtherName(party, record))) return party;
  const { kind = party.kind, name, given_names, name_particle, family_names, name_suffix } = record;
  return { ...party, kind, name, given_names, name_particle, family_names, name_suffix };
}

/** `value`, with the texts of `old` wherever the two differ only in Unicode normal form. */
export function keepingNormalForms(value: Value, old: Value | undefined): Value {
  if (value === old || old === undefined) return value;
  if (typeof value === 'string') return typeof old === 'string' && old.normalize() === value.normalize() ? old : value;
  if (isList(value)) return value.map((part, index) => keepingNormalForms(part, valueAt(old, [index])));
  if (!isTable(value)) return value;
  const parts = Object.entries(value).map(([key, part]) => [key, keepingNormalForms(part, valueAt(old, [key]))]);
  return Object.fromEntries(parts);
}
