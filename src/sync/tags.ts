import { basename } from 'node:path';
import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { git, runGit } from '../files/git.js';
import { isInside } from '../files/paths.js';
import { groupBy } from '../group-by.js';
import { homeOf, type Package, versionFileOf } from '../input/package.js';
import { quote } from '../model/text.js';
import { compareAnyVersions, sameVersion } from '../model/versions/label.js';
import { isDevelopment, parseVersion } from '../model/versions/parts.js';

export interface ReleaseTag {
  readonly name: string;
  readonly prefix: string;
  readonly version: string;
}

/** Only this many of the newest tags are used, because they show what a project does now. */
const RECENT = 10;

const NAMELESS_PREFIX = /^(?:(?:releases?|rel|version|ver|r)[-_./]?)?(?:v\.?)?$/i;

/** Reads a release tag. `v6.3-docs` is not one, and neither is a development version or a date without a `v`. */
function readTag(name: string): ReleaseTag[] {
  if (/^v\d{4}-\d\d-\d\d$/.test(name)) return [{ name, prefix: 'v', version: name.slice(1) }];
  const [, prefix = '', version = ''] = /^(.*?)((?<!\d|\d\.)\d+\.\d.*)$/.exec(name) ?? [];
  const isVersion = parseVersion(version) || /^\d+\.\d+(?:-\d+|\.\d+-(?:\d+|M\d+|next\.\d+))$/.test(version);
  return isVersion && !isDevelopment(version) ? [{ name, prefix, version }] : [];
}

/** The tags that have a version after any prefix, with the newest first. */
export function versionTags(cwd: string, scope: 'reached' | 'all' = 'reached'): ReleaseTag[] {
  const sorting = ['--no-column', '--sort=-v:refname', '--sort=-creatordate'];
  const names = git(
    cwd,
    '-c',
    'versionsort.suffix=-',
    'tag',
    ...sorting,
    ...(scope === 'all' ? [] : ['--merged', 'HEAD']),
  );
  return names?.split('\n').flatMap(readTag) ?? [];
}

/**
 * Selects the tags with the usual prefix of the project. That is the prefix of the tag for `current`, or else the most
 * frequent among recent tags. `v` and no prefix count as the same, and win a tie.
 */
export function withUsualPrefix(tags: readonly ReleaseTag[], current?: string): ReleaseTag[] {
  const seriesOf = ({ prefix }: ReleaseTag): string => prefix.replace(/v\.?$/i, '');
  const ofCurrent = tags.filter(({ version }) => current !== undefined && sameVersion(version, current));
  const [usual] = [...groupBy(ofCurrent.length > 0 ? ofCurrent : tags.slice(0, RECENT), seriesOf)].sort(
    ([a, ofA], [b, ofB]) => ofB.length - ofA.length || Number(b === '') - Number(a === ''),
  );
  return tags.filter((tag) => seriesOf(tag) === usual?.[0]);
}

/** Whether a prefix names a package. `core-v`, `@example/core@` and `crates/core/` all name the package `core`. */
export function namesPackage(prefix: string, names: readonly string[]): boolean {
  const stem = prefix.replace(/[-_@/]v?$/, '');
  return names.some((name) => stem === name || stem.endsWith(`/${name}`));
}

/** The tags of the whole project. If some packages are released separately, a tag with another name belongs to them. */
export function tagsOfProject(tags: readonly ReleaseTag[], root: Package, packages: readonly Package[]): ReleaseTag[] {
  const versionFile = versionFileOf(root) ?? root.folder;
  const inStep = packages.filter(
    (owner) => homeOf(owner, 'version') === root.folder || isInside(owner.folder, versionFile),
  );
  const names = inStep.flatMap(({ project, folder }) => [project.name ?? [], basename(folder)].flat());
  const isOwn = ({ prefix }: ReleaseTag): boolean => NAMELESS_PREFIX.test(prefix) || namesPackage(prefix, names);
  return inStep.length === packages.length ? [...tags] : tags.filter(isOwn);
}

/** The release tags that are reachable from HEAD, with the newest first. */
export function releaseTags(cwd: string, current?: string): ReleaseTag[] {
  return withUsualPrefix(versionTags(cwd), current);
}

/**
 * The tag that no other one builds on. That need not be the highest: v1.4.5 may follow a mistyped v14.1. If there are
 * several, as after a branch with a fix to an old release was merged, the highest of them counts.
 */
export function lastRelease(cwd: string, tags: readonly ReleaseTag[]): ReleaseTag | undefined {
  if (tags.length < 2) return tags[0];
  // This asks for each tag's commit, and excludes all that the parents of any of them reach.
  const revisions = tags.map(({ name }) => `refs/tags/${name}\n^refs/tags/${name}^@\n`).join('');
  const options = ['--no-show-signature', '--no-color', '--decorate=short', '--decorate-refs=refs/tags', '--format=%D'];
  const names = new Set(
    runGit(cwd, ['log', ...options, '--stdin'], revisions)
      .output.toString()
      .split(/, |\n/),
  );
  const last = tags.filter(({ name }) => names.has(`tag: ${name}`));
  return (last.length > 0 ? last : tags).toSorted((a, b) => compareAnyVersions(b.version, a.version))[0];
}

/** Warns if a release tag is higher than the version of the root. `check --git` uses this. */
export function checkTags(root: Package, packages: readonly Package[]): Diagnostic[] {
  const { folder, project, source, config } = root;
  const { version } = project;
  if (!version) return [];
  const tags = withUsualPrefix(tagsOfProject(versionTags(folder, 'all'), root, packages), version);
  const isHigher = (tag: ReleaseTag): boolean => compareAnyVersions(tag.version, version) > 0;
  if (!tags.slice(0, RECENT).some(isHigher)) return [];
  const reached = new Set(versionTags(folder).map(({ name }) => name));
  // On a branch for backports, the releases of the main line are higher, but do not build on this branch's last one.
  const own = lastRelease(
    folder,
    tags.filter((tag) => reached.has(tag.name) && !isHigher(tag)),
  );
  const later = own && git(folder, 'tag', '--no-column', '--contains', `refs/tags/${own.name}`)?.split('\n');
  const last = lastRelease(
    folder,
    tags.slice(0, RECENT).filter(({ name }) => reached.has(name) || !later || later.includes(name)),
  );
  if (!last || !isHigher(last)) return [];
  const remedy = reached.has(last.name)
    ? 'Run `somesy bump from-git`.'
    : `That tag is on another branch. Merge it, or run \`somesy bump ${last.version}\`.`;
  const message = `The version is ${quote(version)}, but ${last.name} is tagged already.`;
  return [warning('version-behind-tag', message, remedy, { file: config.version_from ?? source })];
}
