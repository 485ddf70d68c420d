import { attempt, type Diagnostic, hasErrors } from '../diagnostics/diagnostic.js';
import { isList, isTable, type Value } from '../documents/value.js';
import type { TextDraft } from '../drafts/draft.js';
import { type Difference, type Finished, finish } from '../drafts/finish.js';
import type { Store } from '../drafts/store.js';
import type { Package } from '../input/package.js';
import type { Change, Json, PlannedFile } from './changes.js';

/** The bytes of a file when the plan was made and, if it changes, its new bytes. */
export interface Content {
  readonly name: string;
  readonly realPath: string;
  readonly before: Uint8Array | undefined;
  readonly after: Uint8Array | undefined;
  /** The file is a target or is named in `extra`, which a lock file is not. */
  readonly isSynced?: boolean;
}

/** A sentence for the report about something that a run has decided by itself, such as to take a file's edit. */
export interface Note {
  readonly file: string;
  readonly message: string;
}

/** All that a run would do. A plan with an error changes no file. */
export interface SyncPlan {
  readonly files: readonly PlannedFile[];
  readonly diagnostics: readonly Diagnostic[];
  readonly contents: readonly Content[];
  /** The packages that the plan covers, with the root first. */
  readonly packages?: readonly Package[];
  /** The project's top folder, where a write takes its lock. */
  readonly root?: string;
  readonly notes?: readonly Note[];
  /**
   * It is set if the run has looked for edits. It has the real path of each file that had one, and the fields in which
   * that file still differs from the input.
   */
  readonly editedFiles?: ReadonlyMap<string, readonly string[]>;
}

/** Carries out the claims on every draft of the store. Nothing is written. */
export function finishDrafts(
  store: Store,
  diagnostics: Diagnostic[],
  onProgress?: (step: string) => void,
): Map<TextDraft, Finished> {
  const results = new Map<TextDraft, Finished>();
  for (const draft of store.drafts.values()) {
    const result = attempt(diagnostics, () => finish(draft));
    if (result) results.set(draft, result);
    if (result?.differences.length) onProgress?.(`Editing file ${results.size} of ${store.drafts.size}`);
  }
  return results;
}

/** The plan lists the drafts in `listed`, in that order, and then every other one that changes. */
export function toPlan(
  results: ReadonlyMap<TextDraft, Finished>,
  listed: ReadonlySet<TextDraft>,
  diagnostics: readonly Diagnostic[],
  held?: ReadonlyMap<TextDraft, readonly string[]>,
): SyncPlan {
  if (hasErrors(diagnostics)) return failedPlan(diagnostics);
  const files: PlannedFile[] = [];
  const contents: Content[] = [];
  const asNewFile = newFileConverter(results.keys());
  for (const draft of new Set([...listed, ...results.keys()])) {
    const result = results.get(draft);
    if (!result) continue;
    const after = newBytes(draft, result, asNewFile);
    const { name, realPath, bytes: before } = draft;
    contents.push({ name, realPath, before, after, isSynced: listed.has(draft) });
    if (!after && !listed.has(draft)) continue;
    const changes = after ? result.differences.map(toChange) : [];
    const skipped = held?.get(draft);
    files.push({ path: name, status: statusOf(before, after), changes, ...(skipped && { skipped }) });
  }
  return { files, diagnostics: distinct(diagnostics), contents };
}

export function statusOf(before: Content['before'], after: Content['after']): PlannedFile['status'] {
  if (!after) return 'unchanged';
  return before ? 'changed' : 'created';
}

/** The plan for the claims made so far, without a sync. */
export function planClaims(store: Store, listed: readonly TextDraft[]): SyncPlan {
  const diagnostics: Diagnostic[] = [];
  return { ...toPlan(finishDrafts(store, diagnostics), new Set(listed), diagnostics), root: store.root };
}

/** Gives a function that puts CRLF into the text of a new file, if all the files that a run has read have CRLF. */
export function newFileConverter(drafts: Iterable<TextDraft>): (text: string) => string {
  const read = [...drafts].filter(
    ({ bytes, discarded, text }) => bytes && discarded === undefined && text.includes('\n'),
  );
  const usesCrlf = read.length > 0 && read.every(({ text }) => /^[^\n]*\r\n/.test(text));
  // A script does not start if its first line ends in CRLF.
  return (text: string): string => (usesCrlf && !text.startsWith('#!') ? text.replace(/\r?\n/g, '\r\n') : text);
}

export function failedPlan(diagnostics: readonly Diagnostic[]): SyncPlan {
  return { files: [], diagnostics: distinct(diagnostics), contents: [] };
}

function newBytes(
  draft: TextDraft,
  { text, differences }: Finished,
  asNewFile: (text: string) => string,
): Uint8Array | undefined {
  if (differences.length === 0) return undefined;
  const bytes = draft.encode(draft.bytes ? text : asNewFile(text));
  return draft.bytes && Buffer.compare(bytes, draft.bytes) === 0 ? undefined : bytes;
}

/** Removes repeated diagnostics. They arise because a broken file is reported by each package that opens it. */
export function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [
    ...new Map(diagnostics.map((item) => [`${item.file} ${item.line} ${item.column} ${item.message}`, item])).values(),
  ];
}

function toChange({ field, from, to, person, place: { line, column } }: Difference): Change {
  return { field, from: toJson(from), to: toJson(to), ...(person && { person }), ...(line && { line, column }) };
}

/** Converts a value to JSON. Numbers, dates and aliases become texts, exactly as they are typed. */
export function toJson(value: Value | undefined): Json {
  if (isList(value)) return value.map(toJson);
  if (isTable(value)) return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, toJson(child)]));
  return typeof value === 'object' && value !== null ? value.source : (value ?? null);
}
