import { basename, dirname, join } from 'node:path';
import type { TextDraft } from '../drafts/draft.js';
import { kindOf, nameOf, open, rawTextPasses, type Store } from '../drafts/store.js';
import type { Target } from '../rows/target.js';
import type { Job } from './jobs.js';

/** Adds a file that somesy creates to the ignore lists of the manifests beside it, such as R's `.Rbuildignore`. */
export function claimBuildIgnores(store: Store, targets: readonly Target[], path: string): void {
  for (const { file, recognises, format } of targets) {
    const { buildIgnore } = format;
    if (!file || !buildIgnore) continue;
    const manifest = join(dirname(path), file);
    if (kindOf(store, manifest) !== 'file' || !rawTextPasses(store, manifest, recognises)) continue;
    const draft = open(store, join(dirname(path), buildIgnore.file), buildIgnore.syntax);
    const edit = buildIgnore.exclude(draft.document.data, basename(path));
    if (edit) draft.claims.push({ ...edit, field: basename(path), source: nameOf(store, path) });
  }
}

/** Does the same for the files that the jobs of one package create. If there are any, its input is added too. */
export function ignoreCreatedFiles(jobs: readonly Job[]): void {
  const created: TextDraft[] = jobs.map(({ draft }) => draft).filter(({ bytes }) => bytes === undefined);
  const [first] = jobs;
  if (!first || created.length === 0) return;
  const { store, owner } = first;
  const targets = [...new Set(jobs.map(({ target }) => target))];
  // An input inside a manifest is not a file of its own, so it must not be ignored.
  const input = owner.input?.prefix.length === 0 ? [owner.input.draft] : [];
  for (const { path } of [...input, ...created]) claimBuildIgnores(store, targets, path);
}
