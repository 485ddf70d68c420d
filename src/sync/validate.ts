// This is the last guard against a broken build. If the rows are correct, it never finds anything new.

import { type Diagnostic, error, warning } from '../diagnostics/diagnostic.js';
import type { Document } from '../documents/document.js';
import { type Draft, placeOf } from '../drafts/draft.js';
import { groupBy } from '../group-by.js';
import type { Format, Problem } from '../rows/target.js';
import { isNew, type Job } from './jobs.js';

/** Entries may move within their list, so list indexes are ignored when two problems are compared. */
function keyOf({ path, message }: Problem): string {
  return `${path.filter((step) => typeof step === 'string').join('\n')}\n${message}`;
}

/** The problems of the result. Those that the file had before keep their old paths, which fit the file on disk. */
function problemsOf(format: Format, draft: Draft, result: Document): { old: Problem[]; added: Problem[] } {
  const after = format.validate?.(result.data) ?? [];
  if (after.length === 0 || result === draft.document) return { old: after, added: [] };
  const before = groupBy(format.validate?.(draft.document.data) ?? [], keyOf);
  const problems: { old: Problem[]; added: Problem[] } = { old: [], added: [] };
  for (const problem of after) {
    const known = before.get(keyOf(problem))?.shift();
    if (known) problems.old.push(known);
    else problems.added.push(problem);
  }
  return problems;
}

function refusal(draft: Draft, { path, message }: Problem): Diagnostic {
  const remedy = 'Choose another value, or leave the field to this file with `skip`.';
  return error('edit-failed', `The sync would make this file invalid: ${message}`, remedy, placeOf(draft, path));
}

/** The new problems of a file that is not synced as a target, but is edited by `extra` or as a follower. */
export function addedProblems(format: Format, draft: Draft, result: Document): Diagnostic[] {
  return problemsOf(format, draft, result).added.map((problem) => refusal(draft, problem));
}

function warnOfRepeatedKeys({ document, locate }: Draft): Diagnostic[] {
  return (document.repeatedKeys?.() ?? []).map(({ key, offset }) => {
    const message = `The key \`${key}\` is there twice, which some readers of the file refuse.`;
    return warning('invalid-target', message, 'Remove one of the two.', locate(offset));
  });
}

/** What is wrong with a synced file. `isWithheld` says that a new file must not be created. */
export function validateResult(
  { owner, target, draft, rows }: Job,
  result: Document,
): { diagnostics: Diagnostic[]; isWithheld: boolean } {
  const isReported = !owner.config.pass_validation && rows.length > 0;
  if (!isReported && result === draft.document && !isNew(draft)) return { diagnostics: [], isWithheld: false };
  const { old, added } = problemsOf(target.format, draft, result);
  const repeats = isReported ? warnOfRepeatedKeys(draft) : [];
  if (old.length + added.length === 0) return { diagnostics: repeats, isWithheld: false };
  if (target.template !== undefined && isNew(draft)) {
    const message = `The file is not created, because it would not be valid: ${[...old, ...added].map((problem) => problem.message).join(' ')}`;
    const remedy = `Add what is missing to ${owner.source}, or set \`no_sync_${target.id} = true\`.`;
    return { diagnostics: [warning('not-created', message, remedy, { file: draft.name })], isWithheld: true };
  }
  const shown = isReported ? old : [];
  const diagnostics = [
    ...repeats,
    ...added.map((problem) => refusal(draft, problem)),
    ...shown.map(({ path, message }) =>
      warning('invalid-target', message, `Correct it in ${draft.name}.`, placeOf(draft, path)),
    ),
  ];
  return { diagnostics, isWithheld: false };
}
