// Decides for each disagreement which side has the newer edit. git says that for what is committed, and somesy's own
// memory for what is not. No clock is asked.

import { isInGit } from '../drafts/store.js';
import { revisionsOf } from '../files/history.js';
import { groupBy } from '../group-by.js';
import type { Package } from '../input/package.js';
import { memoized } from '../memoized.js';
import type { Disagreement } from './disagreements.js';
import { filesOf, isUntouched, loadSnapshots, type Snapshot } from './memory.js';
import type { Files } from './pending.js';
import { type Comparison, type Present, pastOf, pathsFor } from './rollback.js';

export interface Verdict {
  /**
   * Where the newer edit is. `new-file` means that the whole file is newer than the input's value, `both` that the two
   * changed at once, and `unknown` that there is no history to ask.
   */
  readonly newer: 'input' | 'file' | 'new-file' | 'both' | 'unknown';
  /** How many steps back the newer edit lies. It is zero for an uncommitted one. */
  readonly age: number;
  /** The file had the input's value after the last sync, and is back at its committed one. */
  readonly isRestored?: boolean;
}

export type Verdicts = Map<Disagreement, Verdict>;

const UNKNOWN: Verdict = { newer: 'unknown', age: 0 };

/** `head` is the commit that the files in the work tree have come from. */
export function judge(present: Present, disagreements: readonly Disagreement[], head: string): Verdicts {
  const { store } = present.run;
  const hasGit = disagreements.length > 0 && isInGit(store);
  const runs = (hasGit ? loadSnapshots(store.root) : []).map((snapshot) => earlierRun(present, snapshot));
  // A value that only a file states is not new if the last run has already seen it. So git is not called for a project
  // that is in sync.
  const open = disagreements.filter((each) => !(each.isUnstated && runs[0]?.hadFileValue(each)));
  const verdicts = hasGit && open.length > 0 ? askGit(present, open, head) : new Map<Disagreement, Verdict>();
  const subjects = groupBy(open, ({ subject, file }) => `${file.owner.folder} ${subject}`);
  const result: Verdicts = new Map();
  for (const related of subjects.values()) {
    const behind = related.filter((each) => verdicts.get(each)?.newer === 'input');
    for (const each of related) {
      // If the input's value had been synced, no other file would still be behind it.
      const isSynced = behind.every(({ file }) => file === each.file);
      result.set(each, withMemory(each, verdicts.get(each) ?? UNKNOWN, runs, isSynced));
    }
    // A list in which someone has put a new entry in the place of another is not back at its committed state.
    const edited = new Set(related.filter((each) => result.get(each)?.newer === 'file').map(({ file }) => file));
    const replaced = related.filter(
      (each) => each.kind === 'entry' && edited.has(each.file) && result.get(each)?.isRestored,
    );
    for (const each of replaced) result.set(each, { newer: 'file', age: 0 });
  }
  return result;
}

/** Goes back in history until one side of each disagreement was different. */
function askGit(present: Present, disagreements: readonly Disagreement[], head: string): Verdicts {
  const verdicts: Verdicts = new Map();
  let open = disagreements;
  let newer: Files | undefined;
  let age = 0;
  for (const { files, merged } of revisionsOf(present.run.store.root, head, pathsFor(present, disagreements))) {
    const past = pastOf(present, files);
    const isAsLater = (path: string): boolean => newer !== undefined && sameBytes(newer.get(path), files.get(path));
    const hasSameInputs = present.inputPaths.every(isAsLater);
    for (const each of open) {
      const file = isAsLater(each.file.draft.realPath) ? 'same' : past.file(each);
      const input = hasSameInputs && each.file.manifests.every(isAsLater) ? 'same' : past.input(each);
      if (file !== 'same' || input !== 'same') verdicts.set(each, { newer: newerOf(file, input), age });
    }
    // Edits that one merge brings in together were still made one after the other on their branch.
    const tied = open.filter((each) => ['both', 'unknown'].includes(verdicts.get(each)?.newer ?? ''));
    if (tied.length > 0)
      for (const [each, inner] of askGit(present, tied, merged)) verdicts.set(each, { ...inner, age });

    open = open.filter((each) => !verdicts.has(each));
    if (open.length === 0) break;
    newer = files;
    age++;
  }
  return verdicts;
}

