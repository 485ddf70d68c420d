// Reads each synced file twice with its own rows: as it is, and as a sync would leave it. Both readings are in the
// file's own terms, so they can be compared without any knowledge of its format.

import { attempt, type Diagnostic, type Place } from '../diagnostics/diagnostic.js';
import { sameValue, type Value, valueAt } from '../documents/value.js';
import { wantedData } from '../drafts/claims.js';
import { type Draft, detailsOfClaim, placeOf } from '../drafts/draft.js';
import { groupBy } from '../group-by.js';
import type { Package } from '../input/package.js';
import type { LoadContext } from '../input/packages.js';
import { versionsIn } from '../input/version-source.js';
import type { Project } from '../model/project.js';
import type { Row } from '../rows/target.js';
import { extrasOf } from '../sync/extra.js';
import { claimRows, isNew, type Job, jobsOf, type RowContext } from '../sync/jobs.js';

/** A target's file, or all that the `extra` entries of a package name in one file. That has no `target`. */
export interface SyncedFile extends RowContext {
  /** It is the same in every reading of this file for this package. */
  readonly id: string;
  /** A sync would create a file for its package, which suggests that there has been no sync yet. */
  readonly isBeforeFirstSync: boolean;
  readonly rowCount: number;
  /** What each row reads now, and what it would read after a sync. */
  readonly found: readonly Project[];
  readonly wanted: readonly Project[];
  readonly changes: readonly RowChange[];
  /** The real paths of the manifests that some of the changes come from, instead of from the input. */
  readonly manifests: readonly string[];
}

/** One change that a sync would make, in the data of the file. */
export interface RowChange {
  /** The name by which `skip` would prevent it. */
  readonly field: string;
  readonly person?: string | undefined;
  readonly from: Value | undefined;
  readonly to: Value | undefined;
  readonly place: Place;
}

type Part = RowContext & { readonly rows: readonly Row[] };

/**
 * The existing files that a package syncs, or only those at some real paths. This makes claims, so the store must be
 * one that no plan is made from.
 */
export function readFiles(
  context: LoadContext,
  owner: Package,
  isRoot: boolean,
  only?: ReadonlySet<string>,
): { files: SyncedFile[]; problems: Diagnostic[]; createsFile: boolean } {
  const problems: Diagnostic[] = [];
  const quiet = { ...owner, diagnostics: problems };
  const jobs = jobsOf(context, quiet, isRoot);
  const readable = extrasOf(context, quiet, jobs)
    .map((extra) => ({ ...extra, rows: extra.rows.filter(({ isGenerated }) => !isGenerated) }))
    .filter(({ rows }) => rows.length > 0);
  const extras = groupBy(readable, ({ draft }) => draft.realPath).values();
  const all: [Part, ...Part[]][] = [
    ...jobs.filter(({ draft }) => !isNew(draft)).map((job): [Part] => [job]),
    ...extras,
  ];
  const files = all
    .filter(([{ draft }]) => only?.has(draft.realPath) ?? true)
    .flatMap((parts) => attempt(problems, () => readFile(owner, parts, jobs)) ?? []);
  return { files, problems, createsFile: createsFile(jobs) };
}

function createsFile(jobs: readonly Job[]): boolean {
  return jobs.some(({ draft }) => draft.bytes === undefined);
}

function readFile(owner: Package, parts: readonly [Part, ...Part[]], jobs: readonly Job[]): SyncedFile {
  const [first] = parts;
  const found = readingOf(parts, ({ document }) => document.data);
  const changes = parts.flatMap((part) => part.rows.map((row) => ({ row, changes: changesOf(part, row, jobs) })));
  const hasLateChange = changes.some((each) => each.row.isLate && each.changes.length > 0);
  const all = changes.flatMap((each) => each.changes);
  return {
    ...first,
    owner,
    id: [owner.folder, first.target?.id, first.draft.realPath].join('\n'),
    rowCount: changes.length,
    found,
    isBeforeFirstSync: createsFile(jobs),
    wanted: all.length > 0 ? readingOf(parts, wantedData) : found,
    changes: all,
    manifests: hasLateChange
      ? jobs.filter(({ target }) => target.format.platform).map((job) => job.draft.realPath)
      : [],
  };
}

function readingOf(parts: readonly Part[], dataOf: (draft: Draft) => Value): Project[] {
  const readings = parts.flatMap(({ draft, rows }) => rows.map((row) => row.read(dataOf(draft))));
  // The rows for `{major}`, `{minor}` and `{patch}` give a version only together.
  const numbers = parts.map(({ draft, rows }) => ({ draft, rows: rows.filter(({ versionPart }) => versionPart) }));
  return [...readings, { version: versionsIn(numbers, dataOf)[0] }];
}

function changesOf(part: Part, row: Row, jobs: readonly Job[]): RowChange[] {
  const { draft } = part;
  const before = draft.claims.length;
  claimRows(part, [row], jobs);
  const { data } = draft.document;
  return draft.claims.slice(before).flatMap((claim) => {
    if (sameValue(valueAt(data, claim.path), claim.value)) return [];
    return detailsOfClaim(claim, data).map(({ path: at, field = row.field, ...change }) => ({
      ...change,
      field: field.replace('date-', 'date_'),
      place: placeOf(draft, at),
    }));
  });
}
