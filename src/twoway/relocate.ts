// A file that has moved takes its keys in `config` along, and one that is gone takes them away.

import { basename, resolve } from 'node:path';
import { textsAt } from '../documents/value.js';
import { isInGit, kindOf, nameOf, open, type Store } from '../drafts/store.js';
import { targetByName } from '../ecosystems/all.js';
import { statedAt } from '../edit/claim.js';
import { setConfig, setPaths, setSkip } from '../edit/config.js';
import { setField } from '../edit/fields.js';
import { setParties, unchangedParties } from '../edit/people.js';
import { isGlob } from '../files/glob.js';
import { pathFrom, relativePath } from '../files/paths.js';
import { groupBy } from '../group-by.js';
import { type Package, versionFileOf } from '../input/package.js';
import { loadPackages } from '../input/packages.js';
import { pointerOf } from '../input/pointer.js';
import type { Input } from '../input/read.js';
import { isOff, pathKey, pathsOf } from '../input/settings.js';
import type { Target } from '../rows/target.js';
import type { Note } from '../sync/plan.js';
import type { Run } from '../sync/run.js';
import { lastSightings, type Missing, movedFile } from './gone.js';
import { type Pending, runAfter, withClaims } from './pending.js';
import { followExtras } from './relocate-extras.js';
import type { Relocated } from './rollback.js';

/** A package whose own input has `two_way`. */
export type TwoWayPackage = Package & { readonly input: Input };

/** One step of the relocation, which claims its edits in `run`. */
export interface RelocationStep {
  readonly run: Run;
  readonly owners: readonly TwoWayPackage[];
  readonly head: string;
  /** From the old path of a file, or of a line in it, to the new one. */
  readonly moves: Map<string, string>;
  readonly notes: Note[];
}

export function relocate(start: Pending, head: string): { pending: Pending; notes: Note[]; relocated: Relocated } {
  const moves = new Map<string, string>();
  const notes: Note[] = [];
  const inputs = new Map<string, Input>();
  let pending = start;
  let step: RelocationStep | undefined;
  // Only git knows that a file was there before.
  for (const follow of isInGit(start.start.store)
    ? [followTargets, followSkips, followExtras, followVersionFile]
    : []) {
    step ??= startStep(runAfter(pending), { head, moves, notes });
    const count = notes.length;
    follow(step);
    if (notes.length === count) continue;
    for (const { folder, input } of step.owners) if (!inputs.has(folder)) inputs.set(folder, input);
    pending = withClaims(pending, step.run);
    step = undefined;
  }
  return { pending, notes, relocated: { origins: groupBy(moves.keys(), (old) => moves.get(old) ?? old), inputs } };
}

function startStep(run: Run, shared: Omit<RelocationStep, 'run' | 'owners'>): RelocationStep {
  const packages = loadPackages(run, run.file);
  const owners = packages.flatMap((owner) =>
    owner.input && owner.config.two_way ? { ...owner, input: owner.input } : [],
  );
  return { ...shared, run, owners };
}

function followTargets(step: RelocationStep): void {
  const { run, owners, head } = step;
  const { store, targets, overrides } = run;
  const pathsIn = (target: Target, { folder, input, config }: Package, within: Store): string[] =>
    isOff(config, target) ? [] : pathsOf(within, target, folder, input, undefined).map(({ path }) => path);
  const missing = owners.flatMap((owner) =>
    targets
      .filter(
        (target) => !overrides.files?.[target.id] && (target.template ?? owner.config[pathKey(owner.config, target)]),
      )
      .flatMap((target) => pathsIn(target, owner, store).map((path) => ({ target, path })))
      .filter(({ path }) => !kindOf(store, path) && !isGlob(nameOf(store, path)))
      .map(({ target, path }): Missing & { target: Target; path: string; owner: TwoWayPackage } => ({
        owner,
        target,
        path,
        paths: [path],
        wasAskedFor: (then: Package, old: Store): boolean => pathsIn(target, then, old).includes(path),
        wasThere: (_: Package, old: Store): boolean => kindOf(old, path) === 'file',
      })),
  );
  for (const [{ owner, target, path }, sighting] of lastSightings(run, missing, head)) {
    const moved = movedFile(store, path, sighting);
    replacePath(owner, target, path, moved, store);
    moveSkips(owner, path, moved);
    noteMove(step, owner, path, moved);
  }
}

