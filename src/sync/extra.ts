import { attempt, type Diagnostic, fail, warning } from '../diagnostics/diagnostic.js';
import { type Draft, isParsed, type TextDraft } from '../drafts/draft.js';
import { claimOverlayChanges, overlayEdits } from '../drafts/overlay.js';
import { openIfPresent, openText } from '../drafts/store.js';
import { targetByName } from '../ecosystems/all.js';
import { exportPaper, exportProject } from '../export/formats/all.js';
import { AUTHORS_TEMPLATE, renderTemplate } from '../export/template/render.js';
import { groupBy } from '../group-by.js';
import { openExtras } from '../input/extra.js';
import type { Package } from '../input/package.js';
import type { LoadContext } from '../input/packages.js';
import { versionsIn } from '../input/version-source.js';
import type { BlockName } from '../model/blocks.js';
import { compareAnyVersions } from '../model/versions/label.js';
import type { FileRows } from '../rows/target.js';
import { loweredMessage } from '../rows/version.js';
import { claimRows, type Job, type RowContext } from './jobs.js';
import { projectFor } from './project-view.js';
import { withdrawIfReached } from './unreached.js';
import { withWrittenAuthors } from './written-authors.js';

/** Opens the files of a package's `extra` entries, each with the rows of one pattern, key or block. */
export function extrasOf(context: LoadContext, owner: Package, jobs: readonly Job[]): (RowContext & FileRows)[] {
  const { store, targets, overrides } = context;
  const { input, folder, project, diagnostics } = owner;
  if (!input?.config.extra) return [];
  const textOf = (name: BlockName): string => blockText(context, owner, name);
  return openExtras({ store, targets, folder, input, project, diagnostics, blockText: textOf }).map(
    ({ draft, rows }) => {
      const target = jobs.find((job) => job.draft.path === draft.path)?.target ?? targetByName(targets, draft.path);
      // `skip` does not apply here. A target may skip a field precisely because an `extra` entry writes it in another
      // way.
      const skipped = overrides.pinned?.get(draft.path) ?? [];
      return { store, owner, draft, rows, project: projectFor(owner, target, []), skipped, isFirst: true };
    },
  );
}

/** What a block of a package is to hold. It is what `export` or `fill` prints. */
function blockText(run: LoadContext, owner: Package, name: BlockName): string {
  // The sync itself reports what is wrong with the citation files.
  const project = withWrittenAuthors(run, { ...owner, diagnostics: [] });
  if (name === 'authors') return renderTemplate(AUTHORS_TEMPLATE, project);
  if (name !== 'paper') return exportProject(project, name);
  if (project.paper) return exportPaper(project, 'bibtex');
  const remedy = 'Add one with `somesy set paper FILE`, or remove this entry of `extra`.';
  return fail('missing-value', 'The block `paper` has no paper to cite.', remedy, { file: owner.source });
}

/** Claims what the package's `extra` entries ask for, and returns their files. */
export function claimExtras(context: LoadContext, owner: Package, jobs: readonly Job[]): TextDraft[] {
  const extras = extrasOf(context, owner, jobs);
  for (const extra of extras) claimRows(extra, extra.rows);
  for (const ofFile of groupBy(extras, ({ draft }) => draft.path).values())
    owner.diagnostics.push(...loweredParts(ofFile));
  const files = extras.map(({ draft }) => openText(context.store, draft.path));
  for (const job of jobs) if (files.includes(job.draft)) withdrawIfReached(job);
  return files;
}

/** No row for `{major}`, `{minor}` or `{patch}` can tell by itself that the version in its file goes down. */
function loweredParts(ofFile: readonly [FileRows, ...FileRows[]]): Diagnostic[] {
  const parts = ofFile.map(({ draft, rows }) => ({ draft, rows: rows.filter(({ versionPart }) => versionPart) }));
  const [found, other] = versionsIn(parts, ({ document }) => document.data);
  const [wanted] = found && !other ? versionsIn(parts) : [];
  if (!found || !wanted || compareAnyVersions(wanted, found) >= 0) return [];
  return [warning('version-lowered', ...loweredMessage(found, wanted), { file: ofFile[0].draft.name })];
}

/** Lets followers and validation see what patterns change in a file that has a syntax. */
export function liftPatterns({ store, targets }: LoadContext, diagnostics: Diagnostic[]): void {
  const parsed = (draft: TextDraft): Draft | undefined => {
    if (isParsed(draft)) return draft;
    const target = targetByName(targets, draft.path);
    // A template with the name of a manifest may fail to parse. It is then treated as plain text.
    return target && attempt([], () => openIfPresent(store, draft.path, target.format.syntax, target.recognises));
  };
  for (const draft of store.drafts.values()) {
    if (draft.overlays.size === 0) continue;
    attempt(diagnostics, () => {
      const document = overlayEdits(draft).length > 0 && parsed(draft);
      if (document) claimOverlayChanges(document);
    });
  }
}
