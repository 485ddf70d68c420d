// An overlay is a second reading of a file, by a pattern, with a document and claims of its own.

import { Failure } from '../diagnostics/diagnostic.js';
import { locator } from '../diagnostics/place.js';
import type { Edit, Syntax } from '../documents/document.js';
import { isList, isTable, listAt, type Path, sameValue, type Value, valueAt } from '../documents/value.js';
import { conflict, editsOf, wantedData } from './claims.js';
import { type Claim, type Draft, placeOf, type TextDraft } from './draft.js';
import { locateErrors, parseText } from './parse.js';

/** Opens an overlay. Callers that pass the same `key` share one, and so see each other's claims. */
export function openOverlay(draft: TextDraft, key: string, syntax: Syntax): Draft {
  const overlay = draft.overlays.get(key) ?? {
    ...draft,
    claims: [],
    overlays: new Map(),
    document: locateErrors(draft.locate, () => syntax.parse(draft.text)),
    syntax,
  };
  draft.overlays.set(key, overlay);
  return overlay;
}

/** The claims of the overlays that change something. */
export function overlayEdits({ overlays }: TextDraft): Claim[] {
  return [...overlays.values()].flatMap(editsOf);
}

/** The text with the edits of all overlays. Each overlay edits the result of those before it. */
export function overlaidText(draft: TextDraft): string {
  let { text } = draft;
  for (const overlay of draft.overlays.values()) {
    const edits = editsOf(overlay);
    if (edits.length > 0) text = locateErrors(draft.locate, () => overlay.syntax.parse(text).edit(edits).text);
  }
  return text;
}

/**
 * Repeats the changes of the overlays as claims on the file's own document, so that followers and other rows see them.
 */
export function claimOverlayChanges(draft: Draft): void {
  const [cause] = overlayEdits(draft);
  if (!cause) return;
  const text = overlaidText(draft);
  const { data } = parseText({ text, locate: locator(draft.name, text) }, draft.syntax);
  for (const edit of changedValues(draft.document.data, data, [])) {
    draft.claims.push({ ...edit, field: cause.field, source: cause.source, details: [] });
  }
}

function changedValues(before: Value | undefined, after: Value | undefined, path: Path): Edit[] {
  if (sameValue(before, after)) return [];
  const isSameList = isList(before) && isList(after) && before.length === after.length;
  const steps = isSameList
    ? [...after.keys()]
    : isTable(before) && isTable(after) && Object.keys({ ...before, ...after });
  if (!steps) return [{ path, value: after }];
  return steps.flatMap((step) => changedValues(valueAt(before, [step]), valueAt(after, [step]), [...path, step]));
}

/** Fails if the finished `text` no longer has what an overlay claims. `others` are all claims that changed it. */
export function checkOverlays(draft: TextDraft, text: string, others: readonly Claim[]): void {
  for (const overlay of draft.overlays.values()) {
    const wanted = listAt(wantedData(overlay));
    const found = listAt(locateErrors(draft.locate, () => overlay.syntax.parse(text)).data);
    // Another edit can add or remove a match, and then the matches cannot be compared by their index.
    const isUndone = ({ path, value }: Claim): boolean =>
      found.length === wanted.length
        ? !sameValue(valueAt(found, path), value)
        : overlay.claims.length === wanted.length && found.some((other) => !wanted.includes(other));
    const undone = overlay.claims.find(isUndone);
    if (!undone) continue;
    const other = others.find((claim) => !overlay.claims.includes(claim) && claim.details?.length !== 0) ?? undone;
    throw new Failure([conflict(other, undone, placeOf(overlay, undone.path))]);
  }
}
