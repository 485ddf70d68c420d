import type { Value } from '../../documents/value.js';
import { ownersOf } from '../../model/identity.js';
import { readNameAndEmail } from '../../model/names.js';
import type { Party } from '../../model/people.js';
import { withValues } from '../slot.js';
import { NAME_AND_EMAIL } from './entries.js';

// Names and addresses as two lists, of which the second may have gaps. Matching is one to one, since namesakes and
// people who share a mailbox each have their own place in both.

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[a-z]{3,}/g) ?? [];
}

/** The words of an address, also without an initial on either side: `kpoe@…` may be Kim Poe's. */
function namesIn(email: string): string[] {
  const words = wordsOf(email.split('@')[0] ?? '');
  return [...words, ...words.flatMap((word) => [word.slice(1), word.slice(0, -1)])];
}

/**
 * One list of `{ name, email }`. An address goes with the name that the input gives it, or else with a stranger whose
 * name it holds. The others go with the names that are left, in order; where there are fewer addresses than names,
 * only with those who have one in the input. `parties` has those first who belong in the list.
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
  /** By the place of a name, that of its address. */
  const paired = new Map<number, number>();
  const left = [...emails.keys()].filter((index) => {
    const sender = senders[index];
    const places = sender ? [placeOf.get(sender)] : namesIn(emails[index] ?? '').map((word) => strangerWith.get(word));
    const place = places.find((found) => found !== undefined && !paired.has(found));
    if (place !== undefined) paired.set(place, index);
    return place === undefined;
  });

  // The address of someone whose name is missing shows which of the strangers has their old name.
  const renamed = left.filter((index) => senders[index]).reverse();
  const unknown = left.filter((index) => !senders[index]).reverse();
  const nextFor = (owner: Party | undefined): number | undefined => {
    if (owner) return isOneEach || owner.email ? unknown.pop() : undefined;
    const isUnknownFirst = isOneEach && (unknown.at(-1) ?? emails.length) < (renamed.at(-1) ?? emails.length);
    return isUnknownFirst ? unknown.pop() : renamed.pop();
  };
  const addresses = names.map((_, place) => paired.get(place) ?? nextFor(owners[place]));

  // An address without a name stays behind the one before it.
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
