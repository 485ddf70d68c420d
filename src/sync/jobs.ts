import { dirname, join, resolve } from 'node:path';
import type { WarningCode } from '../diagnostics/codes.js';
import { attempt, warning } from '../diagnostics/diagnostic.js';
import type { Edit } from '../documents/document.js';
import { type Path, tableAt } from '../documents/value.js';
import { wantedData } from '../drafts/claims.js';
import { type Detail, type Draft, placeOf } from '../drafts/draft.js';
import { kindOf, nameOf, open, passes, type Store } from '../drafts/store.js';
import { isGlob } from '../files/glob.js';
import type { LoadContext, Package } from '../input/packages.js';
import { isOff, pathsOf, type TargetPath } from '../input/settings.js';
import { isProjectFile } from '../input/workspaces.js';
import type { Party } from '../model/people.js';
import { DEFAULTS, FIELDS, sourceOf, spellKey } from '../model/project.js';
import type { ManifestSummary, Row, Target, TargetFile } from '../rows/target.js';

/** One file to sync for one package. */
export interface Job {
  readonly store: Store;
  readonly owner: Package;
  readonly target: Target;
  readonly draft: Draft;
  readonly rows: readonly Row[];
  readonly isFirst: boolean;
}

/** Opens every file of a package that is to be synced. */
export function jobsOf({ store, targets, overrides }: LoadContext, owner: Package, isRoot: boolean): Job[] {
  return targets.flatMap((target) => {
    const given = isRoot ? overrides.files?.[target.id] : undefined;
    // To name a file on the command line is to ask for it, whatever `config` says.
    if (isOff(given ? (overrides.switches ?? {}) : owner.config, target)) return [];
    const paths = attempt(owner.diagnostics, () => pathsOf(store, target, owner.folder, owner.input, given)) ?? [];
    const drafts = paths.flatMap(
      (path) => attempt(owner.diagnostics, () => openTarget(store, owner, target, path)) ?? [],
    );
    return [...new Set(drafts)].map((draft, index) => ({
      store,
      owner,
      target,
      draft,
      rows: target.rows(draft.document.data, owner.project),
      isFirst: index === 0,
    }));
  });
}

function openTarget(store: Store, owner: Package, target: Target, { path, askedAt }: TargetPath): Draft | undefined {
  const kind = kindOf(store, path);
  // A package that only inherits has too little to describe itself in a new file.
  if (target.template !== undefined && owner.input && (kind || !(askedAt && isGlob(nameOf(store, path))))) {
    const always = target.mergeKey !== undefined && owner.config[target.mergeKey] === false;
    return open(store, path, target.syntax, { text: target.template, always });
  }
  if (kind === 'file' && !passes(store, path, target.recognises)) return undefined;
  // A folder that happens to have a target's usual name is none of our business.
  if (kind === 'file' || (kind && askedAt)) return open(store, path, target.syntax);
  if (askedAt) {
    const message = `${nameOf(store, path)} does not exist, so it is not synced.`;
    owner.diagnostics.push(warning('missing-target', message, 'Correct the path, or create the file.', askedAt()));
  }
  return undefined;
}

export function isNew({ bytes, discarded, document }: Draft): boolean {
  return bytes === undefined || discarded !== undefined || Object.keys(tableAt(document.data)).length === 0;
}

/** Lets rows state their claims on a job's file. `siblings` are all jobs of the same package. */
export function claimRows(job: Job, rows: readonly Row[], siblings: readonly Job[]): void {
  const { store, owner, target, draft } = job;
  const skipped: readonly string[] = owner.config.skip?.[target.id] ?? [];
  // To skip the name is to skip the title that it may stand in for, and likewise the description.
  const skips = (asked: string): boolean =>
    skipped.some(
      (name) => name === asked || Object.entries(DEFAULTS).some(([key, standIn]) => key === asked && standIn === name),
    );
  let field = '';
  const file: TargetFile = {
    project: owner.project,
    data: draft.document.data,
    isNew: isNew(draft),
    isFirst: job.isFirst,
    peopleOrder: owner.config.people_order ?? 'keep',
    enrich: owner.config.enrich_codemeta,
    manifests: (): ManifestSummary[] => siblings.flatMap(manifestOf),
    neighbourHas(name: string, pattern: RegExp): boolean {
      const path = join(dirname(draft.path), name);
      return isProjectFile(store, path) && passes(store, path, (text) => pattern.test(text));
    },
    skips,
    skipsParty: ({ skip = [] }: Party): boolean =>
      skip.some((name) => name === target.id || resolve(owner.folder, name) === draft.path),
    isReferenced: (path: Path): boolean => draft.document.isReferenced(path),
    write({ path, value, origins, keyOrder }: Edit, details?: readonly Detail[]): void {
      draft.claims.push({ path, value, origins, keyOrder, field, source: owner.source, details });
    },
    warn(code: WarningCode, message: string, remedy: string, path: Path): void {
      owner.diagnostics.push(warning(code, message, remedy, placeOf(draft, path)));
    },
  };
  for (const row of rows) {
    if (skips(row.field)) continue;
    const known = FIELDS.find((name) => name === row.field);
    field = known ? spellKey(sourceOf(owner.project, known)) : row.field;
    row.sync(file);
  }
}

function manifestOf({ target, draft, rows }: Job): ManifestSummary[] {
  if (!target.platform || rows.length === 0) return [];
  const data = wantedData(draft);
  const issues = rows.map((row) => (row.field === 'issues' ? row.read(data).issues : undefined)).find(Boolean);
  const platform = target.platform(data);
  return platform ? [{ ...platform, issues }] : [];
}
