import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { locator } from '../diagnostics/place.js';
import { printTomlValue } from '../documents/toml/print.js';
import type { TextDraft } from '../drafts/draft.js';
import type { Finished } from '../drafts/finish.js';
import { nameOf, peekText, realPathOf } from '../drafts/store.js';
import { relativePath } from '../files/paths.js';
import { homeOf } from '../input/package.js';
import { pointerOf } from '../input/version-source.js';
import { quote } from '../model/text.js';
import { withoutV } from '../model/versions/parts.js';
import type { Job } from './jobs.js';

/** Warns if a manifest takes its version from a file that has another one even after the sync. */
export function checkPointer(job: Job, results: ReadonlyMap<TextDraft, Finished>): Diagnostic[] {
  const { store, owner, target, draft, skipped } = job;
  const wanted = owner.project.version;
  const pointer = wanted && !skipped.includes('version') ? pointerOf(store, target, draft) : undefined;
  const before = pointer && peekText(store, pointer.file);
  if (!wanted || !pointer || before === undefined || owner.skips.get(pointer.file)?.includes('version')) return [];

  const { file, scheme, find, evaluate } = pointer;
  const pointed = store.drafts.get(realPathOf(store, file));
  const after = (pointed && results.get(pointed)?.text) ?? before;
  const literals = find(after).map(({ start, end }) => after.slice(start, end));
  const isStale = (found: string): boolean =>
    withoutV(found) !== withoutV(wanted) && !(scheme.accepts(withoutV(found)) && scheme.means(withoutV(found), wanted));
  const stale = (literals.length > 0 ? literals : [evaluate?.(after, wanted) ?? wanted]).find(isStale);
  if (stale === undefined) return [];

  const range = find(before).find(({ start, end }) => before.slice(start, end) === stale);
  const place = range ? locator(nameOf(store, file), before)(range.start) : { file: nameOf(store, file) };
  const path = printTomlValue(relativePath(homeOf(owner, 'version'), file));
  const lead = range && place.excerpt?.slice(0, (place.column ?? 1) - 1).trimStart();
  const pattern = range && `${lead}{version}${/["'\])]/.exec(before.charAt(range.end))?.[0] ?? ''}`;
  const extra = pattern
    ? `add \`{ file = ${path}, pattern = ${pattern.includes("'") ? printTomlValue(pattern) : `'${pattern}'`} }\` to \`extra\``
    : `add an \`extra\` entry for ${path} with {major}, {minor} and {patch}`;
  const canLead = range && owner.input?.project.version !== undefined;
  const remedy = canLead
    ? `Put \`version_from = ${path}\` under \`config\` in place of the input's \`version\`, or ${extra}.`
    : `To sync it, ${extra}.`;
  const message = `The build takes its version from here: ${quote(stale)}. The project's is ${quote(wanted)}.`;
  return [warning('unreached-version', message, remedy, place)];
}
