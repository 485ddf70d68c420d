import { attempt, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Draft } from '../drafts/draft.js';
import { open, orUnreadable, passes, type Store } from '../drafts/store.js';
import { glob } from '../files/glob.js';
import type { Project } from '../model/project.js';
import type { Target } from '../rows/target.js';

/** What one row of one file says. */
export interface Finding {
  readonly target: Target;
  /** The file, as messages name it. */
  readonly file: string;
  readonly says: Project;
}

/** Reads the table of each target backwards. The findings are in the order of the targets. */
export function harvest(store: Store, targets: readonly Target[], diagnostics: Diagnostic[]): Finding[] {
  const read = (target: Target, patterns: readonly string[] = []): Finding[] =>
    (attempt(diagnostics, () => openFiles(store, target, patterns)) ?? []).flatMap(({ name, document: { data } }) =>
      target.rows(data, {}).map((row) => ({ target, file: name, says: row.read(data) })),
    );
  const usual = targets.flatMap((target) => read(target, target.file ? [target.file] : []));
  // Beside a manifest, a tool's descriptor may well be about something other than the project.
  if (usual.some((finding) => !isCitation(finding) && !isSite(finding))) return usual;
  return [...targets.flatMap((target) => read(target, target.likelyFiles)), ...usual];
}

function openFiles(store: Store, { recognises, syntax }: Target, patterns: readonly string[]): Draft[] {
  return orUnreadable(store, store.cwd, () => glob(store.tree, store.cwd, patterns, 'file'))
    .filter((path) => passes(store, path, recognises))
    .map((path) => open(store, path, syntax));
}

/** Whether the file is made for citing, rather than for building. */
export function isCitation({ target }: Pick<Finding, 'target'>): boolean {
  return target.kind === 'citation';
}

/** A documentation site has a name, an author and an address of its own, which need not be the project's. */
export function isSite({ target }: Pick<Finding, 'target'>): boolean {
  return target.kind === 'docs';
}

export function citationsFirst(findings: readonly Finding[]): Finding[] {
  return [...findings.filter(isCitation), ...findings.filter((finding) => !isCitation(finding))];
}
