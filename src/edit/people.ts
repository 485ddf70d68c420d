import { listAt, sameValue, type Table, tableAt, type Value } from '../documents/value.js';
import type { Detail } from '../drafts/draft.js';
import { ENTITY_KEYS, PERSON_ONLY } from '../input/people-schema.js';
import { keyAsTyped, pathInFile } from '../input/places.js';
import type { Input } from '../input/read.js';
import { fullName, NAME_KEYS, type Party, ROLE_KEYS } from '../model/people.js';
import { partiesOf } from '../model/project.js';
import { withValues } from '../rows/slot.js';
import { claimInInput, statedAt } from './claim.js';
import { PROJECT_ORDER } from './fields.js';

/** A person or organisation as the input is to have them. */
export interface PartyEdit {
  readonly party: Party;
  /** Who they are in `input.project` now. It is `undefined` for someone new. */
  readonly was?: Party | undefined;
}

const LAST_KEYS = [...ROLE_KEYS, 'other_names', 'skip'];

/** The keys of an entry in a tidy input: the name, the details, the roles, and what files keep for themselves. */
const PARTY_KEYS: readonly string[] = [
  ...new Set(
    [...NAME_KEYS, ...Object.keys({ ...PERSON_ONLY, ...ENTITY_KEYS })].filter((key) => !LAST_KEYS.includes(key)),
  ),
  ...LAST_KEYS,
];

/** Lists everyone in the input without a change. An edit starts from this list. */
export function unchangedParties({ project }: Input): PartyEdit[] {
  return partiesOf(project).map((party) => ({ party, was: party }));
}

/**
 * Claims that the input lists exactly these, in this order. An entry keeps its comments, and of its keys only those
 * change that differ between `was` and `party`. `input` must have been read after the last edit of its people.
 */
export function setParties(input: Input, edits: readonly PartyEdit[]): void {
  const entities = new Set(input.project.entities);
  // A new organisation goes under `people` only where that keeps its place in the order.
  const lastPerson = edits.findLastIndex(({ party }) => party.kind !== 'entity');
  const isEntity = ({ party, was }: PartyEdit, index: number): boolean =>
    party.kind === 'entity' && (was ? entities.has(was) : index > lastPerson);
  const people = edits.filter((edit, index) => !isEntity(edit, index));
  setList(input, 'people', people);
  setList(input, 'entities', edits.filter(isEntity));
}

function setList(input: Input, key: 'people' | 'entities', edits: readonly PartyEdit[]): void {
  const path = ['project', key];
  const before = input.project[key] ?? [];
  const entries = listAt(statedAt(input, path));
  const indexes = new Map<Party | undefined, number>(before.map((party, index) => [party, index]));
  const origins = edits.map(({ was }) => indexes.get(was));
  const value = edits.map(({ party, was }, index) => {
    const old = entries[origins[index] ?? -1];
    return old === undefined ? entryOf(party, entries.at(-1)) : updatedEntry(tableAt(old), was ?? {}, party);
  });
  if (sameValue(value, entries)) return;

  const detail = (party: Party, origin: number | undefined, to: Value | undefined): Detail[] => {
    const from = entries[origin ?? -1];
    const at = pathInFile(input, origin === undefined ? path : [...path, origin]);
    return sameValue(from, to) ? [] : [{ path: at, from, to, person: fullName(party) }];
  };
  const staying = new Set(origins);
  const details = [
    ...before.flatMap((party, origin) => (staying.has(origin) ? [] : detail(party, origin, undefined))),
    ...edits.flatMap(({ party }, index) => detail(party, origins[index], value[index])),
  ];
  claimInInput(input, {
    path,
    ...(value.length > 0 ? { value, origins } : { value: undefined }),
    keyOrder: PROJECT_ORDER,
    field: key,
    // If only the order changes, the report shows the whole list.
    details: details.length > 0 ? details : undefined,
  });
}

/** Someone as a table of the input. Its keys are written with `-` or `_` as those of `neighbour` are. */
export function entryOf(party: Party, neighbour?: Value): Table {
  const values = valuesOf(party);
  return Object.fromEntries(
    PARTY_KEYS.flatMap((key) => {
      const value = values.get(key);
      return value === undefined ? [] : [[keyAsTyped(key, neighbour), value]];
    }),
  );
}

function updatedEntry(old: Table, was: Party, party: Party): Table {
  if (was === party) return old;
  const [before, after] = [valuesOf(was), valuesOf(party)];
  // For `withValues`, `undefined` leaves a key alone, and the empty text removes it.
  const updateOf = (key: string): Value | undefined =>
    sameValue(before.get(key), after.get(key)) ? undefined : (after.get(key) ?? '');
  return withValues(old, Object.fromEntries(PARTY_KEYS.map((key) => [keyAsTyped(key, old), updateOf(key)])));
}

/** The model has several affiliations both as a list and as one text, and the input only as a list. */
function valuesOf(party: Party): Map<string, Value | undefined> {
  const list = party.affiliations?.map(({ name, rorid }): Value => (rorid ? { name, rorid } : name));
  const values: object = list ? { ...party, affiliation: list, affiliation_rorid: undefined } : party;
  return new Map(Object.entries(values));
}
