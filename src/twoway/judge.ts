// Decides for each disagreement which side has the newer edit. git says that for what is committed, and somesy's own
// memory for what is not. No clock is asked.

import { isInGit } from '../drafts/store.js';
import { revisionsOf } from '../files/history.js';
import { groupBy } from '../group-by.js';
import type { Disagreement } from './disagreements.js';
import { type EarlierRun, earlierRuns } from './earlier-runs.js';
import { type Files, isSameIn } from './pending.js';
import { type Comparison, type Present, pastOf, pathsFor, pathsOfFile, withOtherInputNames } from './rollback.js';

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
  /** The last sync took the file's value, and since then the input has been put back to its committed one. */
  readonly isWithdrawn?: boolean;
  /** The input stated the value until now. The file keeps it, as it keeps all that the input does not state. */
  readonly isDropped?: boolean;
  /** There was no input before this step. */
  readonly isInputNew?: boolean;
}

type Verdicts = Map<Disagreement, Verdict>;

const UNKNOWN: Verdict = { newer: 'unknown', age: 0 };

/** `head` is the commit that the files in the work tree have come from. */
export function judge(present: Present, disagreements: readonly Disagreement[], head: string): Verdicts {
  const { store } = present.run;
  const hasGit = disagreements.length > 0 && isInGit(store);
  const runs = hasGit ? earlierRuns(present, head) : [];
  // A value that only a file states is not new if the last run has already seen it. So git is not called for a project
  // that is in sync.
  const isSeen = (each: Disagreement): boolean => Boolean(each.isUnstated && runs[0]?.hadFileValue(each));
  const open = disagreements.filter((each) => !isSeen(each));
  const verdicts = hasGit ? askGit(present, open, head) : new Map<Disagreement, Verdict>();
  // An input that seems new may only have been renamed. Looking for that costs more, so it is left until now.
  const older = open.filter((each) => !each.isUnstated && verdicts.get(each)?.isInputNew);
  const owners = older.map(({ file }) => file.owner);
  const wider = withOtherInputNames(present, owners);
  for (const [each, verdict] of askGit(wider, older, head)) verdicts.set(each, verdict);
  const subjects = groupBy(open, ({ subject, file }) => `${file.owner.folder} ${subject}`);
  const result: Verdicts = new Map(
    disagreements
      .filter(isSeen)
      .map((each) => [each, { newer: 'input', age: 0, isDropped: runs[0]?.hadOtherInputValue(each) }]),
  );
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
      (each) => each.kind === 'entry' && edited.has(each.file) && runs.some((run) => wasSynced(each, run)),
    );
    for (const each of replaced) result.set(each, { newer: 'file', age: 0 });
  }
  return result;
}

/** Goes back in history until one side of each disagreement was different. */
function askGit(present: Present, disagreements: readonly Disagreement[], head: string): Verdicts {
  const verdicts: Verdicts = new Map();
  if (disagreements.length === 0) return verdicts;
  let open = disagreements;
  let newer: Files | undefined;
  let age = 0;
  for (const { files, merged } of revisionsOf(present.run.store.root, head, pathsFor(present, disagreements))) {
    const past = pastOf(present, files);
    const isAsLater = (path: string): boolean => newer !== undefined && isSameIn(newer, files, path);
    const hasSameInputs = present.inputPaths.every(isAsLater);
    for (const each of open) {
      const file = pathsOfFile(present, each.file).every(isAsLater) ? 'same' : past.file(each);
      const input = hasSameInputs && each.file.manifests.every(isAsLater) ? 'same' : past.input(each);
      const isDropped = each.isUnstated && age === 0 && file === 'same' && input === 'different';
      if (file === 'same' && input === 'same') continue;
      verdicts.set(each, { newer: newerOf(file, input), age, isDropped, isInputNew: input === 'absent' });
    }
    // Edits that one merge brings in together were still made one after the other on their branch.
    const tied = open.filter((each) => ['both', 'unknown'].includes(verdicts.get(each)?.newer ?? ''));
    for (const [each, inner] of askGit(present, tied, merged)) verdicts.set(each, { ...inner, age });

    open = open.filter((each) => !verdicts.has(each));
    if (open.length === 0) break;
    newer = files;
    age++;
  }
  return verdicts;
}

function newerOf(file: Comparison, input: Comparison): Verdict['newer'] {
  if (file === 'same') return 'input';
  if (file !== 'absent') return input === 'same' ? 'file' : 'both';
  if (input === 'absent') return 'unknown';
  return input === 'unsynced' ? 'input' : 'new-file';
}

/** Whether the file had the input's value after a run. */
function wasSynced(each: Disagreement, run: EarlierRun): boolean {
  return run.hadInputValue(each) && run.hadOtherFileValue(each);
}

function withMemory(each: Disagreement, git: Verdict, runs: readonly EarlierRun[], isSynced: boolean): Verdict {
  const [last] = runs;
  if (!last || each.isUnstated) return git;
  if (git.newer === 'input') {
    const isRestored = wasSynced(each, last);
    // The input's uncommitted value is only what the last run left there, so a commit of the file since then is newer.
    return isRestored && last.isOvertaken(each) ? { ...git, newer: 'file' } : { ...git, isRestored };
  }
  if (runs.some((run) => run.hadFileValue(each) && run.stands(each))) {
    return { ...git, newer: 'input', isWithdrawn: git.newer === 'file' && git.age === 0 && last.hadEdit(each) };
  }
  if (last.hadFileValue(each) && last.stands(each) === undefined) {
    // Either the input was changed back, or the sync was thrown away and the file edited once more.
    return { ...git, newer: git.newer === 'file' ? 'both' : 'input' };
  }
  const isInputAsBefore = isSynced && runs.some((run) => wasSynced(each, run));
  if (isInputAsBefore && git.newer !== 'file') return { ...git, newer: 'file' };
  // A file that git does not track is not new if somesy has seen it before.
  return git.newer === 'new-file' && last.hadOtherFileValue(each) ? { ...git, newer: 'both' } : git;
}
