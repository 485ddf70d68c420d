// These functions make claims on lists and tables that a package manager keeps sorted.

import { applyEdits } from '../documents/patch.js';
import { listAt, type Path, pathStartsWith, sameValue, tableAt, type Value, valueAt } from '../documents/value.js';
import type { Claim } from '../drafts/draft.js';
import type { Manifest } from './project-files.js';

export type FollowedField = 'name' | 'version' | 'license';

export type Compare<Item> = (a: Item, b: Item) => number;

/** A claim that is made because `field` changes in the manifest `leader`. */
export function followerClaim(leader: Manifest, field: FollowedField, path: Path, value: Value | undefined): Claim {
  return { field, source: leader.draft.name, path, value };
}

/** npm sorts keys in English order, whatever the locale of the user is. People who sort by hand do the same. */
export function compareInEnglish(a: string, b: string): number {
  return a.localeCompare(b, 'en');
}

/**
 * Keeps a sorted list sorted. All `claims` must lie inside the list. If their changes would put an entry out of order,
 * they are replaced by one claim on the whole list.
 */
export function keepSorted(data: Value, list: Path, claims: readonly Claim[], compare: Compare<Value>): Claim[] {
  const changes = claims.filter(({ path, value }) => !sameValue(valueAt(data, path), value));
  const cause = changes.find(({ field }) => field === 'name');
  if (!cause) return changes;
  const edits = changes.map((claim) => ({ ...claim, path: claim.path.slice(list.length) }));
  const edited = listAt(applyEdits(listAt(data, list), edits));
  const isBehindItsPlace = (index: number): boolean => {
    const [previous, entry] = [edited[index - 1], edited[index]];
    return previous !== undefined && entry !== undefined && compare(previous, entry) > 0;
  };
  const touched = edits.map(({ path }) => Number(path[0]));
  if (!touched.some((index) => isBehindItsPlace(index) || isBehindItsPlace(index + 1))) return changes;

  const sorted = edited.map((value, origin) => ({ value, origin })).sort((a, b) => compare(a.value, b.value));
  const details = changes.flatMap(
    ({ field, path, value, details: own }) => own ?? { field, path, from: valueAt(data, path), to: value },
  );
  const [value, origins] = [sorted.map((entry) => entry.value), sorted.map((entry) => entry.origin)];
  return [{ field: cause.field, source: cause.source, path: list, value, origins, details }];
}

export interface Rename {
  readonly leader: Manifest;
  readonly from: string;
  readonly to: string;
  /** The field that the report names, for a key that contains more than the package name. */
  readonly field?: FollowedField;
}

/**
 * Returns `claims` and further claims that rename keys of a table, and sort the new keys in by `compare`. A claim
 * inside a renamed key becomes a part of the value of the new key.
 */
export function renameKeys(
  data: Value,
  table: Path,
  renames: readonly Rename[],
  claims: readonly Claim[],
  compare: Compare<string>,
): Claim[] {
  const old = tableAt(data, table);
  const moves = [...new Map(renames.map((rename) => [rename.from, rename])).values()]
    .filter(({ from, to }) => from !== to && Object.hasOwn(old, from))
    .sort((a, b) => compare(a.to, b.to));
  if (moves.length === 0) return [...claims];
  const [leaving, coming] = [new Set(moves.map(({ from }) => from)), new Set(moves.map(({ to }) => to))];
  const movesAlong = ({ path }: Claim): boolean =>
    pathStartsWith(path, table) && leaving.has(String(path[table.length]));
  const edited = applyEdits(data, claims.filter(movesAlong));

  const staying = Object.keys(old).filter((key) => !leaving.has(key));
  let next = 0;
  const renamed = moves.flatMap(({ leader, from, to, field = 'name' }): Claim[] => {
    while (next < staying.length && compare(staying[next] ?? '', to) < 0) next++;
    const keyOrder = [staying[next - 1], to, staying[next]].filter((key) => key !== undefined);
    const arrival = followerClaim(leader, field, [...table, to], valueAt(edited, [...table, from]));
    const departure = followerClaim(leader, field, [...table, from], undefined);
    return [
      { ...arrival, keyOrder, details: [{ path: departure.path, from, to }] },
      ...(coming.has(from) ? [] : [{ ...departure, details: [] }]),
    ];
  });
  return [...claims.filter((claim) => !movesAlong(claim)), ...renamed];
}
