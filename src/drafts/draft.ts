import type { Place } from '../diagnostics/diagnostic.js';
import type { Document, Edit, Syntax } from '../documents/document.js';
import { type Path, type Value, valueAt } from '../documents/value.js';

/** A file as it was read, and everything that a run wants of it. Nothing is written before all drafts are finished. */
export interface TextDraft {
  /** The absolute path by which the file was first opened. Its links are not resolved. */
  readonly path: string;
  readonly realPath: string;
  /** The path as messages show it. */
  readonly name: string;
  /** It is `undefined` if the file does not exist. */
  readonly bytes: Uint8Array | undefined;
  /** The text that the edits start from. For a new file it is the template. */
  readonly text: string;
  /** The old data of the file, if a template replaces it. */
  readonly discarded?: Value;
  readonly encode: (text: string) => Uint8Array;
  readonly locate: (offset: number) => Place;
  readonly claims: Claim[];
  /** The overlays on this file, one for each pattern that reads it. */
  readonly overlays: Map<string, Draft>;
  /** The document and its syntax are set when the text is parsed. */
  document?: Document;
  syntax?: Syntax;
}

export type Draft = TextDraft & { readonly document: Document; readonly syntax: Syntax };

export function isParsed(draft: TextDraft): draft is Draft {
  return draft.document !== undefined;
}

/**
 * A value that someone wants in a place. It is claimed even if the file has it already:
 * otherwise two inputs that disagree would undo each other's work on every run.
 */
export interface Claim extends Edit {
  /** The name of the field, for reports. */
  readonly field: string;
  /** The name of the input that makes the claim, for the message when two claims disagree. */
  readonly source: string;
  /** The parts of the change, which reports show instead of the whole old and new value. */
  readonly details?: readonly Detail[];
  /** Matches a comment at the end of the value's line that is true only of the old value, and so goes with it. */
  readonly staleComment?: RegExp;
}

/**
 * One entry that is added to, updated in or removed from a list of people. Without `person`, it is a change of their
 * order.
 */
export interface Detail {
  /** The field to report, if one claim covers several fields. */
  readonly field?: string;
  readonly path: Path;
  readonly from: Value | undefined;
  readonly to: Value | undefined;
  readonly person?: string;
}

export function placeOf(draft: Draft, path: Path): Place {
  // A position in a template would point to a line that the user does not have.
  const isOwnText = draft.bytes !== undefined && draft.discarded === undefined;
  return isOwnText ? draft.locate(draft.document.offsetOf(path)) : { file: draft.name };
}

/** What a claim changes in `data`, as a report shows it. */
export function detailsOfClaim({ path, value, details }: Claim, data: Value): readonly Detail[] {
  return details ?? [{ path, from: valueAt(data, path), to: value }];
}
