// Chooses the edits that a run takes, by `two_way`, `--from` and what the command itself sets.

import { resolve } from 'node:path';
import { type Diagnostic, Failure, fail } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggest.js';
import { realPathOf } from '../drafts/store.js';
import { homeOf, type Package } from '../input/package.js';
import type { Note } from '../sync/plan.js';
import { type Decision, decide, decideFrom, type FileEdit, isVersionSpelling } from './decide.js';
import type { Disagreement } from './disagreements.js';
import { judge, type Verdict } from './judge.js';
import { conflictWithInput, droppedNotes, replacedEdit, restoredNotes, withdrawnNotes } from './messages.js';
import type { Present } from './rollback.js';
import { fieldFor } from './take.js';

/** What the command itself does, after the files' edits are taken. */
export interface CommandEdit {
  /** A field that the command itself sets in the root input, which makes that the newest edit. */
  readonly settled?: string | undefined;
  /** The command raises the version, so no file needs to keep its own spelling of the old one. */
  readonly isRelease?: boolean;
}

interface Judged extends Verdict {
  readonly each: Disagreement;
  readonly decision: Decision;
}

export function isTwoWay({ config }: Package): boolean {
  return config.two_way === true;
}

/** Names the value of an input that a disagreement is about. It is the same for all files that have this value. */
function inputValueOf(each: Disagreement): string {
  const field = fieldFor(each);
  const detail = each.kind === 'person' ? ` ${each.subject} ${each.part}` : '';
  return `${homeOf(each.file.owner, field)} ${field}${detail}`;
}

/** The real paths of the files that `--from` names. */
function namedFiles({ run: { store, overrides }, files, packages }: Present): Set<string> {
  const names = files.map(({ draft }) => draft.name);
  return new Set(
    overrides.from?.map((name) => {
      const path = realPathOf(store, resolve(store.cwd, name));
      if (files.some(({ draft }) => draft.realPath === path)) return path;
      if (packages.some(({ input }) => input?.draft.realPath === path))
        fail('usage', `--from names ${name}, from which somesy syncs the others.`, 'To let it win, use --one-way.');
      const remedy = suggest(name, names, 'Name one of those that `somesy check -v` lists.');
      return fail('usage', `--from names ${name}, which is missing, broken or not synced.`, remedy);
    }),
  );
}

/** Fails if two edits are in conflict. */
export function chooseEdits(
  present: Present,
  head: string,
  { settled, isRelease }: CommandEdit,
): { edits: FileEdit[]; diagnostics: Diagnostic[]; notes: Note[]; leftovers: Note[] } {
  const named = namedFiles(present);
  const isNamed = ({ file }: Disagreement): boolean => named.has(file.draft.realPath);
  const relevant = present.disagreements
    .filter((each) => inputValueOf(each) !== `${present.packages[0].folder} ${settled}`)
    .filter((each) => !(isRelease && isVersionSpelling(each)))
    .filter((each) => !each.isUnstated || isTwoWay(each.file.owner) || isNamed(each));
  const verdicts = judge(present, relevant, head);
  const all = relevant.map((each): Judged => {
    const verdict = verdicts.get(each) ?? { newer: 'input', age: 0 };
    return { ...verdict, each, decision: (isNamed(each) ? decideFrom : decide)(each, verdict) };
  });

  const forced = all.filter(({ each, decision }) => isNamed(each) && decision === 'take').map(({ each }) => each);
  const others = all.filter(({ each }) => !isNamed(each));
  const twoWay = others.filter(({ each }) => isTwoWay(each.file.owner));
  refuseConflicts(present, twoWay, forced);
  const taken = twoWay.filter(({ decision }) => decision === 'take' || decision === 'keep');
  const replaced = others.filter((judged) => !isTwoWay(judged.each.file.owner) && isLost(judged, forced));
  const marked = (mark: 'isRestored' | 'isWithdrawn' | 'isDropped'): Disagreement[] =>
    twoWay.filter((judged) => judged[mark]).map(({ each }) => each);
  return {
    edits: [
      ...forced.map((disagreement) => ({ disagreement, age: -1 })),
      ...taken.map(({ each, age, decision }) => ({ disagreement: each, age, staysInFile: decision === 'keep' })),
    ],
    diagnostics: replaced.map(({ each }) => replacedEdit(each)),
    notes: [...restoredNotes(marked('isRestored')), ...withdrawnNotes(marked('isWithdrawn'))],
    leftovers: droppedNotes(marked('isDropped')),
  };
}

/** `--from` ends every conflict about a value that it takes. */
function refuseConflicts({ packages }: Present, all: readonly Judged[], forced: readonly Disagreement[]): void {
  const decided = new Set(forced.map(inputValueOf));
  const conflicts = all.filter(({ each, decision }) => decision === 'conflict' && !decided.has(inputValueOf(each)));
  if (conflicts.length === 0) return;
  const byFolder = new Map(packages.map((owner) => [owner.folder, owner]));
  const homeFor = (each: Disagreement): Package =>
    byFolder.get(homeOf(each.file.owner, fieldFor(each))) ?? each.file.owner;
  throw new Failure(conflicts.map(({ each, newer }) => conflictWithInput(each, homeFor(each), newer !== 'unknown')));
}

/** Whether a one-way sync certainly replaces an edit. It does not if `--from` takes the same one from another file. */
function isLost({ each, newer, age, decision }: Judged, forced: readonly Disagreement[]): boolean {
  const isEdit = decision === 'conflict' ? newer === 'both' && age === 0 : decision !== 'sync';
  return (
    isEdit && !forced.some((other) => inputValueOf(other) === inputValueOf(each) && other.fileMark === each.fileMark)
  );
}
