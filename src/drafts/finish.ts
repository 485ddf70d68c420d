import type { Place } from '../diagnostics/diagnostic.js';
import { locator } from '../diagnostics/place.js';
import type { Document } from '../documents/document.js';
import { sameValue, tableAt, textAt, type Value, valueAt } from '../documents/value.js';
import { editsOf, wantedData } from './claims.js';
import { type Claim, type Draft, detailsOfClaim, isParsed, placeOf, type TextDraft } from './draft.js';
import { checkOverlays, overlaidText, overlayEdits } from './overlay.js';
import { locateErrors, parseText } from './parse.js';

/** One difference between a file and what is wanted of it. The place is in the file as it is now. */
export interface Difference {
  readonly field: string;
  readonly from: Value | undefined;
  readonly to: Value | undefined;
  readonly person?: string | undefined;
  readonly place: Place;
}

export interface Finished {
  readonly text: string;
  readonly document: Document | undefined;
  readonly differences: readonly Difference[];
}

/** Carries out all claims on a draft. */
export function finish(draft: TextDraft): Finished {
  const isPlainEdit = draft.discarded === undefined && draft.overlays.size === 0;
  if (isPlainEdit && isParsed(draft) && wantedData(draft) === draft.document.data) {
    return { text: draft.text, document: draft.document, differences: [] };
  }
  const overlaid = overlaidText(draft);
  const edits = isParsed(draft) ? editsOf(draft) : [];
  const document = isParsed(draft) ? edit(draft, overlaid, edits) : undefined;
  const text = document?.text ?? overlaid;
  if (text !== draft.text) checkOverlays(draft, text, [...edits, ...overlayEdits(draft)]);
  if (draft.discarded !== undefined && document) {
    return { text, document, differences: compareKeys(draft.discarded, document.data, draft.name) };
  }

  const differences = isParsed(draft) ? differencesOf(draft, edits) : [];
  // A row and several patterns may all name one place.
  const keyOf = ({ field, from, place }: Difference): string => `${field} ${place.line} ${textAt(from)}`;
  for (const overlay of draft.overlays.values()) {
    const known = new Set(differences.map(keyOf));
    differences.push(...differencesOf(overlay, editsOf(overlay)).filter((other) => !known.has(keyOf(other))));
  }
  return { text, document, differences };
}

function edit(draft: Draft, text: string, edits: readonly Claim[]): Document {
  const reread = (old: Document, next: string): Document =>
    next === old.text ? old : parseText({ text: next, locate: locator(draft.name, next) }, draft.syntax);
  let start = reread(draft.document, text);
  for (const claim of edits) start = reread(start, withoutStaleComment(start, claim));
  return edits.length > 0 ? locateErrors(draft.locate, () => start.edit(edits)) : start;
}

function withoutStaleComment(document: Document, { path, staleComment }: Claim): string {
  const { text, data } = document;
  if (!staleComment?.test(text) || valueAt(data, path) === undefined) return text;
  const start = document.offsetOf(path);
  return text.slice(0, start) + text.slice(start).replace(/.*/, (line) => line.replace(staleComment, ''));
}

function differencesOf(draft: Draft, edits: readonly Claim[]): Difference[] {
  return edits.flatMap((claim) =>
    detailsOfClaim(claim, draft.document.data).map(
      ({ path, ...detail }): Difference => ({ field: claim.field, ...detail, place: placeOf(draft, path) }),
    ),
  );
}

/** Compares a recreated file key by key, because its claims say nothing about the old content. */
function compareKeys(before: Value, after: Value, file: string): Difference[] {
  return Object.keys({ ...tableAt(after), ...tableAt(before) })
    .map((key) => ({ field: key, from: valueAt(before, [key]), to: valueAt(after, [key]), place: { file } }))
    .filter(({ from, to }) => !sameValue(from, to));
}
