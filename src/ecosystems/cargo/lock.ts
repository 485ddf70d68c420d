// https://github.com/rust-lang/cargo/blob/master/src/cargo/core/resolver/encode.rs

import { toml } from '../../documents/toml/syntax.js';
import { listAt, type Path, textAt, textsAt, type Value } from '../../documents/value.js';
import type { Claim } from '../../drafts/draft.js';
import { groupBy } from '../../group-by.js';
import { compareTexts } from '../../model/versions/scheme.js';
import type { LocalPackage } from '../../packaging/graph.js';
import { type Lock, nameAndVersion } from '../../packaging/lock-file.js';
import { differs } from '../../packaging/project-files.js';
import { followerClaim, keepSorted } from '../../packaging/sorted-claims.js';
import { CARGO_RANGES } from './dependencies.js';

const PACKAGES: Path = ['package'];
const UNUSED_PATCHES: Path = ['patch', 'unused'];

/** The values that identify an entry. A crate of the project has no source. */
interface Id {
  readonly name: string;
  readonly version: string;
  readonly source: string | undefined;
}

/** An entry that has the name of a changing crate. `crate` is set if the entry really is that crate. */
interface CrateEntry extends Id {
  readonly index: number;
  readonly crate: LocalPackage | undefined;
}

export function followCargoLock(lock: Lock): Claim[] {
  const data = lock.read(toml);
  const covered = [...lock.covered()];
  const unused = entriesNamedAsCrates(lock, listAt(data, UNUSED_PATCHES), covered);
  const required = new Set(
    covered.flatMap(lock.updatesOf).flatMap(({ dependency }) => (dependency.isAlwaysLocal ? [] : dependency.target)),
  );
  for (const { crate, index } of unused) {
    if (crate && required.has(crate))
      lock.warn(`The patch now applies to ${nameAndVersion(crate)}.`, [...UNUSED_PATCHES, index]);
  }
  const named = entriesNamedAsCrates(lock, listAt(data, PACKAGES), covered);
  const claims = [...ownClaims(PACKAGES, named), ...referenceClaims(lock, data, named)];
  return [...keepSorted(data, PACKAGES, claims, compareNames), ...ownClaims(UNUSED_PATCHES, unused)];
}

/** The name of the crate in an entry, or in a reference to one. */
function crateNameIn(value: Value): string {
  return textAt(value, ['name']) ?? textAt(value)?.split(' ', 1)[0] ?? '';
}

function compareNames(a: Value, b: Value): number {
  return compareTexts(crateNameIn(a), crateNameIn(b));
}

/**
 * Finds the entries with the name of a changing crate. If the name is unique, it does not matter that its version is
 * stale.
 */
function entriesNamedAsCrates(lock: Lock, entries: readonly Value[], covered: readonly LocalPackage[]): CrateEntry[] {
  const names = new Set(covered.filter(lock.isChanged).flatMap(({ name }) => [name.before, name.after]));
  const crates = groupBy(covered, ({ name }) => name.before);
  const named: CrateEntry[] = [];
  entries.forEach((entry, index) => {
    const name = crateNameIn(entry);
    if (!names.has(name)) return;
    const version = textAt(entry, ['version']) ?? '';
    // A reference leaves out the commit of a git source.
    const source = textAt(entry, ['source'])?.replace(/#.*/, '');
    const own: readonly LocalPackage[] = (source === undefined && crates.get(name)) || [];
    const crate = own.length === 1 ? own[0] : own.find((other) => other.version.before === version);
    named.push({ name, version, source, index, crate: crate && lock.isChanged(crate) ? crate : undefined });
  });
  // If two entries match one crate, the one with another version belongs to a crate outside the project.
  const byCrate = groupBy(named, ({ crate }) => crate);
  return named.map((entry) => {
    const isSure = byCrate.get(entry.crate)?.length === 1 || entry.version === entry.crate?.version.before;
    return isSure ? entry : { ...entry, crate: undefined };
  });
}

function ownClaims(list: Path, named: readonly CrateEntry[]): Claim[] {
  return named.flatMap(({ crate, index }) =>
    crate
      ? (['name', 'version'] as const).map((field) =>
          followerClaim(crate, field, [...list, index, field], crate[field].after),
        )
      : [],
  );
}

function referenceClaims(lock: Lock, data: Value, named: readonly CrateEntry[]): Claim[] {
  const renamed = newReferences(named);
  const crates = new Map(
    named.flatMap(({ crate }) => (crate ? [[crate.name.before, crate] as const, [crate.name.after, crate]] : [])),
  );
  return listAt(data, PACKAGES).flatMap((entry, index) => {
    const references = textsAt(entry, ['dependencies']);
    if (!references.some((reference) => renamed.has(reference))) return [];
    const list = [...PACKAGES, index, 'dependencies'];
    const claims = references.flatMap((reference, position) => {
      const [cause, wanted] = [crates.get(crateNameIn(reference)), renamed.get(reference)];
      if (!cause || !wanted) return [];
      // A published crate can use a local one only through a patch. Its requirement is not in the project, so we can
      // only warn.
      if (wanted.entry.crate && textAt(entry, ['source']) && !isCompatible(wanted.entry, cause)) {
        const message = `${crateNameIn(entry)} uses the patch, and may not take ${nameAndVersion(cause)}.`;
        lock.warn(message, [...list, position]);
      }
      return followerClaim(cause, differs(cause.name) ? 'name' : 'version', [...list, position], wanted.newText);
    });
    return keepSorted(data, list, claims, compareNames);
  });
}

function isCompatible({ version }: Id, crate: LocalPackage): boolean {
  return !differs(crate.name) && CARGO_RANGES.accepts(version, crate.version.after);
}

/**
 * The new text for each reference. A reference gets longer if a new name would make it ambiguous. It is never
 * shortened, because Cargo compares only the meaning of a lock file and `--locked` accepts the longer form.
 */
function newReferences(named: readonly CrateEntry[]): Map<string, { entry: CrateEntry; newText: string }> {
  const renewed = ({ crate, ...id }: CrateEntry): Id => ({
    ...id,
    name: crate?.name.after ?? id.name,
    version: crate?.version.after ?? id.version,
  });
  const [before, after] = [named, named.map(renewed)].map((ids) => groupBy(ids.flatMap(referencesTo), String));
  const isUnambiguous = (uses: typeof before, forms: readonly string[], form: string): boolean =>
    uses?.get(form)?.length === 1 || form === forms.at(-1);
  const renamed = new Map<string, { entry: CrateEntry; newText: string }>();
  for (const entry of named) {
    const [old, wanted] = [referencesTo(entry), referencesTo(renewed(entry))];
    for (const [length, reference] of old.entries()) {
      const newText = wanted.slice(length).find((text) => isUnambiguous(after, wanted, text));
      if (newText && isUnambiguous(before, old, reference)) renamed.set(reference, { entry, newText });
    }
  }
  return renamed;
}

/** The ways to refer to an entry, with the shortest first. */
function referencesTo({ name, version, source }: Id): string[] {
  return [name, `${name} ${version}`, ...(source === undefined ? [] : [`${name} ${version} (${source})`])];
}
