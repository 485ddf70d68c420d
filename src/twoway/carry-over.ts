import { type Diagnostic, Failure } from '../diagnostics/diagnostic.js';
import { groupBy } from '../group-by.js';
import { homeOf } from '../input/package.js';
import type { Note } from '../sync/plan.js';
import type { FileEdit } from './decide.js';
import { type Disagreement, idOf, skipNameOf } from './disagreements.js';
import { keep } from './keep.js';
import { conflictOfVersions, notTaken, skippedNotes, takenNotes } from './messages.js';
import { type Pending, runAfter, withClaims } from './pending.js';
import type { Present } from './rollback.js';
import { take } from './take.js';

export interface CarriedOver {
  readonly pending: Pending;
  /** For the path of each file with an edit that no input can hold, what the sync must leave alone there. */
  readonly pinned: ReadonlyMap<string, readonly string[]>;
  /** For the real path of each edited file, the fields in which it still differs from its input. */
  readonly editedFiles: ReadonlyMap<string, readonly string[]>;
  readonly formerNames?: ReadonlyMap<string, readonly string[]>;
  readonly diagnostics: readonly Diagnostic[];
  readonly notes: readonly Note[];
}

/** Takes edits into the inputs, sees to it that their files stay as they are, and says what has become of each. */
export function carryOver(start: Pending, present: Present, edits: readonly FileEdit[]): CarriedOver {
  if (edits.length === 0)
    return { pending: start, pinned: new Map(), editedFiles: new Map(), diagnostics: [], notes: [] };
  const run = runAfter(start);
  const result = take(run, edits, present.files);
  const { pending, skipped, left } = keep(withClaims(start, run), present, result);

  const [leftIds, refusedIds] = [new Set(left.map(idOf)), new Set([...result.refused.keys()].map(idOf))];
  const unexplained = left.filter((each) => !refusedIds.has(idOf(each)));
  refuseSecondVersion(result.taken, unexplained);
  // A refused value may have become right by another file's edit. One that the input lacks is left alone anyway.
  const refused = [...result.refused].filter(
    ([each]) => leftIds.has(idOf(each)) || each.wanted === undefined || each.isUnstated,
  );
  const leftIn = groupBy(left, ({ file }) => file.draft.realPath);
  const edited = edits.map(({ disagreement }) => disagreement.file.draft.realPath);
  return {
    pending,
    pinned: new Map([...leftIn.values()].map((own) => [own[0].file.draft.path, own.map(skipNameOf)])),
    editedFiles: new Map(edited.map((path) => [path, leftIn.get(path)?.map(({ field }) => field) ?? []])),
    formerNames: result.formerNames,
    diagnostics: [
      ...refused.map(([each, reason]) => notTaken(each, reason)),
      ...unexplained.map((each) => notTaken(each, `${each.file.owner.source} cannot hold it in this form.`)),
    ],
    notes: [...takenNotes(result), ...skippedNotes(skipped)],
  };
}

/** A project has one version, so a file cannot keep a second one that it got at the same time as another file. */
function refuseSecondVersion(taken: readonly Disagreement[], left: readonly Disagreement[]): void {
  const isVersion = ({ field, found }: Disagreement): boolean => field === 'version' && found !== undefined;
  const takenByHome = groupBy(taken.filter(isVersion), ({ file }) => homeOf(file.owner, 'version'));
  const conflicts = left.filter(isVersion).flatMap((each) => {
    const rivals = takenByHome.get(homeOf(each.file.owner, 'version'));
    const isRival = ({ found, file }: Disagreement): boolean =>
      found !== each.found && file.draft.path !== each.file.draft.path;
    return rivals?.every(isRival) ? conflictOfVersions(rivals[0], each) : [];
  });
  if (conflicts.length > 0) throw new Failure(conflicts);
}
