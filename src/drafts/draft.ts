import type { Place } from '../diagnostics/diagnostic.js';
import type { Document, Edit, Syntax } from '../documents/document.js';
import type { Path, Value } from '../documents/value.js';

/** A file as it was read, and everything that a run wants of it. Nothing is written before all drafts are finished. */
export interface TextDraft {
  /** Absolute, as the file was first named. */
  readonly path: string;
  readonly realPath: string;
  /** The path as messages show it. */
  readonly name: string;
  /** Nothing if the file does not exist. */
  readonly bytes: Uint8Array | undefined;
  /** What the edits start from: the file's text, or the template of a new file. */
  readonly text: string;
  /** The file's data, if a template takes its place. */
  readonly discarded?: Value;
  readonly encode: (text: string) => Uint8Array;
  readonly locate: (offset: number) => Place;
  readonly claims: Claim[];
  /** The file as patterns read it. */
  readonly overlays: Map<string, Draft>;
  /** Set once the text is parsed. */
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
  /** The field that reports name. */
  readonly field: string;
  /** The file that asks for it, for the message when two disagree. */
  readonly source: string;
  /** What reports show instead of the whole old and new value. */
  readonly details?: readonly Detail[];
}

/** One entry of a list of people that is added, updated or removed; without `person`, their order. */
export interface Detail {
  /** The field to name, where one claim covers several. */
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
