import { type Path, textAt } from '../../documents/value.js';
import { groupBy } from '../../group-by.js';
import type { Dependency, LocalPackage, Packages } from '../../packaging/graph.js';
import { type Manifest, type Sides, sidesOf } from '../../packaging/project-files.js';
import { artifactsIn, hasExpression, PROPERTIES, propertyIn } from './model.js';
import { configured, definerOf, expand, type Lineage, lineageOf } from './properties.js';
import { MAVEN_RANGES } from './ranges.js';
import { localArtifact, namedParentOf } from './reactor.js';

/** The `<version>` element of an artifact, which may or may not be local. */
interface VersionElement {
  readonly owner: LocalPackage;
  readonly path: Path;
  readonly text: string;
  /** The value of the text with its properties expanded, if that is possible. */
  readonly value: Sides<string | undefined>;
  readonly target: LocalPackage | undefined;
  /** Where the literal value is: in the element itself, or in the single property that the element refers to. */
  readonly definition: { readonly pom: Manifest; readonly path: Path } | undefined;
}

/** The versions with which POMs refer to each other: as a parent, dependency, plugin or extension. */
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
    // A property is updated only if all elements that use it need the same value.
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

/**
 * The version that an element should have. If it differs from that of the module, it means a published release and
 * stays.
 */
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
    // A version that cannot be worked out may mean the module, so it is treated as local.
    isAlwaysLocal: value.before === undefined,
    versionObstacle: canFollow ? undefined : `${text} ${reason}`,
    nameObstacle: 'somesy never changes an `<artifactId>`',
  };
}
