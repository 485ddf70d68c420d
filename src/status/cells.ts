import { attempt } from '../diagnostics/diagnostic.js';
import { locator } from '../diagnostics/place.js';
import { isList, textAt, type Value } from '../documents/value.js';
import { type Detail, placeOf } from '../drafts/draft.js';
import { nameOf, peekText } from '../drafts/store.js';
import { groupBy } from '../group-by.js';
import { isOtherVersion, pointedVersions, pointerOf } from '../input/pointer.js';
import { skippedIn } from '../input/skips.js';
import { partiesOf, TEXT_FIELDS } from '../model/project.js';
import type { Row } from '../rows/target.js';
import { SAME } from '../rows/text.js';
import { type Job, type RowContext, reportedName } from '../sync/jobs.js';
import { projectFor, withoutPersonSkips } from '../sync/project-view.js';
import { type FieldOutcome, outcomesOf } from './outcomes.js';
import type { Cell } from './types.js';
import { differencesInList, shownField, shownValue } from './values.js';

interface Comparison {
  readonly context: RowContext;
  readonly rows: readonly Row[];
  /** The package's target files. */
  readonly siblings: readonly Job[];
  /** Selects the changes that do not count as a difference. */
  ignores?(change: Detail): boolean;
}

const NO_OUTCOME: FieldOutcome = { paths: [], changes: [], isLeftOut: false };

/** What is known about one field of one file. */
interface Evidence {
  readonly field: string;
  readonly rows: readonly Row[];
  /** What a sync would do. */
  readonly actual: FieldOutcome;
  /** What it would do if nothing were skipped. */
  readonly ideal: FieldOutcome;
}

/** The state of each field that both the project and the file's format have. */
export function cellsOf({ context, rows, siblings, ignores }: Comparison): Cell[] {
  const { owner, target, project, skipped } = context;
  const hasSkips = skipped.length > 0 || partiesOf(project).some(({ skip }) => skip);
  const actual = outcomesOf(context, rows, siblings);
  const ideal = hasSkips
    ? outcomesOf(
        { ...context, project: withoutPersonSkips(projectFor(owner, target, [])), skipped: [] },
        rows,
        siblings,
      )
    : actual;
  const counted = (outcome: FieldOutcome = NO_OUTCOME): FieldOutcome => ({
    ...outcome,
    changes: outcome.changes.filter((change) => !ignores?.(change)),
  });
  const byLabel = groupBy(rows, ({ field }) => reportedName(project, field));
  return [...new Set([...byLabel.keys(), ...ideal.keys()])].flatMap((field) => {
    const evidence = {
      field,
      rows: byLabel.get(field) ?? [],
      actual: counted(actual.get(field)),
      ideal: counted(ideal.get(field)),
    };
    return cellOf(context, evidence) ?? [];
  });
}

function differs({ changes, isLeftOut }: FieldOutcome): boolean {
  return changes.length > 0 || isLeftOut;
}

function cellOf({ owner, draft, skipped }: RowContext, { field, rows, actual, ideal }: Evidence): Cell | undefined {
  const { changes, paths } = actual.changes.length > 0 ? actual : ideal;
  const [change] = changes;
  const wanted = shownField(owner.project, field);
  if (!change && wanted === undefined) return undefined;
  const found = foundIn(draft.document.data, rows, change);

  if (!differs(actual) && !differs(ideal)) {
    if (rows.length > 0 && rows.every((row) => skipped.includes(row.field))) return { field, state: 'skipped', found };
    const isSynced = found !== undefined && (paths.length > 0 || agrees(field, found, wanted));
    return isSynced ? { field, state: 'in-sync', found } : undefined;
  }
  const difference = found === undefined ? 'absent' : 'different';
  const state = differs(actual) ? difference : 'skipped';
  const cell = { field, state, found, wanted: wanted ?? shownValue(change?.to) ?? '' } as const;
  if (found === undefined) return cell;
  // Finding a line needs a second reading of the file, so it is done only for a difference.
  const path = change?.path ?? paths[0];
  const details = differencesInList(field, changes, found, wanted);
  return { ...cell, details: details?.length ? details : undefined, line: path && placeOf(draft, path).line };
}

/** A text that would change is shown as the file has it. Any other value is shown as the input would state it. */
function foundIn(data: Value, rows: readonly Row[], change: Detail | undefined): string | undefined {
  const written = change && !change.person && !isList(change.to) ? textAt(change.from) : undefined;
  return written || rows.map((row) => shownField(row.read(data), row.field)).find(Boolean) || shownValue(change?.from);
}

/** Compares the values directly, for a row that only reads or that makes no claim while the file is in sync. */
function agrees(field: string, found: string, wanted: string | undefined): boolean {
  const known = TEXT_FIELDS.find((name) => name === field);
  return wanted !== undefined && (known === undefined || SAME[known](found, wanted));
}

/** The version in the file that a manifest points to. */
function pointedCell({ store, owner, target, draft, project, skipped }: Job): Cell | undefined {
  const wanted = project.version;
  const pointer = wanted ? attempt([], () => pointerOf(store, target, draft)) : undefined;
  const text = pointer && attempt([], () => peekText(store, pointer.file));
  if (!wanted || !pointer || text === undefined) return undefined;
  const versions = pointedVersions(pointer, text, wanted);
  const stale = versions.find(({ version }) => isOtherVersion(pointer.scheme, version, wanted));
  const shown = stale ?? versions[0];
  if (!shown) return undefined;
  const file = nameOf(store, pointer.file);
  const line = shown.start === undefined ? undefined : locator(file, text)(shown.start).line;
  const place = { field: 'version', found: shown.version, file, line };
  if (!stale) return { ...place, state: 'in-sync' };
  const isSkipped = [...skipped, ...skippedIn(owner.skips, pointer.file)].includes('version');
  return { ...place, state: isSkipped ? 'skipped' : 'different', wanted };
}

/** Keeps one cell for each field. If there are several, the first with a difference wins. */
export function merged(cells: readonly Cell[]): Cell[] {
  const byField = new Map<string, Cell>();
  for (const cell of cells) {
    const known = byField.get(cell.field);
    const isWorse =
      cell.state !== 'skipped' &&
      (known?.state === 'skipped' || (known?.state === 'in-sync' && cell.state !== 'in-sync'));
    if (!known || isWorse) byField.set(cell.field, cell);
  }
  return [...byField.values()];
}

/** The cells of a target file, including the version that it points to. */
export function targetCells(job: Job, siblings: readonly Job[], ignores?: Comparison['ignores']): Cell[] {
  const pointed = pointedCell(job);
  return merged([...cellsOf({ context: job, rows: job.rows, siblings, ignores }), ...(pointed ? [pointed] : [])]);
}
