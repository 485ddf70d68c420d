import { type Path, textAt } from '../../documents/value.js';
import { groupBy } from '../../group-by.js';
import type { Dependency, LocalPackage, Packages } from '../../packaging/graph.js';
import { type Manifest, type Sides, sidesOf } from '../../packaging/project-files.js';
import { artifactsIn, hasExpression, PROPERTIES, propertyIn } from './model.js';
import { configured, definerOf, expand, type Lineage, lineageOf } from './properties.js';
import { MAVEN_RANGES } from './ranges.js';
import { localArtifact, namedParentOf } from './reactor.js';

/** A `<version>` element of any artifact, local or not. */
interface VersionElement {
  readonly owner: LocalPackage;
  readonly path: Path;
  readonly text: string;
  /** What the text comes to, if that can be worked out. */
  readonly value: Sides<string | undefined>;
  readonly target: LocalPackage | undefined;
  /** Where the value is written out: in the element, or in the one property that this consists of. */
  readonly definition: { readonly pom: Manifest; readonly path: Path } | undefined;
}

/** The versions by which POMs name each other: as parent, dependency, plugin or extension. */
export function mavenDependencies(packages: Packages): Dependency[] {
  const elements: VersionElement[] = [];
  for (const owner of packages.all) {
    const lineage = lineageOf(packages.files, owner);
    elements.push(
      ...artifactsIn(owner.after, []).flatMap((artifact) => elementOf(packages, owner, lineage, artifact) ?? []),
    );
  }
  const groups = groupBy(
    elements,
    ({ definition }) => definition && [definition.pom.draft.realPath, ...definition.path].join('\n'),
  );
  return [...groups.values()].flatMap((group) => {
    // A property can follow only if that suits everything that takes its version from it.
    const isAgreed = new Set(group.map(wantedOf)).size === 1;
    return group.flatMap((element) => dependencyOf(element, isAgreed) ?? []);
  });
}

function elementOf(
  packages: Packages,
  owner: LocalPackage,
  lineage: Lineage,
  artifact: Path,
): VersionElement | undefined {
  const path = [...artifact, 'version'];
  const text = textAt(owner.after, path);
  if (text === undefined) return undefined;
  const read = (key: string): string | undefined => expand(lineage, 'before', textAt(owner.before, [...artifact, key]));
  const named =
    artifact.join() === 'project,parent'
      ? namedParentOf(packages.files, owner)
      : artifact.length > 1 && localArtifact(packages.files, owner, `${read('groupId')}:${read('artifactId')}`);
  return {
    owner,
    path,
    text,
    value: sidesOf((side) => expand(lineage, side, textAt(owner[side], path))),
    target: named ? packages.at(named.draft.realPath) : undefined,
    definition: hasExpression(text) ? propertyOf(lineage, text) : { pom: owner, path },
  };
}

function propertyOf(lineage: Lineage, text: string): VersionElement['definition'] {
  const name = propertyIn(text) ?? '';
  const [pom, path] = [definerOf(lineage, name), [...PROPERTIES, name]];
  const isLiteral =
    pom && !hasExpression(textAt(pom.before, path)) && configured(lineage, 'before', name) === undefined;
  return isLiteral ? { pom, path } : undefined;
}

/** Another version than the module's means a release from a repository, and is to stay. */
function wantedOf({ target, value: { before, after } }: VersionElement): string | undefined {
  const version = target?.version.after;
  if (!target || version === undefined || before === undefined || after === undefined) return after;
  const isStale = MAVEN_RANGES.accepts(before, target.version.before) && !MAVEN_RANGES.accepts(after, version);
  return isStale ? MAVEN_RANGES.moved(after, version) : after;
}

function dependencyOf(
  { owner, target, path, text, value, definition }: VersionElement,
  isAgreed: boolean,
): Dependency | undefined {
  if (target?.version.after === undefined) return undefined;
  const reason = definition ? 'also stands for another version' : 'is no property that these POMs spell out';
  const canFollow = definition && isAgreed;
  return {
    owner,
    target,
    ...(canFollow ? { draft: definition.pom.draft, path: definition.path } : { draft: owner.draft, path }),
    range: value.after ?? text,
    formerRange: value.before ?? text,
    rules: MAVEN_RANGES,
    // One that cannot be worked out may well mean the module.
    isAlwaysLocal: value.before === undefined,
    versionObstacle: canFollow ? undefined : `${text} ${reason}`,
    nameObstacle: 'somesy never changes an `<artifactId>`',
  };
}
