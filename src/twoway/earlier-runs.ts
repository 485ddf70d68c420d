// Answers what somesy's last few runs say about a disagreement. `memory.ts` keeps the files as they left them.

import { revisionsOf } from '../files/history.js';
import { groupBy } from '../group-by.js';
import type { Package } from '../input/package.js';
import { memoized } from '../memoized.js';
import type { Disagreement } from './disagreements.js';
import { isUntouched, loadSnapshots, rememberedFiles, type Snapshot } from './memory.js';
import { type Files, isSameIn } from './pending.js';
import { type Past, type Present, pastOf, pathsFor } from './rollback.js';

export interface EarlierRun {
  /** Whether the file still has the value that the run left there. */
  hadFileValue(disagreement: Disagreement): boolean;
  hadOtherFileValue(disagreement: Disagreement): boolean;
  hadInputValue(disagreement: Disagreement): boolean;
  hadOtherInputValue(disagreement: Disagreement): boolean;
  /** Whether the run found someone's edit in the file, and left this value there. */
  hadEdit(disagreement: Disagreement): boolean;
  /**
   * Whether the work of the run is still in the files. If someone has thrown it away, as `git checkout .` does, the same
   * value in one file is a new edit. The result is `undefined` if there is no other file to tell by.
   */
  stands(disagreement: Disagreement): boolean | undefined;
  /** Whether a commit since the run has changed the file's value, and none has changed an input. */
  isOvertaken(disagreement: Disagreement): boolean;
}

/** The files as a commit has them. */
interface Committed {
  readonly files: Files;
  readonly past: Past;
}

/** The history is followed back to a run for at most this many commits that change a synced file. */
const MOST_COMMITS = 18;

/** The newest run comes first. */
export function earlierRuns(present: Present, head: string): EarlierRun[] {
  const { root } = present.run.store;
  const commitsSince = memoized((commit: string | undefined): Committed[] => {
    const commits: Committed[] = [];
    for (const { files } of revisionsOf(root, head, pathsFor(present, present.disagreements), commit)) {
      if (commits.push({ files, past: pastOf(present, files) }) > MOST_COMMITS) break;
    }
    return commits;
  });
  return loadSnapshots(root).map((snapshot) => earlierRun(present, snapshot, commitsSince));
}

function earlierRun(
  present: Present,
  snapshot: Snapshot,
  commitsSince: (commit: string | undefined) => readonly Committed[],
): EarlierRun {
  const past = pastOf(present, rememberedFiles(snapshot));
  const remembered = ({ file }: Disagreement): Snapshot[string] => snapshot[file.draft.realPath];
  const knows = (each: Disagreement): boolean =>
    remembered(each) !== undefined && !remembered(each)?.pinned?.includes(each.field);
  const hadFileValue = (each: Disagreement): boolean => knows(each) && past.file(each) === 'same';
  const marksNow = new Set(present.disagreements.map(({ file, fileMark }) => file.id + fileMark));
  const bySubject = memoized((owner: Package) => groupBy(past.disagreementsOf(owner), ({ subject }) => subject));

  /** Whether the value has been committed and then replaced since the run, so that someone has brought it back. */
  const hasReturned = (each: Disagreement): boolean => {
    const states = commitsSince(remembered(each)?.commit).map((commit) => commit.past.file(each));
    const committed = states.lastIndexOf('same');
    return committed > 0 && states.slice(0, committed).includes('different');
  };

  return {
    hadFileValue,
    hadOtherFileValue: (each: Disagreement): boolean => knows(each) && past.file(each) === 'different',
    hadInputValue: (each: Disagreement): boolean => knows(each) && past.input(each) === 'same',
    hadOtherInputValue: (each: Disagreement): boolean => past.input(each) === 'different',
    hadEdit: (each: Disagreement): boolean => remembered(each)?.pinned !== undefined && hadFileValue(each),
    stands(each: Disagreement): boolean | undefined {
      const { file, subject } = each;
      const related = (bySubject(file.owner).get(subject) ?? []).filter(({ isUnstated }) => !isUnstated);
      const left = related.filter((other) => marksNow.has(other.file.id + other.fileMark));
      const written = left.map((other) => other.file.draft.realPath).filter((path) => !snapshot[path]?.pinned);
      if (written.some((path) => isUntouched(snapshot, path))) return true;
      if (left.length < related.length || hasReturned(each)) return false;
      const own = file.draft.realPath;
      if (written.length > 0 && left.some((other) => other.file.draft.realPath !== own)) return true;
      // A hook does not see what the run has done about a staged edit, as long as that is not staged too.
      if (present.run.overrides.seesOnlyStaged && snapshot[own]?.pinned) return false;
      return isUntouched(snapshot, own) || undefined;
    },
    isOvertaken(each: Disagreement): boolean {
      const commit = remembered(each)?.commit;
      const [newest, ...older] = commit === undefined ? [] : commitsSince(commit);
      const oldest = older.at(-1);
      if (!newest || oldest?.past.file(each) !== 'different') return false;
      return present.inputPaths.every((path) => isSameIn(newest.files, oldest.files, path));
    },
  };
}
