import { basename, resolve } from 'node:path';
import { attempt, type Diagnostic, error, Failure, hasErrors } from '../diagnostics/diagnostic.js';
import { nameOf } from '../drafts/store.js';
import { disk } from '../files/disk.js';
import { git } from '../files/git.js';
import { glob, isGlob } from '../files/glob.js';
import { withForwardSlashes } from '../files/paths.js';
import { failedPlan, type SyncPlan } from '../sync/plan.js';
import type { Run } from '../sync/run.js';
import { notIgnored } from '../sync/sync.js';
import { namesPackage, versionTags, withUsualPrefix } from '../sync/tags.js';
import { compareBuild, type OtherVersion } from './compare.js';
import { type Build, declaringMembers, findBuild } from './declared.js';
import { type Archive, openArchive } from './open.js';
import { referenceOf } from './reference.js';
import { checkTargets } from './targets.js';

/** Compares archives with the project that `plan` was made for. The result lists their members as its files. */
export async function checkArchives(run: Run, plan: SyncPlan, given: readonly string[]): Promise<SyncPlan> {
  const [root, ...rest] = plan.packages ?? [];
  if (!root || hasErrors(plan.diagnostics)) return plan;
  const reference = referenceOf(run, [root, ...rest], plan);
  const wanted = new Set([...declaringMembers(), ...reference.paths.map((path) => basename(path))]);
  const diagnostics: Diagnostic[] = [];

  const archives: Archive[] = [];
  for (const path of new Set(given.flatMap((name) => pathsNamed(run.store.cwd, name)))) {
    try {
      archives.push(await openArchive(path, nameOf(run.store, path), wanted));
    } catch (cause) {
      if (!(cause instanceof Failure)) throw cause;
      diagnostics.push(...cause.diagnostics);
    }
  }
  const builds = archives.flatMap((archive) => attempt(diagnostics, () => findBuild(archive, reference.sources)) ?? []);
  if (hasErrors(diagnostics)) return failedPlan(diagnostics);

  const files = archives.flatMap((archive) => {
    const build = builds.find((candidate) => candidate.archive === archive);
    const declared = build
      ? [compareBuild(build, builds, () => tagsAtHead(build, reference.sources.length === 1), diagnostics)]
      : [];
    const checked = [
      ...declared,
      ...(attempt(diagnostics, () => checkTargets(reference, archive, build, diagnostics)) ?? []),
    ];
    if (checked.length === 0 && !hasErrors(diagnostics)) diagnostics.push(nothingToCheck(archive));
    return checked;
  });
  if (hasErrors(diagnostics)) return failedPlan(diagnostics);
  return {
    ...plan,
    files,
    contents: [],
    diagnostics: [...plan.diagnostics, ...notIgnored(diagnostics, root.config.ignore)],
  };
}

/** Not every shell expands a glob. One without a match stays, and is then reported as a file that does not exist. */
function pathsNamed(cwd: string, name: string): string[] {
  const matches = isGlob(name) ? glob(disk, cwd, [withForwardSlashes(name)], 'file') : [];
  return matches.length > 0 ? matches : [resolve(cwd, name)];
}

/** The release tags at HEAD. In a repository with several packages, the tags of other packages are left out. */
function tagsAtHead({ source: { owner }, wanted }: Build, isOnlyPackage: boolean): OtherVersion[] {
  const atHead = new Set(git(owner.folder, 'tag', '--no-column', '--points-at', 'HEAD')?.split('\n'));
  const tags = versionTags(owner.folder);
  const names = [wanted.name ?? [], basename(owner.folder)].flat();
  const named = tags.filter(({ prefix }) => namesPackage(prefix, names));
  const usual = isOnlyPackage ? withUsualPrefix(tags) : tags.filter(({ prefix }) => /^v?$/i.test(prefix));
  return (named.length > 0 && !isOnlyPackage ? named : usual)
    .filter(({ name }) => atHead.has(name))
    .map(({ name, version }) => ({ version, origin: `the tag ${name}` }));
}

function nothingToCheck({ name }: Archive): Diagnostic {
  const message = "The archive declares no version, and has none of the project's synced files.";
  return error('bad-archive', message, 'Name an archive that is built from this project.', { file: name });
}
