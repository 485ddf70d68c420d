import { tableAt, textAt, type Value } from '../../documents/value.js';
import { ownersOf } from '../../model/identity.js';
import { readNameAndEmail } from '../../model/names.js';
import type { Party } from '../../model/people.js';
import { withValues } from '../slot.js';
import { Unfit } from '../target.js';
import { NAME_AND_EMAIL } from './entries.js';
import type { EntryFormat } from './merge.js';

// Some formats have names and email addresses in two separate lists, and not every name has an address. They are
// matched one to one, because two people may have the same name or share a mailbox.

/** The format of the entries that `pairUp` makes. */
export const NAME_BESIDE_EMAIL: EntryFormat = {
  read(entry: Value): Party | undefined {
    const name = textAt(entry, ['name']);
    const record = name === undefined ? {} : NAME_AND_EMAIL.read(name);
    return record && { ...record, email: readNameAndEmail(textAt(entry, ['email']) ?? '').email ?? record.email };
  },
  write(party: Party, entry: Value | undefined): Value | Unfit {
    // Each of the two texts may itself have the form `Name <email>`.
    const [oldName, oldEmail] = [textAt(entry, ['name']), textAt(entry, ['email'])];
    const name = NAME_AND_EMAIL.write(oldName?.includes('<') ? party : { ...party, email: '' }, oldName);
    const email = oldEmail?.includes('<') && party.email !== '' ? NAME_AND_EMAIL.write(party, oldEmail) : party.email;
    if (name instanceof Unfit) return name;
    return email instanceof Unfit ? email : withValues(tableAt(entry), { name, email });
  },
};

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[a-z]{3,}/g) ?? [];
}

/** The words of an address, each also without its first or last letter, because `kpoe@…` may belong to Kim Poe. */
function namesIn(email: string): string[] {
  const words = wordsOf(email.split('@')[0] ?? '');
  return [...words, ...words.flatMap((word) => [word.slice(1), word.slice(0, -1)])];
}

/**
 * Joins the two lists into one list of `{ name, email }`. An address goes to the name that has it in the input, or else
 * to an unknown name that occurs in the address. The remaining addresses go to the remaining names in order. If there
 * are fewer addresses than names, they go only to people who have an email in the input. `parties` must start with the
 * members of the list.
 */
export function pairUp(names: readonly string[], emails: readonly string[], parties: readonly Party[]): Value[] {
  const senders = ownersOf(parties, emails.map(readNameAndEmail));
  const owners = ownersOf(
    [...new Set([...senders.filter((party) => party !== undefined), ...parties])],
    names.map(NAME_AND_EMAIL.read),
  );
  const isOneEach = emails.length >= names.length;

  const placeOf = new Map(owners.map((owner, place) => [owner, place]));
  const strangers = isOneEach
    ? []
    : names.flatMap((name, place) => (owners[place] ? [] : wordsOf(name).map((word) => [word, place] as const)));
  const strangerWith = new Map(strangers);
  /** A map from the index of a name to the index of its address. */
  const paired = new Map<number, number>();
  const left = [...emails.keys()].filter((index) => {
    const sender = senders[index];
    const places = sender ? [placeOf.get(sender)] : namesIn(emails[index] ?? '').map((word) => strangerWith.get(word));
    const place = places.find((found) => found !== undefined && !paired.has(found));
    if (place !== undefined) paired.set(place, index);
    return place === undefined;
  });

  // If the input knows an address but its owner's name is missing, one of the unknown names must be their old name.
  const renamed = left.filter((index) => senders[index]).reverse();
  const unknown = left.filter((index) => !senders[index]).reverse();
  const nextFor = (owner: Party | undefined): number | undefined => {
    if (owner) return isOneEach || owner.email ? unknown.pop() : undefined;
    const isUnknownFirst = isOneEach && (unknown.at(-1) ?? emails.length) < (renamed.at(-1) ?? emails.length);
    return isUnknownFirst ? unknown.pop() : renamed.pop();
  };
  const addresses = names.map((_, place) => paired.get(place) ?? nextFor(owners[place]));

  // An address that gets no name stays behind the address that was before it.
  const unpaired = new Set([...renamed, ...unknown]);
  const unpairedFrom = (start: number): Value[] => {
    const entries: Value[] = [];
    for (let index = start; unpaired.has(index); index++) entries.push(withValues({}, { email: emails[index] }));
    return entries;
  };
  const pairs = names.flatMap((name, place) => {
    const index = addresses[place];
    return index === undefined
      ? [{ name }]
      : [withValues({}, { name, email: emails[index] }), ...unpairedFrom(index + 1)];
  });
  return unpaired.size === emails.length ? [...pairs, ...unpairedFrom(0)] : [...unpairedFrom(0), ...pairs];
}