/** The manifest of a workspace's member has no key of its own, but `skip` may have its path. */
function followSkips(step: RelocationStep): void {
  const { run, owners, head } = step;
  const pathsIn = ({ folder, config }: Package): string[] =>
    Object.keys(config.skip ?? {})
      .filter((key) => key.includes('/'))
      .map((key) => resolve(folder, key));
  const missing = owners.flatMap((owner) =>
    pathsIn(owner)
      .filter((path) => !kindOf(run.store, path))
      .map((path) => ({
        owner,
        path,
        paths: [path],
        wasAskedFor: (then: Package): boolean => pathsIn(then).includes(path),
        wasThere: (_: Package, old: Store): boolean => kindOf(old, path) === 'file',
      })),
  );
  for (const [{ owner, path }, sighting] of lastSightings(run, missing, head)) {
    const moved = movedFile(run.store, path, sighting);
    moveSkips(owner, path, moved);
    noteMove(step, owner, path, moved);
  }
}

function noteMove({ run, moves, notes }: RelocationStep, { source }: Package, path: string, moved?: string): void {
  const file = nameOf(run.store, path);
  if (moved) moves.set(path, moved);
  const message = moved
    ? `${file} has moved to ${nameOf(run.store, moved)}, and ${source} follows it.`
    : `${file} is gone, so ${source} no longer asks for it.`;
  notes.push({ file, message });
}

function replacePath(
  owner: TwoWayPackage,
  target: Target,
  path: string,
  moved: string | undefined,
  store: Store,
): void {
  const { input, folder, config } = owner;
  const key = pathKey(config, target);
  const stated = config[key] === undefined ? [target.file ?? ''] : textsAt(statedAt(input, ['config', key]));
  const newNames = moved ? [relativePath(folder, moved)] : [];
  const names = stated.flatMap((name) => (pathFrom(folder, name) === path ? newNames : name));
  setPaths(input, config, target, names);
  // Without the key, the target's usual file would be synced or created.
  const hasUsual = target.template !== undefined || (target.file && kindOf(store, resolve(folder, target.file)));
  if (names.length === 0 && hasUsual) setConfig(input, `no_sync_${target.id}`, true);
}

/** Changes or removes the path in `skip`, both in `config` and for each person. */
function moveSkips({ input, folder }: TwoWayPackage, path: string, moved: string | undefined): void {
  const isOld = (name: string): boolean => pathFrom(folder, name) === path;
  const newNames = moved ? [relativePath(folder, moved)] : [];
  for (const key of Object.keys(input.config.skip ?? {}).filter(isOld)) {
    for (const name of newNames) setSkip(input, name, textsAt(statedAt(input, ['config', 'skip', key])));
    setSkip(input, key, []);
  }
  const people = unchangedParties(input).map(({ party, was }) => {
    const skip = party.skip?.flatMap((name) => (isOld(name) ? newNames : name));
    return { was, party: party.skip?.some(isOld) ? { ...party, skip: skip?.length ? skip : undefined } : party };
  });
  if (people.some(({ party, was }) => party !== was)) setParties(input, people);
}

/**
 * If the file that `version_from` names has lost the version, and no other file is found that has it, the version is
 * written into the input again.
 */
function followVersionFile({ run, owners, head, moves, notes }: RelocationStep): void {
  const { store, targets } = run;
  const missing = owners.flatMap((owner) => {
    const path = versionFileOf(owner);
    const isBroken = owner.diagnostics.some(({ file, severity }) => severity === 'error' && file !== owner.source);
    if (!path || owner.project.version !== undefined || isBroken) return [];
    return {
      owner,
      path,
      paths: [path],
      wasAskedFor: (then: Package): boolean => versionFileOf(then) === path,
      wasThere: (then: Package): boolean => then.project.version !== undefined,
    };
  });
  for (const [{ owner, path }, sighting] of lastSightings(run, missing, head)) {
    const target = kindOf(store, path) ? targetByName(targets, basename(path)) : undefined;
    const pointed = target && pointerOf(store, target, open(store, path, target.format.syntax))?.file;
    const moved = moves.get(path) ?? pointed ?? (kindOf(store, path) ? undefined : movedFile(store, path, sighting));
    const isFound = moved !== undefined && moved !== path && kindOf(store, moved) === 'file';
    setConfig(owner.input, 'version_from', isFound ? relativePath(owner.folder, moved) : undefined);
    if (!isFound) setField(owner.input, 'version', sighting.owner.project.version ?? '');
    const home = isFound ? nameOf(store, moved) : owner.source;
    notes.push({
      file: nameOf(store, path),
      message: `The version has left ${nameOf(store, path)}, and is now kept in ${home}.`,
    });
  }
}
