// These functions find the POMs that are built together:
// https://maven.apache.org/guides/mini/guide-multiple-modules.html

import { join } from 'node:path';
import { listAt, textAt, textsAt, type Value, valueAt } from '../../documents/value.js';
import { xml } from '../../documents/xml/syntax.js';
import type { Draft } from '../../drafts/draft.js';
import { pathFrom } from '../../files/paths.js';
import { groupBy } from '../../group-by.js';
import { reachable } from '../../packaging/graph.js';
import { hasFile, type Manifest, manifestAt, type ProjectFiles } from '../../packaging/project-files.js';
import { groupOf } from './model.js';

const POM_XML = 'pom.xml';

/** The POMs of the work tree. Those that are connected by `<modules>` or by the path to a parent are one family. */
interface Index {
  readonly byId: ReadonlyMap<string, readonly Manifest[]>;
  readonly families: ReadonlyMap<Draft, Manifest>;
}

const indexes = new WeakMap<ProjectFiles, Index>();

function idOf(data: Value): string {
  return `${groupOf(data)}:${textAt(data, ['project', 'artifactId'])}`;
}

/** The path of a module or parent may name a folder or a file. */
function pomAt(files: ProjectFiles, folder: string, relative: string): Manifest | undefined {
  const path = pathFrom(folder, relative);
  return manifestAt(files, hasFile(files, path) ? path : join(path, POM_XML), xml);
}

/** The modules that a POM lists itself, in any profile. */
function modulesOf(files: ProjectFiles, { folder, before }: Manifest): Manifest[] {
  return [valueAt(before, ['project']), ...listAt(before, ['project', 'profiles', 'profile'])]
    .flatMap((scope) => [...textsAt(scope, ['modules', 'module']), ...textsAt(scope, ['subprojects', 'subproject'])])
    .flatMap((module) => pomAt(files, folder, module) ?? []);
}

export function mavenMembers(folder: string, files: ProjectFiles): string[] {
  const root = [manifestAt(files, join(folder, POM_XML), xml) ?? []].flat();
  return [...reachable(root, (pom) => modulesOf(files, pom))].map(({ draft }) => draft.realPath);
}

function parentIdOf({ before }: Manifest): string {
  return ['groupId', 'artifactId'].map((key) => textAt(before, ['project', 'parent', key])).join(':');
}

function parentByPath(files: ProjectFiles, pom: Manifest): Manifest | undefined {
  if (valueAt(pom.before, ['project', 'parent']) === undefined) return undefined;
  const relative = textAt(pom.before, ['project', 'parent', 'relativePath']) ?? '..';
  const found = relative === '' ? undefined : pomAt(files, pom.folder, relative);
  // Maven 4 lets a child name its parent by the path alone.
  return found && [idOf(found.before), ':'].includes(parentIdOf(pom)) ? found : undefined;
}

/** The POM of the work tree that `<parent>` names, whichever version it asks for. */
export function namedParentOf(files: ProjectFiles, pom: Manifest): Manifest | undefined {
  return parentByPath(files, pom) ?? localArtifact(files, pom, parentIdOf(pom));
}

/** The POM that `groupId:artifactId` means in `owner`. Outside its family, only a snapshot counts as local. */
export function localArtifact(files: ProjectFiles, owner: Manifest, id: string): Manifest | undefined {
  const { byId, families } = indexOf(files);
  const candidates = byId.get(id) ?? [];
  const isSnapshot = ({ before }: Manifest): boolean =>
    (textAt(before, ['project', 'version']) ?? textAt(before, ['project', 'parent', 'version']))?.endsWith(
      '-SNAPSHOT',
    ) ?? false;
  return (
    candidates.find(({ draft }) => families.get(draft) === families.get(owner.draft)) ?? candidates.find(isSnapshot)
  );
}

function indexOf(files: ProjectFiles): Index {
  const known = indexes.get(files);
  if (known) return known;
  const tiedTo = (pom: Manifest): Manifest[] => [...modulesOf(files, pom), parentByPath(files, pom) ?? []].flat();
  const poms = [
    ...reachable(
      files.found.flatMap((path) => manifestAt(files, path, xml) ?? []),
      tiedTo,
    ),
  ];
  const ties = poms.flatMap((pom) =>
    tiedTo(pom).flatMap((other) => [
      { from: pom, to: other },
      { from: other, to: pom },
    ]),
  );
  const neighbours = groupBy(ties, ({ from }) => from);

  const families = new Map<Draft, Manifest>();
  for (const first of poms) {
    if (families.has(first.draft)) continue;
    for (const { draft } of reachable([first], (pom) => neighbours.get(pom)?.map(({ to }) => to) ?? []))
      families.set(draft, first);
  }
  const index = { byId: groupBy(poms, ({ before }) => idOf(before)), families };
  indexes.set(files, index);
  return index;
}
