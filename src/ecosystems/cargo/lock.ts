// https://github.com/rust-lang/cargo/blob/master/src/cargo/core/resolver/encode.rs

import { toml } from '../../documents/toml/syntax.js';
import { listAt, type Path, textAt, textsAt, type Value } from '../../documents/value.js';
import type { Claim } from '../../drafts/draft.js';
import { groupBy } from '../../group-by.js';
import { compareTexts } from '../../model/versions/scheme.js';
import type { LocalPackage } from '../../packaging/graph.js';
import { type Lock, nameAndVersion } from '../../packaging/lock-file.js';
import { differs } from '../../packaging/project-files.js';
import { following, keepSorted } from '../../packaging/sorted-claims.js';
import { CARGO_RANGES } from './dependencies.js';

const PACKAGES: Path = ['package'];
const UNUSED_PATCHES: Path = ['patch', 'unused'];

/** What tells one entry from the others. A crate of the project has no source. */
interface Id {
  readonly name: string;
  readonly version: string;
  readonly source: string | undefined;
}

/** An entry with the name of a crate that changes. `crate` is set if it is that crate's own. */
interface Namesake extends Id {
  readonly index: number;
  readonly crate: LocalPackage | undefined;
}

export function followCargoLock(lock: Lock): Claim[] {
  const data = lock.read(toml);
  const covered = [...lock.covered()];
  const unused = namesakesIn(lock, listAt(data, UNUSED_PATCHES), covered);
  const required = new Set(
    covered.flatMap(lock.updatesOf).flatMap(({ dependency }) => (dependency.isAlwaysLocal ? [] : dependency.target)),
  );
  for (const { crate, index } of unused) {
    if (crate && required.has(crate))
      lock.warn(`The patch now applies to ${nameAndVersion(crate)}.`, [...UNUSED_PATCHES, index]);
  }
  const namesakes = namesakesIn(lock, listAt(data, PACKAGES), covered);
  const claims = [...ownClaims(PACKAGES, namesakes), ...referenceClaims(lock, data, namesakes)];
  return [...keepSorted(data, PACKAGES, claims, compareNames), ...ownClaims(UNUSED_PATCHES, unused)];
}

/** Of an entry, or of a reference to one. */
function crateNameIn(value: Value): string {
  return textAt(value, ['name']) ?? textAt(value)?.split(' ', 1)[0] ?? '';
}

function compareNames(a: Value, b: Value): number {
  return compareTexts(crateNameIn(a), crateNameIn(b));
}

/** An entry whose version was stale already is still found, if its name is enough. */
function namesakesIn(lock: Lock, entries: readonly Value[], covered: readonly LocalPackage[]): Namesake[] {
  const names = new Set(covered.filter(lock.isChanged).flatMap(({ name }) => [name.before, name.after]));
  const crates = groupBy(covered, ({ name }) => name.before);
  const namesakes: Namesake[] = [];
  entries.forEach((entry, index) => {
    const name = crateNameIn(entry);
    if (!names.has(name)) return;
    const version = textAt(entry, ['version']) ?? '';
    // A reference leaves out the commit of a git source.
    const source = textAt(entry, ['source'])?.replace(/#.*/, '');
    const own: readonly LocalPackage[] = (source === undefined && crates.get(name)) || [];
    const crate = own.length === 1 ? own[0] : own.find((other) => other.version.before === version);
    namesakes.push({ name, version, source, index, crate: crate && lock.isChanged(crate) ? crate : undefined });
  });
  // Two entries for one crate: the other is that of a crate outside the project.
  const byCrate = groupBy(namesakes, ({ crate }) => crate);
  return namesakes.map((entry) => {
    const isSure = byCrate.get(entry.crate)?.length === 1 || entry.version === entry.crate?.version.before;
    return isSure ? entry : { ...entry, crate: undefined };
  });
}

function ownClaims(list: Path, namesakes: readonly Namesake[]): Claim[] {
  return namesakes.flatMap(({ crate, index }) =>
    crate
      ? (['name', 'version'] as const).map((field) =>
          following(crate, field, [...list, index, field], crate[field].after),
        )
      : [],
  );
}

function referenceClaims(lock: Lock, data: Value, namesakes: readonly Namesake[]): Claim[] {
  const respelt = newReferences(namesakes);
  const crates = new Map(
    namesakes.flatMap(({ crate }) => (crate ? [[crate.name.before, crate] as const, [crate.name.after, crate]] : [])),
  );
  return listAt(data, PACKAGES).flatMap((entry, index) => {
    const references = textsAt(entry, ['dependencies']);
    if (!references.some((reference) => respelt.has(reference))) return [];
    const list = [...PACKAGES, index, 'dependencies'];
    const claims = references.flatMap((reference, position) => {
      const [cause, wanted] = [crates.get(crateNameIn(reference)), respelt.get(reference)];
      if (!cause || !wanted) return [];
      // A published crate reaches a local one only through a patch, and its requirement is not in the project.
      if (wanted.entry.crate && textAt(entry, ['source']) && !isCompatible(wanted.entry, cause)) {
        lock.warn(`${crateNameIn(entry)} uses the patch, and may not take ${nameAndVersion(cause)}.`, [
          ...list,
          position,
        ]);
      }
      return following(cause, differs(cause.name) ? 'name' : 'version', [...list, position], wanted.spelling);
    });
    return keepSorted(data, list, claims, compareNames);
  });
}

function isCompatible({ version }: Id, crate: LocalPackage): boolean {
  return !differs(crate.name) && CARGO_RANGES.accepts(version, crate.version.after);
}

/**
 * For each reference, how it reads afterwards. It grows where a new name makes it ambiguous, and is never shortened:
 * Cargo compares what a lock means, so `--locked` does not ask for that.
 */
function newReferences(namesakes: readonly Namesake[]): Map<string, { entry: Namesake; spelling: string }> {
  const renewed = ({ crate, ...id }: Namesake): Id => ({
    ...id,
    name: crate?.name.after ?? id.name,
    version: crate?.version.after ?? id.version,
  });
  const [before, after] = [namesakes, namesakes.map(renewed)].map((ids) => groupBy(ids.flatMap(spellingsOf), String));
  const namesOne = (uses: typeof before, spellings: readonly string[], spelling: string): boolean =>
    uses?.get(spelling)?.length === 1 || spelling === spellings.at(-1);
  const respelt = new Map<string, { entry: Namesake; spelling: string }>();
  for (const entry of namesakes) {
    const [old, wanted] = [spellingsOf(entry), spellingsOf(renewed(entry))];
    for (const [length, reference] of old.entries()) {
      const spelling = wanted.slice(length).find((text) => namesOne(after, wanted, text));
      if (spelling && namesOne(before, old, reference)) respelt.set(reference, { entry, spelling });
    }
  }
  return respelt;
}

/** The ways to refer to an entry, the shortest first. */
function spellingsOf({ name, version, source }: Id): string[] {
  return [name, `${name} ${version}`, ...(source === undefined ? [] : [`${name} ${version} (${source})`])];
}
