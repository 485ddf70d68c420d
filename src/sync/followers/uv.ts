import { join, resolve } from 'node:path';
import { toml } from '../../documents/toml/syntax.js';
import { listAt, type Path, tableAt, textAt, textsAt, type Value, valueAt } from '../../documents/value.js';
import { type Claim, type Draft, placeOf } from '../../drafts/draft.js';
import { openText } from '../../drafts/store.js';
import { toPep440 } from '../../model/versions/pep440.js';
import { packageKey } from '../../rows/rules.js';
import { addClaims, compareText, following, keepSorted } from './claims.js';
import {
  type Context,
  differs,
  foldersToSearch,
  ifReadable,
  type Manifest,
  manifestsIn,
  openFollower,
  type Sides,
  sidesOf,
  warnStale,
} from './manifests.js';

const FILE = 'pyproject.toml';
const NAME: Path = ['project', 'name'];
const VERSION: Path = ['project', 'version'];
const MEMBERS: Path = ['manifest', 'members'];
const LOCAL_SOURCES = ['editable', 'virtual', 'directory'];
const LOCAL_SOURCE = /\b(?:editable|virtual|directory)\s*=\s*["']([^"'\n]*)/g;

/** A project whose name or version changes, with both in the normal form that uv.lock holds. */
interface Project {
  readonly manifest: Manifest;
  readonly name: Sides<string>;
  readonly version: Sides<string | undefined>;
}

/** An entry of uv.lock, or something that refers to one. */
interface Mention {
  readonly path: Path;
  readonly value: Value;
}

/** uv.lock. It names the folder of each local project, so the workspace need not be worked out. */
export function followUv(context: Context): void {
  const folders = foldersToSearch(context, FILE, [NAME, VERSION]);
  const projects = manifestsIn(context, folders, FILE, toml).flatMap(changedProject);
  const byFolder = new Map(projects.map((project) => [project.manifest.folder, project]));

  for (const folder of byFolder.size > 0 ? folders : []) {
    const path = join(folder, 'uv.lock');
    const projectIn = (relative: string | undefined): Project | undefined =>
      relative === undefined ? undefined : byFolder.get(resolve(folder, relative));
    const text = ifReadable(context, path, () => openText(context.store, path).text) ?? '';
    if (![...text.matchAll(LOCAL_SOURCE)].some(([, relative]) => projectIn(relative))) continue;
    const lock = openFollower(context, path, toml);
    if (lock) followLock(context, lock, (value) => projectIn(localSourceOf(value)));
  }
}

function changedProject(manifest: Manifest): Project[] {
  const name = sidesOf((side) => packageKey(textAt(manifest[side], NAME)));
  const version = sidesOf((side) => {
    const text = textAt(manifest[side], VERSION);
    return text && (toPep440(text) ?? text);
  });
  return differs(name) || differs(version) ? [{ manifest, name, version }] : [];
}

function localSourceOf(value: Value): string | undefined {
  return LOCAL_SOURCES.map((kind) => textAt(value, ['source', kind])).find((path) => path !== undefined);
}

function followLock(context: Context, lock: Draft, projectOf: (value: Value) => Project | undefined): void {
  const { data } = lock.document;
  const entries = mentionsAt(data, ['package']);
  const dependencies = entries.flatMap(({ path }) => dependenciesOf(data, path));
  const namedAt = new Map(
    [...settingsIn(data), ...dependencies].map(({ path, value }) => [
      textAt(value, ['name']) ?? textAt(value, ['package']),
      path,
    ]),
  );

  const versions = [...entries, ...dependencies].flatMap(({ path, value }) => {
    const project = projectOf(value);
    // A dynamic version is not locked, and a dependency has one only where its name is not enough.
    if (!project?.version.after || valueAt(value, ['version']) === undefined) return [];
    return following(project.manifest, 'version', [...path, 'version'], project.version.after);
  });

  const renamed = new Map<string, Project>();
  const names = entries.flatMap(({ path, value }): Claim[] => {
    const project = projectOf(value);
    if (!project || !differs(project.name)) return [];
    const { before, after } = project.name;
    const mention = namedAt.get(before);
    if (mention) {
      const remedy = `Write ${after} wherever a pyproject.toml still has the old name, and run \`uv lock\`.`;
      warnStale(context, `${before} is still referred to by its old name.`, remedy, placeOf(lock, mention));
      return [];
    }
    renamed.set(before, project);
    return [following(project.manifest, 'name', [...path, 'name'], after)];
  });
  const members = textsAt(data, MEMBERS).flatMap((member, index) => {
    const project = renamed.get(member);
    return project ? following(project.manifest, 'name', [...MEMBERS, index], project.name.after) : [];
  });

  addClaims(lock, keepSorted(data, MEMBERS, members, compareNames));
  addClaims(lock, keepSorted(data, ['package'], [...names, ...versions], compareNames));
}

function compareNames(a: Value, b: Value): number {
  return compareText(textAt(a) ?? textAt(a, ['name']), textAt(b) ?? textAt(b, ['name']));
}

function mentionsAt(data: Value, list: Path): Mention[] {
  return listAt(data, list).map((value, index) => ({ path: [...list, index], value }));
}

/** What the workspace as a whole says about packages. A conflict also puts the package's name into markers. */
function settingsIn(data: Value): Mention[] {
  const groups = ['manifest', 'dependency-groups'];
  const lists = [
    ...mentionsAt(data, ['conflicts']).map(({ path }) => path),
    ...['requirements', 'constraints', 'overrides'].map((key) => ['manifest', key]),
    ...Object.keys(tableAt(data, groups)).map((group) => [...groups, group]),
  ];
  return lists.flatMap((list) => mentionsAt(data, list));
}

function dependenciesOf(data: Value, entry: Path): Mention[] {
  const groups = [['optional-dependencies'], ['dev-dependencies'], ['metadata', 'requires-dev']].flatMap((table) =>
    Object.keys(tableAt(data, [...entry, ...table])).map((group) => [...table, group]),
  );
  const lists = [['metadata', 'requires-dist'], ...groups, ['dependencies']];
  return lists.flatMap((list) => mentionsAt(data, [...entry, ...list]));
}
