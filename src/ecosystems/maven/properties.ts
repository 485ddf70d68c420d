// These functions expand `${…}` as Maven does: https://maven.apache.org/pom.html#Properties

import { join } from 'node:path';
import { textAt } from '../../documents/value.js';
import type { Identity } from '../../packaging/graph.js';
import {
  foldersUpFrom,
  type Manifest,
  openedText,
  type ProjectFiles,
  type Side,
  searchableText,
  sidesOf,
} from '../../packaging/project-files.js';
import { CONFIG_FILE, configuredValue } from './config.js';
import { expandWith, groupOf, hasExpression, PROPERTIES } from './model.js';
import { MAVEN_RANGES } from './ranges.js';
import { namedParentOf } from './reactor.js';

/** A POM, followed by its parent in the work tree, the parent of that, and so on. */
export interface Lineage {
  readonly files: ProjectFiles;
  readonly poms: readonly Manifest[];
}

export function identifyPom(pom: Manifest, files: ProjectFiles): Identity {
  const lineage = lineageOf(files, pom);
  return {
    name: sidesOf((side) => textAt(pom[side], ['project', 'artifactId'])),
    version: sidesOf((side) => versionOf(lineage, side)),
  };
}

/** `children` has the POMs that were visited already, so that a cycle of parents ends. */
export function lineageOf(files: ProjectFiles, pom: Manifest, children: readonly Manifest[] = []): Lineage {
  const named = namedParentOf(files, pom);
  const isNew = named && ![...children, pom].some(({ draft }) => draft === named.draft);
  const above = isNew ? lineageOf(files, named, [...children, pom]) : undefined;
  const asked = textAt(pom.before, ['project', 'parent', 'version']);
  // If the POM asks for another version of its parent, that comes from a repository and not from the work tree.
  const isLocal =
    above && (asked === undefined || hasExpression(asked) || MAVEN_RANGES.accepts(asked, versionOf(above, 'before')));
  return { files, poms: isLocal ? [pom, ...above.poms] : [pom] };
}

function versionOf(lineage: Lineage, side: Side): string | undefined {
  return expand(lineage, side, builtIn(lineage.poms, side, 'project.version'));
}

/** Expands the properties in `text`. Returns `undefined` if one of them is not defined in the work tree. */
export function expand(lineage: Lineage, side: Side, text: string | undefined): string | undefined {
  return expandWith(
    text,
    (name) =>
      builtIn(lineage.poms, side, name) ??
      configured(lineage, side, name) ??
      textAt(definerOf(lineage, name)?.[side], [...PROPERTIES, name]),
  );
}

function builtIn([pom, ...above]: readonly Manifest[], side: Side, name: string): string | undefined {
  const own = (...path: string[]): string | undefined => textAt(pom?.[side], ['project', ...path]);
  const inherited = (): string | undefined =>
    above.length > 0 ? builtIn(above, side, 'project.version') : own('parent', 'version');
  switch (name) {
    case 'project.version':
      return own('version') ?? inherited();
    case 'project.parent.version':
      return inherited();
    case 'project.groupId':
      return pom && groupOf(pom.before);
    case 'project.parent.groupId':
      return own('parent', 'groupId');
    case 'project.artifactId':
      return own('artifactId');
    default:
      return undefined;
  }
}

/** A property from the nearest .mvn/maven.config. It overrides the properties of the POMs. */
export function configured({ files, poms: [pom] }: Lineage, side: Side, name: string): string | undefined {
  for (const folder of pom ? foldersUpFrom(files, pom.folder) : []) {
    const path = join(folder, CONFIG_FILE);
    const text = openedText(files, path)?.[side] ?? searchableText(files, path);
    if (text !== undefined) return configuredValue(text, name);
  }
  return undefined;
}

/** The nearest POM that defines a property. */
export function definerOf({ poms }: Lineage, name: string): Manifest | undefined {
  return poms.find(({ before }) => textAt(before, [...PROPERTIES, name]) !== undefined);
}
