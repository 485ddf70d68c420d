import { basename } from 'node:path';
import { attempt, fail, type Place } from '../diagnostics/diagnostic.js';
import { syntaxOfRanges } from '../documents/pattern/syntax.js';
import { type Path, textsAt } from '../documents/value.js';
import { type Draft, placeOf } from '../drafts/draft.js';
import { openOverlay } from '../drafts/overlay.js';
import { openText, rawTextPasses, type Store } from '../drafts/store.js';
import { codeIn } from '../model/interpolation.js';
import { findValues, firstUnsafe, hasUnclearEnd, type Pattern, parsePattern, textFor } from '../model/pattern.js';
import { hyphenated, type Project } from '../model/project.js';
import { quote } from '../model/text.js';
import { withoutV } from '../model/versions/parts.js';
import type { Scheme } from '../model/versions/scheme.js';
import { patternRows } from '../rows/extra.js';
import type { FileRows, Target } from '../rows/target.js';

/** One entry of `extra`, ready to be looked for in its files. */
export interface ExtraSearch {
  readonly store: Store;
  readonly targets: readonly Target[];
  readonly project: Project;
  readonly scheme: Scheme | undefined;
  readonly paths: readonly string[];
  /** The files as the entry writes them, for messages. */
  readonly label: string;
  place(...path: Path): Place;
}

/** Opens an overlay for the pattern `source` in each file where it matches. `index` is its position in the entry. */
export function openPattern(entry: ExtraSearch, source: string, index: number): FileRows[] {
  const { store, project, paths, scheme } = entry;
  const place = (): Place => entry.place('pattern', index);
  const pattern = parsePattern(source);
  if (!pattern) {
    const message = 'A pattern needs a field in braces, and text between any two.';
    fail('invalid-value', message, 'Write it like \'__version__ = "{version}"\'.', place());
  }
  const version = /^v?\d/i.test(project.version ?? '') ? undefined : project.version;
  const syntax = syntaxOfRanges((text) => findValues(pattern, text, version));
  // A glob can match an image, or a text in an unknown encoding. Such a file matters only if the pattern is in it.
  const matters = (path: string): boolean =>
    paths.length === 1 ||
    attempt([], () => openText(store, path)) !== undefined ||
    rawTextPasses(store, path, (text) => findValues(pattern, text).length > 0);

  const found = paths.filter(matters).flatMap((path) => {
    const draft = openOverlay(openText(store, path), `${version} ${source}`, syntax);
    const count = textsAt(draft.document.data).length;
    return count > 0 ? { draft, rows: patternRows(pattern, count, scheme) } : [];
  });
  if (found.length === 0) {
    const remedy = 'Make the pattern match the file, spaces and quotes included.';
    fail('extra-not-found', `${entry.label} has no text like ${quote(source)}.`, remedy, place());
  }
  for (const { draft } of found) checkEnds(draft, pattern, entry);
  checkValues(pattern, entry, place);
  for (const { draft } of found) checkForCode(draft, pattern, project);
  return found;
}

function checkEnds(draft: Draft, pattern: Pattern, { project: { version }, scheme }: ExtraSearch): void {
  if (version === undefined) return;
  const values = textsAt(draft.document.data);
  const isCurrent = (found: string): boolean => [withoutV(version), scheme?.convert(version)].includes(withoutV(found));
  const isLast = (index: number): boolean => (index + 1) % pattern.placeholders.length === 0;
  const unclear = values.findIndex(
    (found, index) => isLast(index) && !isCurrent(found) && hasUnclearEnd(pattern, found),
  );
  if (unclear < 0) return;
  const message = `It is unclear where the version ends in ${quote(values[unclear] ?? '')}.`;
  const remedy = 'Add the text or the line break that follows the version to the pattern.';
  fail('extra-unsafe', message, remedy, placeOf(draft, [unclear]));
}

function checkValues(pattern: Pattern, { project, label }: ExtraSearch, place: () => Place): void {
  const { placeholders } = pattern;
  const values = placeholders.map((field) => textFor(field, project));
  const unsafe = firstUnsafe(
    pattern,
    // Four digits fit a year as well as any other placeholder.
    values.map((value) => value ?? '2000'),
  );
  const [field, value] = [placeholders[unsafe], values[unsafe]];
  if (field === undefined || value === undefined) return;
  const message = `The ${hyphenated(field)} ${quote(value)} would break out of its pattern in ${label}.`;
  fail('extra-unsafe', message, 'Remove the quote, backslash or line break from the value, or use `keys`.', place());
}

function checkForCode(draft: Draft, { placeholders }: Pattern, project: Project): void {
  const file = { name: basename(draft.path), text: draft.text };
  for (const index of textsAt(draft.document.data).keys()) {
    const field = placeholders[index % placeholders.length];
    const value = field && textFor(field, project);
    const code = value && codeIn(value, file, draft.document.offsetOf([index]));
    if (!code) continue;
    const message = `In the ${hyphenated(field)} ${quote(value)}, ${quote(code)} would be read as code here.`;
    const remedy = 'Reword the value, or put this place in quotes within which the language expands nothing.';
    fail('extra-unsafe', message, remedy, placeOf(draft, [index]));
  }
}