function sameBytes(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? Buffer.compare(a, b) === 0 : a === b;
}

function newerOf(file: Comparison, input: Comparison): Verdict['newer'] {
  if (file === 'same') return 'input';
  if (file === 'absent') return input === 'absent' ? 'unknown' : input === 'unsynced' ? 'input' : 'new-file';
  return input === 'same' ? 'file' : 'both';
}

/** What one of somesy's earlier runs says about a disagreement. */
interface EarlierRun {
  knows(disagreement: Disagreement): boolean;
  /** Whether the file still has the value that the run left there. */
  hadFileValue(disagreement: Disagreement): boolean;
  hadInputValue(disagreement: Disagreement): boolean;
  /**
   * Whether the work of the run is still in the files. If someone has thrown it away, as `git checkout .` does, the same
   * value in one file is a new edit. The result is `undefined` if there is no other file to tell by.
   */
  stands(disagreement: Disagreement): boolean | undefined;
}

function earlierRun(present: Present, snapshot: Snapshot): EarlierRun {
  const past = pastOf(present, filesOf(snapshot));
  const knows = ({ file, field }: Disagreement): boolean => {
    const remembered = snapshot[file.draft.realPath];
    return remembered !== undefined && !remembered.pinned?.includes(field);
  };
  const marksNow = new Set(present.disagreements.map(({ file, fileMark }) => file.id + fileMark));
  const bySubject = memoized((owner: Package) => groupBy(past.disagreementsOf(owner), ({ subject }) => subject));
  return {
    knows,
    hadFileValue: (each: Disagreement): boolean => knows(each) && past.file(each) === 'same',
    hadInputValue: (each: Disagreement): boolean => knows(each) && past.input(each) === 'same',
    stands({ file, subject }: Disagreement): boolean | undefined {
      const related = (bySubject(file.owner).get(subject) ?? []).filter(({ isUnstated }) => !isUnstated);
      const left = related.filter((each) => marksNow.has(each.file.id + each.fileMark));
      const written = left.map((each) => each.file.draft.realPath).filter((path) => !snapshot[path]?.pinned);
      if (written.some((path) => isUntouched(snapshot, path))) return true;
      if (left.length < related.length) return false;
      const own = file.draft.realPath;
      if (written.length > 0 && left.some((each) => each.file.draft.realPath !== own)) return true;
      // A hook does not see what the run has done about a staged edit, as long as that is not staged too.
      if (present.run.overrides.seesOnlyStaged && snapshot[own]?.pinned) return false;
      return isUntouched(snapshot, own) || undefined;
    },
  };
}

function withMemory(each: Disagreement, git: Verdict, runs: readonly EarlierRun[], isSynced: boolean): Verdict {
  const [last] = runs;
  if (!last || each.isUnstated) return git;
  if (git.newer === 'input') {
    const isRestored = git.age === 0 && last.knows(each) && !last.hadFileValue(each) && last.hadInputValue(each);
    return { ...git, isRestored };
  }
  if (runs.some((run) => run.hadFileValue(each) && run.stands(each))) return { ...git, newer: 'input' };
  if (last.hadFileValue(each) && last.stands(each) === undefined) {
    // Either the input was changed back, or the sync was thrown away and the file edited once more.
    return { ...git, newer: git.newer === 'file' ? 'both' : 'input' };
  }
  const isInputAsBefore = isSynced && runs.some((run) => run.hadInputValue(each) && !run.hadFileValue(each));
  if (isInputAsBefore && git.newer !== 'file') return { ...git, newer: 'file' };
  // A file that git does not track is not new if somesy has seen it before.
  return git.newer === 'new-file' && last.knows(each) && !last.hadFileValue(each) ? { ...git, newer: 'both' } : git;
}
