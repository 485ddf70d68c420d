import { git } from '../../files/git.js';
import { compareAnyVersions, sameVersion } from '../../model/versions/label.js';
import { splitNumbers } from '../../model/versions/parts.js';
import type { ReleaseTag } from '../../sync/tags.js';
import { earlierValue } from './history.js';
import type { MentioningFile } from './mentions.js';
import { readAt, type Snapshot } from './snapshots.js';

/** How many earlier versions are compared. A fixed number keeps the work independent of the length of the history. */
const RECENT = 4;
/** How many changes of the version's own file are looked through. */
const MAX_COMMITS = 200;

/** The project at its last versions, newest first. `tags` come newest first too, and `home` has the version. */
export function earlierVersions(
  cwd: string,
  version: string,
  tags: readonly ReleaseTag[],
  home: MentioningFile | undefined,
): Snapshot[] {
  const tagged = tags
    .filter((tag) => compareAnyVersions(tag.version, version) < 0)
    .map((tag) => ({ revision: `refs/tags/${tag.name}`, version: tag.version }));
  const recent = tagged.slice(0, RECENT);
  // A line with only the first numbers last changed at an older release.
  const startOf = (text: string, length: number): string => splitNumbers(text).numbers.slice(0, length).join();
  const older = [2, 1].flatMap(
    (length) => tagged.find((tag) => startOf(tag.version, length) !== startOf(version, length)) ?? [],
  );
  const untagged = home && recent.length < RECENT ? fromCommits(cwd, version, home) : [];
  const isNew = (snapshot: Snapshot): boolean => !recent.some((tag) => sameVersion(tag.version, snapshot.version));
  return [...new Set([...recent, ...older, ...untagged.filter(isNew)])];
}

/** The last commit at each of the versions that a file had before. */
function fromCommits(cwd: string, version: string, { file, text, mentions }: MentioningFile): Snapshot[] {
  const wholes = mentions.filter(({ form }) => form === 'whole');
  const mention = wholes.find(({ before }) => /version/i.test(before)) ?? wholes[0];
  if (!mention) return [];
  const log = git(
    cwd,
    'log',
    '--first-parent',
    '--no-show-signature',
    `-${MAX_COMMITS}`,
    '--format=%H',
    '--',
    `:(literal)${file}`,
  );
  // HEAD comes first for a version that is not yet committed.
  const revisions = log ? ['HEAD', ...log.split('\n').map((commit) => `${commit}^`)] : [];
  const valueIn = earlierValue(text, mention);
  const snapshots = new Map<string, Snapshot>();
  for (const [index, old] of readAt(
    cwd,
    revisions.map((revision) => ({ revision, file })),
  ).entries()) {
    const found = old === undefined ? undefined : valueIn(old);
    if (found && found !== version && !snapshots.has(found))
      snapshots.set(found, { revision: revisions[index] ?? '', version: found });
  }
  return [...snapshots.values()].slice(0, RECENT);
}
