import { groupBy } from '../../group-by.js';
import { compareAnyVersions, sameVersion } from '../../model/versions/label.js';
import { splitNumbers } from '../../model/versions/parts.js';
import { compareReleases } from '../../model/versions/scheme.js';
import { lastRelease, type ReleaseTag, versionTags, withUsualPrefix } from '../../sync/tags.js';
import { findDeclarations } from './declarations.js';
import { depthOf, isSample } from './files.js';
import { isDistinctive } from './idioms.js';
import { ownNames } from './names.js';
import type { PackageFile } from './packages.js';
import type { Survey } from './survey.js';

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

/** The version that the build uses. */
export function chooseVersion(found: Survey, tags: readonly ReleaseTag[]): ChosenVersion | undefined {
  const tag = newestRelease(found, tags);
  return (
    fromManifests(found, tag) ??
    fromMembers(found, tag) ??
    [...declarations(found), ...fromSubfolders(found)].find(({ version }) => isCurrent(version, tag)) ??
    (tag && { version: tag.version, source: `the tag ${tag.name}`, kind: 'tag' }) ??
    lastResort(found)
  );
}

/** A citation is at least about the project, which a manifest that has been passed over may not be. */
function lastResort({ own }: Survey): ChosenVersion | undefined {
  const cited = own.filter(({ target }) => target.kind === 'citation').flatMap((file) => asCandidate(file, 'citation'));
  const others = own.flatMap((file) => asCandidate(file, 'manifest'));
  return cited[0] ?? others.find(({ version }) => !mayBePlaceholder(version, own));
}

/** Where a release puts the version into the first manifest, a `0.1.0` in another is likely replaced too. */
function mayBePlaceholder(version: string, [first]: readonly PackageFile[]): boolean {
  return Boolean(first?.hasPlaceholder) && !isDistinctive(version);
}

/** Whatever only probably feeds the build does not if a release has left it behind. */
function isCurrent(version: string, tag: ReleaseTag | undefined): boolean {
  return !tag || compareReleases(splitNumbers(version).numbers, splitNumbers(tag.version).numbers) >= 0;
}

/** A release on a branch of its own is out of HEAD's reach, but counts if the project cites it. */
function newestRelease({ store, own }: Survey, tags: readonly ReleaseTag[]): ReleaseTag | undefined {
  const reached = lastRelease(withUsualPrefix(tags));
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

/** A manifest behind the first may be there for tools or bindings only, with a version that means nothing. */
function fromManifests({ own }: Survey, tag: ReleaseTag | undefined): ChosenVersion | undefined {
  const manifests = own.filter(({ target }) => target.kind === 'manifest' || target.kind === 'descriptor');
  const firstName = manifests.find(({ name }) => name)?.name;
  const mayBeReal = (version: string): boolean => isCurrent(version, tag) && !mayBePlaceholder(version, manifests);
  const isMain = ({ name, version = '' }: PackageFile, index: number): boolean =>
    index === 0 || (mayBeReal(version) && (!name || ownNames([firstName ?? name]).occursIn(name)));
  const isTagged = ({ version }: PackageFile): boolean => Boolean(tag && version && sameVersion(version, tag.version));
  const [main, tagged] = [manifests.filter(isMain), manifests.filter(isTagged)];
  return [...main, ...tagged].flatMap((file) => asCandidate(file, 'manifest'))[0];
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

/** A build that computes its version mostly reads it from a file like these. A release tool knows it too. */
function declarations(found: Survey): ChosenVersion[] {
  return findDeclarations(found).map(({ file, version }) => ({ version, source: file, kind: 'declaration' }));
}

/** The package may lie in a subfolder, beside docs and tools. Or several do, with no workspace to list them. */
function fromSubfolders({ own, members, nested, names }: Survey): ChosenVersion[] {
  const near = nested.filter(({ file }) => depthOf(file) <= 2).sort((a, b) => depthOf(a.file) - depthOf(b.file));
  const isDescribed = members.length > 0 || own.some(({ target }) => target.kind === 'manifest');
  const all = isDescribed ? [] : versionsOf(near);
  const shared = all.length > 1 ? sharedVersion(all) : undefined;
  return [...versionsOf(near.filter(({ name = '' }) => names.is(name))), ...(shared ? [shared] : [])];
}
