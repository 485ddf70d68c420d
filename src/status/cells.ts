import { attempt } from '../diagnostics/diagnostic.js';
import { locator } from '../diagnostics/place.js';
import { isList, isTable, textAt } from '../documents/value.js';
import { type Detail, placeOf } from '../drafts/draft.js';
import { nameOf, peekText } from '../drafts/store.js';
import { pointerOf } from '../input/version-source.js';
import type { Party } from '../model/people.js';
import { type Project, TEXT_FIELDS } from '../model/project.js';
import { withoutV } from '../model/versions/parts.js';
import type { Row } from '../rows/target.js';
import { SAME } from '../rows/text.js';
import { fitVersion } from '../rows/version.js';
import type { Job, RowContext } from '../sync/jobs.js';
import { projectFor } from '../sync/project-view.js';
import { labelOf, type Outcome, outcomesOf } from './outcomes.js';
import type { Cell, State } from './types.js';
import { detailsOf, shownField, shownValue } from './values.js';

export interface Comparison {
  readonly context: RowContext;
  readonly rows: readonly Row[];
  /** The package's target files. */
  readonly siblings: readonly Job[];
  /** The changes that count as no difference. */
  ignores?(change: Detail): boolean;
}

const IDLE: Outcome = { paths: [], changes: [], isLeftOut: false };

/** The project as the file would get it if nothing and nobody were skipped. */
function unskipped({ owner, target }: RowContext): Project {
  const project = projectFor(owner, target, []);
  const plain = (parties?: readonly Party[]): Party[] | undefined =>
    parties?.map((party) => ({ ...party, skip: undefined }));
  return { ...project, people: plain(project.people), entities: plain(project.entities) };
}

/** The state of each field that both the project and the file's format have. */
export function cellsOf({ context, rows, siblings, ignores }: Comparison): Cell[] {
  const { project, draft, skipped, owner } = context;
  const hasSkips =
    skipped.length > 0 || [owner.project.people, owner.project.entities].flat().some((party) => party?.skip);
  const actual = outcomesOf(context, rows, siblings);
  const ideal = hasSkips
    ? outcomesOf({ ...context, project: unskipped(context), skipped: [] }, rows, siblings)
    : actual;
  const counted = (outcome: Outcome = IDLE): Outcome => ({
    ...outcome,
    changes: outcome.changes.filter((change) => !ignores?.(change)),
  });

  const labels = new Set([...rows.map(({ field }) => labelOf(project, field)), ...ideal.keys()]);
  return [...labels].flatMap((field): Cell[] => {
    const own = rows.filter((row) => labelOf(project, row.field) === field);
    const [real, hidden] = [counted(actual.get(field)), counted(ideal.get(field))];
    const { changes, paths } = real.changes.length > 0 ? real : hidden;
    const [change] = changes;
    const wanted = shownField(owner.project, field);
    const read = own.map((row) => shownField(row.read(draft.document.data), row.field)).find(Boolean);
    const isPlain = change && !change.person && !isList(change.from) && !isTable(change.from) && !isList(change.to);
    const found = (isPlain ? textAt(change.from) : undefined) || read || shownValue(change?.from);
    if (!change && wanted === undefined) return [];

    const differs = (outcome: Outcome): boolean => outcome.changes.length > 0 || outcome.isLeftOut;
    const isSkipped = differs(hidden) || (own.length > 0 && own.every((row) => skipped.includes(row.field)));
    const isSynced = found !== undefined && (paths.length > 0 || agrees(field, found, wanted));
    const drift = found === undefined ? 'absent' : 'different';
    const state: State | undefined = differs(real) ? drift : isSkipped ? 'skipped' : isSynced ? 'in-sync' : undefined;
    if (!state) return [];
    const path = change?.path ?? paths[0];
    // To find a line takes the full parser, so it is done only for a difference.
    if (!differs(real) && !differs(hidden)) return [{ field, state, found }];
    const details = found === undefined ? undefined : detailsOf(field, changes, found, wanted);
    const line = path && found !== undefined ? placeOf(draft, path).line : undefined;
    return [
      {
        field,
        state,
        found,
        wanted: wanted ?? shownValue(change?.to) ?? '',
        details: details?.length ? details : undefined,
        line,
      },
    ];
  });
}

/** For a row that only reads, or claims nothing while all is well. */
function agrees(field: string, found: string, wanted: string | undefined): boolean {
  const known = TEXT_FIELDS.find((name) => name === field);
  return wanted !== undefined && (known === undefined || SAME[known](found, wanted));
}

/** The version in the file that a manifest points to. */
function pointedCell({ store, target, draft, project, skipped }: Job): Cell | undefined {
  if (!project.version) return undefined;
  const pointer = attempt([], () => pointerOf(store, target, draft));
  const text = pointer && attempt([], () => peekText(store, pointer.file));
  if (!pointer || text === undefined) return undefined;
  const [range] = pointer.find(text);
  const found = range ? text.slice(range.start, range.end) : pointer.evaluate?.(text);
  if (found === undefined) return undefined;
  const file = nameOf(store, pointer.file);
  const place = { field: 'version', found, file, line: range && locator(file, text)(range.start).line };
  if (fitVersion(pointer.scheme, project.version, withoutV(found)) === withoutV(found))
    return { ...place, state: 'in-sync' };
  return { ...place, state: skipped.includes('version') ? 'skipped' : 'different', wanted: project.version };
}

/** One cell for each field. Of several, the first with a difference counts. */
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

/** A target file, with the version that it points to. */
export function targetCells(job: Job, siblings: readonly Job[], ignores?: Comparison['ignores']): Cell[] {
  const pointed = pointedCell(job);
  return merged([...cellsOf({ context: job, rows: job.rows, siblings, ignores }), ...(pointed ? [pointed] : [])]);
}
