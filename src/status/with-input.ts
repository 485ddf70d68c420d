import { attempt, type Diagnostic } from '../diagnostics/diagnostic.js';
import { hasParts, textAt } from '../documents/value.js';
import { placeOf } from '../drafts/draft.js';
import { nameOf } from '../drafts/store.js';
import { groupBy } from '../group-by.js';
import { type Package, versionFileOf } from '../input/package.js';
import { isUsable, type LoadContext } from '../input/packages.js';
import type { PlannedFile } from '../sync/changes.js';
import { extrasOf } from '../sync/extra.js';
import { jobsOf, type RowContext } from '../sync/jobs.js';
import type { SyncPlan } from '../sync/plan.js';
import type { Run } from '../sync/run.js';
import { planPackages } from '../sync/sync.js';
import { isTwoWay } from '../twoway/choose.js';
import { restart } from '../twoway/pending.js';
import { mayHaveEdits, planWithEdits } from '../twoway/plan.js';
import { cellsOf, merged, targetCells } from './cells.js';
import { outcomesOf } from './outcomes.js';
import type { Cell, FileStatus, PackageStatus } from './types.js';

interface Compared {
  readonly packages: PackageStatus[];
  readonly diagnostics: readonly Diagnostic[];
  readonly edits?: readonly string[] | undefined;
  /**
   * Whether a sync updates the version in this line of a file. Without a line, it asks about the target file as a
   * whole.
   */
  reaches(file: string, line?: number): boolean;
}

/** Compares the files of each package with its input. */
export function compareWithInput(run: Run, loaded: readonly [Package, ...Package[]]): Compared {
  const usable = loaded.filter(isUsable);
  const plan = planPackages({ ...run, purpose: 'check' }, loaded);
  const reached = new Set<string>();
  const packages = usable.map((owner, index) => {
    run.onProgress?.(`Comparing package ${index + 1} of ${usable.length}`);
    // The diagnostics are dropped here, because the plan has reported them.
    return statusOf(run, { ...owner, diagnostics: [] }, owner === loaded[0], reached);
  });

  const shown = new Set(packages.flatMap(({ files }) => files.map(({ path }) => path)));
  const followers = plan.files.filter(({ path, status }) => status === 'changed' && !shown.has(path)).map(followerOf);
  const changes = new Map(plan.files.map((file) => [file.path, file]));
  return {
    packages: packages.map((status, index) => ({
      ...status,
      files: [
        ...status.files.map((file) => withPlanned(file, changes.get(file.path))),
        ...(index === 0 ? followers : []),
      ],
    })),
    ...(loaded.some(isTwoWay) && mayHaveEdits(run, plan)
      ? twoWayOutlook(run, plan)
      : { diagnostics: plan.diagnostics }),
    reaches: (file: string, line?: number): boolean => reached.has(file) || reached.has(`${file}:${line}`),
  };
}

/** What a two-way sync would say. The warnings of `oneWay` may be about changes that it would not make. */
function twoWayOutlook(run: Run, oneWay: SyncPlan): Pick<Compared, 'diagnostics' | 'edits'> {
  const conflicts: Diagnostic[] = [];
  const plan = attempt(conflicts, () => planWithEdits(restart(run), { purpose: 'check' }).plan);
  if (!plan) return { diagnostics: [...conflicts, ...oneWay.diagnostics] };
  const hasWork = plan.contents.some(({ after }) => after);
  return { diagnostics: plan.diagnostics, edits: hasWork ? plan.notes?.map(({ message }) => message) : undefined };
}

function statusOf(run: LoadContext, owner: Package, isRoot: boolean, reached: Set<string>): PackageStatus {
  const { store } = run;
  const { folder, project, source } = owner;
  const jobs = jobsOf(run, owner, isRoot).filter(({ rows }) => rows.length > 0);
  const files = jobs.map((job): FileStatus => {
    if (!job.skipped.includes('version')) reached.add(job.draft.name);
    return {
      path: job.draft.name,
      target: job.target.id,
      exists: job.draft.bytes !== undefined,
      fields: isMadeAnew(job) ? targetCells(job, jobs).map(asInSync) : targetCells(job, jobs),
    };
  });
  const versionFile = versionFileOf(owner);
  if (versionFile) reached.add(nameOf(store, versionFile));

  for (const context of extrasOf(run, owner, jobs)) {
    const { draft, rows } = context;
    const paths = [...outcomesOf(context, rows, []).values()].flatMap((outcome) => outcome.paths);
    for (const path of paths) {
      // A block has many lines.
      const lines = (textAt(draft.document.data, path) ?? '').trimEnd().split('\n');
      const { line = 0 } = placeOf(draft, path);
      for (const offset of lines.keys()) reached.add(`${draft.name}:${line + offset}`);
    }
    files.push({ path: draft.name, exists: true, fields: cellsOf({ context, rows, siblings: [] }) });
  }
  return {
    folder: nameOf(store, folder),
    name: project.name,
    version: project.version,
    input: source,
    files: [...groupBy(files, ({ path }) => path).values()].map((same) => ({
      ...same[0],
      fields: merged(same.flatMap(({ fields }) => fields)),
    })),
  };
}

/** Whether a file is made anew from its template. Its rows see only that, so only the plan knows what would change. */
function isMadeAnew({ draft }: RowContext): boolean {
  return hasParts(draft.discarded);
}

function asInSync(cell: Cell): Cell {
  return cell.state === 'skipped' ? cell : { field: cell.field, state: 'in-sync', found: cell.found ?? cell.wanted };
}

function plannedCells({ changes }: PlannedFile): Cell[] {
  const shown = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));
  return changes.map(({ field, from, to, line }) => ({
    field,
    state: from === null ? 'absent' : 'different',
    found: from === null ? undefined : shown(from),
    wanted: to === null ? '' : shown(to),
    line,
  }));
}

/** A lock file, or a manifest outside the packages, that a sync would change. */
function followerOf(planned: PlannedFile): FileStatus {
  return { path: planned.path, exists: true, fields: merged(plannedCells(planned)) };
}

/** Adds the planned changes, because a file whose own fields are in sync may still have to follow another package. */
function withPlanned(file: FileStatus, planned: PlannedFile | undefined): FileStatus {
  const hasDrift = file.fields.some(({ state }) => state === 'different' || state === 'absent');
  return planned?.status !== 'changed' || hasDrift
    ? file
    : { ...file, fields: merged([...file.fields, ...plannedCells(planned)]) };
}
