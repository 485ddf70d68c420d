import { dirname, join } from 'node:path';
import { attempt, type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { locator } from '../diagnostics/place.js';
import type { Range } from '../documents/layout/source.js';
import { printTomlValue } from '../documents/toml/print.js';
import type { TextDraft } from '../drafts/draft.js';
import { type Finished, finish } from '../drafts/finish.js';
import { nameOf, openIfPresent, peekText, realPathOf } from '../drafts/store.js';
import { relativePath } from '../files/paths.js';
import { homeOf, type Package } from '../input/package.js';
import { isOtherVersion, literalsIn, pointedVersions, pointerOf } from '../input/pointer.js';
import { skippedIn } from '../input/skips.js';
import { quote } from '../model/text.js';
import { claimRows, type Job, scratchCopy } from './jobs.js';

type Results = ReadonlyMap<TextDraft, Finished>;

/** Removes the warning that the rows of a file cannot reach its version, if an `extra` entry does reach it. */
export function withdrawIfReached(job: Job): void {
  const { owner, draft, rows } = job;
  const isAboutFile = ({ code, file }: Diagnostic): boolean => code === 'unreached-version' && file === draft.name;
  // Errors are ignored here. They are reported when the claims are finally carried out.
  const document = owner.diagnostics.some(isAboutFile) && attempt([], () => finish(draft).document);
  if (!document) return;
  const trial = scratchCopy({ ...job, draft: { ...draft, document } });
  const versionRows = rows.filter(({ field }) => field === 'version');
  claimRows(trial, versionRows);
  if (trial.owner.diagnostics.some(isAboutFile)) return;
  const others = owner.diagnostics.filter((diagnostic) => !isAboutFile(diagnostic));
  owner.diagnostics.splice(0, owner.diagnostics.length, ...others);
}

/** Warns about other files that the build of a manifest reads, if they have another version even after the sync. */
export function checkPointer(job: Job, results: Results): Diagnostic[] {
  const pointed = checkPointedFile(job, results);
  return [...pointed, ...checkCompanions(job, results).filter(({ file }) => file !== pointed[0]?.file)];
}

function unreachedMessage(found: string, wanted: string): string {
  return `The build takes its version from here: ${quote(found)}. The project's is ${quote(wanted)}.`;
}

/**
 * A build may be spread over several files of one target, as with Gradle. This checks those that `config` does not
 * name.
 */
function checkCompanions({ store, owner, target, draft, skipped }: Job, results: Results): Diagnostic[] {
  const wanted = owner.project.version;
  if (!wanted || skipped.includes('version')) return [];
  const paths = (target.likelyFiles ?? []).map((file) => join(dirname(draft.path), file));
  if (!paths.includes(draft.path)) return [];
  return paths.flatMap((path) => {
    const isReported = (): boolean => owner.diagnostics.some(({ file }) => file === nameOf(store, path));
    if (path === draft.path || skippedIn(owner.skips, path).includes('version') || isReported()) return [];
    // A file that is not synced cannot stop the run.
    const other = attempt([], () => openIfPresent(store, path, target.format.syntax));
    if (!other) return [];
    const { data } = results.get(other)?.document ?? other.document;
    return target.format.rows(data, {}).flatMap(({ scheme, read }) => {
      const found = read(data).version;
      if (!scheme || !found || !isOtherVersion(scheme, found, wanted)) return [];
      const remedy = `To sync it, add ${printTomlValue(relativePath(owner.folder, path))} to \`${target.id}_file\`.`;
      return warning('unreached-version', unreachedMessage(found, wanted), remedy, { file: other.name });
    });
  });
}

function checkPointedFile(job: Job, results: Results): Diagnostic[] {
  const { store, owner, target, draft, skipped } = job;
  const wanted = owner.project.version;
  const pointer = wanted && !skipped.includes('version') ? pointerOf(store, target, draft) : undefined;
  const before = pointer && peekText(store, pointer.file);
  if (!wanted || !pointer || before === undefined || skippedIn(owner.skips, pointer.file).includes('version'))
    return [];

  const { file, scheme, suffix } = pointer;
  const pointed = store.drafts.get(realPathOf(store, file));
  const after = (pointed && results.get(pointed)?.text) ?? before;
  const stale = pointedVersions(pointer, after, wanted).find(({ version }) =>
    isOtherVersion(scheme, version, wanted),
  )?.version;
  if (stale === undefined) return [];

  const range = literalsIn(pointer, before).find(({ version }) => version === stale);
  const place = range ? locator(nameOf(store, file), before)(range.start) : { file: nameOf(store, file) };
  const remedy = remedyFor(owner, file, range && !suffix ? patternAround(before, range) : undefined);
  return [warning('unreached-version', unreachedMessage(stale, wanted), remedy, place)];
}

/** Makes a pattern from the start of the line with the version, and the quote or bracket that closes the version. */
function patternAround(text: string, { start, end }: Range): string {
  const lead = text.slice(text.lastIndexOf('\n', start - 1) + 1, start).trimStart();
  return `${lead}{version}${/["'\])]/.exec(text.charAt(end))?.[0] ?? ''}`;
}

/** If there is no pattern, the file holds only the separate numbers of the version. */
function remedyFor(owner: Package, file: string, pattern: string | undefined): string {
  const path = printTomlValue(relativePath(homeOf(owner, 'version'), file));
  if (!pattern) return `To sync it, add an \`extra\` entry for ${path} with {major}, {minor} and {patch}.`;
  const quoted = pattern.includes("'") ? printTomlValue(pattern) : `'${pattern}'`;
  const addExtra = `add \`{ file = ${path}, pattern = ${quoted} }\` to \`extra\``;
  return owner.input?.project.version === undefined
    ? `To sync it, ${addExtra}.`
    : `Put \`version_from = ${path}\` under \`config\` in place of the \`version\` in ${owner.source}, or ${addExtra}.`;
}
