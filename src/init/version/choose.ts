// Decides which version the project has.

import { groupBy } from '../../group-by.js';
import { compareAnyVersions, sameVersion } from '../../model/versions/label.js';
import { splitNumbers } from '../../model/versions/parts.js';
import { compareReleases } from '../../model/versions/scheme.js';
import { lastRelease, type ReleaseTag, versionTags, withUsualPrefix } from '../../sync/tags.js';
import { changedSince, type FileVersion, findDeclarations } from './declarations.js';
import { hasVersion } from './evidence.js';
import { isDistinctive } from './idioms.js';
import { depthOf, isSample, ownNames } from './names.js';
import type { PackageFile, Survey } from './survey.js';

export interface ChosenVersion {
  readonly version: string;
  /** The file that has it, or a text such as "the tag v1.2.0". */
  readonly source: string;
  /** `computed` is for a file that a manifest points to, and that puts the version together. */
  readonly kind: 'manifest' | 'pointer' | 'computed' | 'subfolder' | 'declaration' | 'tag' | 'citation';
}

/** The share of the members that must agree for their version to be the workspace's. */
const MAJORITY = 2 / 3;

/** The version tags that HEAD reaches, without those of a member or another part that is released by itself. */
export function ownTags({ store, members, names }: Survey): ReleaseTag[] {
  const tags = versionTags(store.cwd);
  const memberNames = ownNames(members.flatMap(({ name, folder }) => [name ?? '', folder]));
  const subjectOf = ({ prefix }: ReleaseTag): string =>
    prefix.replace(/(?:(?<![a-z])(?:v|r|ver|version|rel|release)|[\W_])+$/i, '');
  const plain = tags.filter((tag) => subjectOf(tag) === '');
  const subjects = new Set(tags.map(subjectOf).filter(memberNames.is));
  if (subjects.size > 1) return tags.slice(0, 1).every((tag) => plain.includes(tag)) ? plain : [];
  const own = tags.filter((tag) => subjectOf(tag) === '' || names.is(subjectOf(tag)));
  return own.length > 0 ? own : tags;
}

/** The version that the build uses. `tag`, that of the newest release, only counts while no file has a newer version. */
export function chooseVersion(
  survey: Survey,
  tags: readonly ReleaseTag[],
  tag: ReleaseTag | undefined,
): ChosenVersion | undefined {
  const { own } = survey;
  const cited = own.filter(({ target }) => target.kind === 'citation').flatMap((file) => asCandidate(file, 'citation'));
  const stated =
    fromManifests(survey, tag) ??
    fromMembers(survey, tag) ??
    [...findDeclarations(survey).map(asDeclaration), ...fromSubfolders(survey)].find(({ version }) =>
      isCurrent(version, tag),
    );
  if (stated) return stated;
  if (!tag) {
    // A citation is at least about the project, which a manifest that has been passed over may not be.
    const others = own.flatMap((file) => asCandidate(file, 'manifest'));
    return cited[0] ?? others.find(({ version }) => !mayBePlaceholder(version, own));
  }
  const changed = changedSince(survey, tag, withUsualPrefix(tags)).map(asDeclaration);
  const newer = [...changed, ...cited].find(
    ({ version }) => (compareNumbers(version, tag.version) || compareAnyVersions(version, tag.version)) > 0,
  );
  return newer ?? { version: tag.version, source: `the tag ${tag.name}`, kind: 'tag' };
}

/** If the first manifest has `0.0.0` until a release replaces it, a `0.1.0` in another is likely replaced too. */
function mayBePlaceholder(version: string, [first]: readonly PackageFile[]): boolean {
  return Boolean(first?.hasPlaceholder) && !isDistinctive(version);
}

/** A file whose version is lower than the last release's was left behind, so the build does not read it. */
function isCurrent(version: string, tag: ReleaseTag | undefined): boolean {
  return !tag || compareNumbers(version, tag.version) >= 0;
}

function compareNumbers(a: string, b: string): number {
  return compareReleases(splitNumbers(a).numbers, splitNumbers(b).numbers);
}

function asDeclaration({ file, version }: FileVersion): ChosenVersion {
  return { version, source: file, kind: 'declaration' };
}

/** HEAD does not reach a release that was tagged on a branch of its own, but it counts if the project cites it. */
export function newestRelease({ store, own }: Survey, tags: readonly ReleaseTag[]): ReleaseTag | undefined {
  const reached = lastRelease(store.cwd, withUsualPrefix(tags));
  const ahead = own.filter(
    ({ target, version }) =>
      target.kind === 'citation' && version && reached && compareAnyVersions(version, reached.version) > 0,
  );
  const isCited = (tag: ReleaseTag): boolean => ahead.some(({ version = '' }) => sameVersion(version, tag.version));
  return (ahead.length > 0 && versionTags(store.cwd, 'all').find(isCited)) || reached;
}

function asCandidate({ version, file, pointer }: PackageFile, kind: ChosenVersion['kind']): ChosenVersion[] {
  if (!version) return [];
  if (!pointer) return [{ version, source: file, kind }];
  const pointed = pointer.starts.length > 0 ? 'pointer' : 'computed';
  return [{ version, source: pointer.file, kind: kind === 'manifest' ? pointed : 'declaration' }];
}

/** A second manifest, such as a package.json for a linter, may have a version that means nothing. */
function fromManifests({ own }: Survey, tag: ReleaseTag | undefined): ChosenVersion | undefined {
  const manifests = own.filter(({ target }) => target.kind === 'manifest' || target.kind === 'descriptor');
  const firstName = manifests.find(({ name }) => name)?.name;
  const mayBeReal = (version: string): boolean => isCurrent(version, tag) && !mayBePlaceholder(version, manifests);
  const isMain = ({ name, version = '' }: PackageFile, index: number): boolean =>
    index === 0 || (mayBeReal(version) && (!name || ownNames([firstName ?? name]).occursIn(name)));
  const tagged = manifests.filter((file) => tag && hasVersion(file, tag.version));
  return [...manifests.filter(isMain), ...tagged].flatMap((file) => asCandidate(file, 'manifest'))[0];
}

function fromMembers({ members }: Survey, tag: ReleaseTag | undefined): ChosenVersion | undefined {
  const all = versionsOf(members);
  return sharedVersion(all) ?? all.find(({ version }) => tag && sameVersion(version, tag.version));
}

function versionsOf(packages: readonly PackageFile[]): ChosenVersion[] {
  return packages
    .filter(({ target, file }) => target.kind === 'manifest' && !isSample(file))
    .flatMap((file) => asCandidate(file, 'subfolder'));
}

function sharedVersion(all: readonly ChosenVersion[]): ChosenVersion | undefined {
  const [most = []] = [...groupBy(all, ({ version }) => version).values()].sort((a, b) => b.length - a.length);
  return most.length === all.length || (most.length > 2 && most.length >= all.length * MAJORITY) ? most[0] : undefined;
}

/** The package may lie in a subfolder such as `python`. Several packages may do so, with no workspace to list them. */
function fromSubfolders({ own, members, nested, names }: Survey): ChosenVersion[] {
  const near = nested.filter(({ file }) => depthOf(file) <= 2).sort((a, b) => depthOf(a.file) - depthOf(b.file));
  const isDescribed = members.length > 0 || own.some(({ target }) => target.kind === 'manifest');
  const all = isDescribed ? [] : versionsOf(near);
  const shared = all.length > 1 ? sharedVersion(all) : undefined;
  return [...versionsOf(near.filter(({ name = '' }) => names.is(name))), ...(shared ? [shared] : [])];
}
