// Splits what a sync would change in a file into the smallest values that someone can edit on their own.

import type { Place } from '../diagnostics/diagnostic.js';
import { fingerprint, textAt, type Value } from '../documents/value.js';
import { SETTABLE } from '../edit/fields.js';
import { type Funding, type Identifier, type Paper, sameFunding, sameIdentifier } from '../model/credit.js';
import type { Party } from '../model/people.js';
import { DEFAULTS, isPeopleField, type Project, type TextField, textOf } from '../model/project.js';
import { oneLine } from '../model/text.js';
import { isUrl, sameRepository } from '../model/url.js';
import { isDetail, personDisagreements, subjectOf } from './people.js';
import type { RowChange, SyncedFile } from './read.js';

export type ListEntry = string | Identifier | Funding;

/** What the file has (`found`) and what a sync would give it (`wanted`). `undefined` means that the value is absent. */
export type Values = { readonly field: string } & (
  | { readonly kind: 'text'; readonly found?: string; readonly wanted?: string }
  /** One keyword, identifier or grant. */
  | { readonly kind: 'entry'; readonly field: ListField; readonly found?: ListEntry; readonly wanted?: ListEntry }
  | { readonly kind: 'paper'; readonly found?: Paper; readonly wanted?: Paper }
  /** `part` is `entry` if only one side lists the person, and otherwise `name` or a detail such as `email`. */
  | { readonly kind: 'person'; readonly part: string; readonly found?: Party; readonly wanted?: Party }
  | { readonly kind: 'order'; readonly found: readonly Party[]; readonly wanted: readonly Party[] }
  /** A change that reading does not show, such as quotes around a number. The input has no way to state it. */
  | { readonly kind: 'form'; readonly person?: string; readonly found?: Value; readonly wanted?: Value }
);

/** The values of a disagreement, and the texts by which it is recognised at other times. */
export type Described = Values & {
  /** Names the value within its file, whatever the input says. */
  readonly key: string;
  /** Names the field or person across files. */
  readonly subject: string;
  /** If an older state of the file gives the same mark, the file's value has not changed. */
  readonly fileMark: string;
  /** If an older state of the input gives the same mark, the input's value has not changed. */
  readonly inputMark: string;
  /** The input does not state the value at all, so a sync would leave it alone. */
  readonly isUnstated?: boolean;
};

/** One value in which a file and the input differ. */
export type Disagreement = Described & { readonly file: SyncedFile; readonly place: Place };

/** It is the same for one value of one file before and after an edit of the input. */
export function idOf({ file, key }: Disagreement): string {
  return file.id + key;
}

/** The narrowest name in a file's `skip` that covers the value: a field, or a detail such as `email`. */
export function skipNameOf(each: Disagreement): string {
  return each.kind === 'person' && isDetail(each.part) ? each.part : each.field;
}

const LIST_FIELDS = ['keywords', 'identifiers', 'funding'] as const;

export type ListField = (typeof LIST_FIELDS)[number];

/** A version or its date is often missing from the input on purpose, because another tool sets it. */
const NEVER_ADOPTED = ['version', 'date_released'];

export function disagreementsIn(file: SyncedFile): Disagreement[] {
  const read = [
    ...SETTABLE.flatMap((field) => textDisagreements(file, field)),
    ...LIST_FIELDS.flatMap((field) => entryDisagreements(file, field)),
    ...paperDisagreements(file),
    ...personDisagreements(file),
  ].filter(({ isUnstated, field }) => !isUnstated || (describesProject(file) && !file.skipped.includes(field)));

  const places = new Map(file.changes.toReversed().map((change) => [subjectOfChange(change), change.place]));
  const explained = new Set(read.filter(({ isUnstated }) => !isUnstated).flatMap(subjectsOf));
  const rest = file.changes.filter((change) => !explained.has(subjectOfChange(change))).map(formDisagreement);
  return [...read, ...rest].map((described) => ({
    ...described,
    file,
    place: subjectsOf(described).flatMap((subject) => places.get(subject) ?? [])[0] ?? { file: file.draft.name },
  }));
}

/**
 * Whether the file describes the project as a whole. A documentation site, or the manifest of the bindings for another
 * language, has its own values, which do not belong in the input.
 */
function describesProject({ target, isFirst, owner }: SyncedFile): boolean {
  return isFirst && owner.input !== undefined && (target?.kind === 'manifest' || target?.kind === 'citation');
}

/** A title is about the same thing as the name that stands in for it, and so are an abstract and a description. */
function subjectOfField(field: string): string {
  return isPeopleField(field) ? 'order' : (DEFAULTS[field] ?? field);
}

function subjectOfChange({ field, person }: RowChange): string {
  return person === undefined ? subjectOfField(field) : subjectOf({ name: person });
}

function subjectsOf(described: Described): string[] {
  if (described.kind !== 'person') return [described.subject];
  return [described.found ?? [], described.wanted ?? []].flat().map(subjectOf);
}

function marked(values: Values, found: string, wanted: string, isUnstated = false): Described {
  const key = `${values.kind} ${values.field} ${found}`;
  return {
    ...values,
    key,
    subject: subjectOfField(values.field),
    fileMark: key,
    inputMark: `${key} ${wanted}`,
    isUnstated,
  };
}

function textDisagreements({ found, wanted, project, changes }: SyncedFile, field: TextField | 'type'): Described[] {
  const stated = field === 'type' ? project.type : textOf(project, field);
  if (stated === undefined && NEVER_ADOPTED.includes(field)) return [];
  const change = changes.find((other) => other.field === field);
  // A sync adds an address to a list of them, and the row then still reads the one that stands first.
  const isHidden = change !== undefined && found.every((reading, row) => reading[field] === wanted[row]?.[field]);
  // A text may stand in several places of a file, and one more place with it is an edit too.
  const counts = new Map<string, number>();
  return found.flatMap(({ [field]: read }, row) => {
    const isOtherAddress = isHidden && read && stated && isUrl(read) && !sameRepository(read, stated);
    const other = stated === undefined || isOtherAddress ? stated : wanted[row]?.[field];
    if (read === other) return [];
    // A row reads nothing from a text that it does not understand, such as an unknown licence. That is no removal.
    const text = read ?? (textAt(change?.from) || undefined);
    const plain = oneLine(text ?? '');
    counts.set(plain, (counts.get(plain) ?? 0) + 1);
    const values: Values = { kind: 'text', field, found: text, wanted: other };
    return marked(values, `${counts.get(plain)} ${plain}`, other ?? '', stated === undefined);
  });
}

export function entriesIn(readings: readonly Project[], field: ListField): ListEntry[] {
  return readings.flatMap((reading): readonly ListEntry[] => reading[field] ?? []);
}

/** Whether two entries are about the same thing, even if a detail differs. */
export function isSameEntry(a: ListEntry, b: ListEntry): boolean {
  if (typeof a === 'string' || typeof b === 'string') return a === b;
  if ('value' in a || 'value' in b) return 'value' in a && 'value' in b && sameIdentifier(a.value, b.value);
  return sameFunding(a, b);
}

function entryDisagreements(file: SyncedFile, field: ListField): Described[] {
  const byText = (readings: readonly Project[]): Map<string, ListEntry> =>
    new Map(entriesIn(readings, field).map((entry) => [JSON.stringify(entry), entry]));
  const [found, wanted] = [byText(file.found), byText(file.wanted)];
  const stated = entriesIn([file.project], field);
  const extra = [...found].flatMap(([text, entry]) => {
    const isUnstated = wanted.has(text);
    if (isUnstated && stated.some((other) => isSameEntry(other, entry))) return [];
    return marked({ kind: 'entry', field, found: entry }, text, '', isUnstated);
  });
  const missing = [...wanted].filter(([text]) => !found.has(text));
  return [
    ...missing.map(([text, entry]) => marked({ kind: 'entry', field, wanted: entry }, `no ${text}`, '')),
    ...extra,
  ];
}

function paperDisagreements(file: SyncedFile): Described[] {
  const paperIn = (readings: readonly Project[]): Paper | undefined => readings.find(({ paper }) => paper)?.paper;
  const [found, synced, stated] = [paperIn(file.found), paperIn(file.wanted), file.project.paper];
  // A file gets authors and an address for a paper even if the input states none.
  const isStated = ([key]: [string, unknown]): boolean => ['authors', 'url'].includes(key) || key in (stated ?? {});
  const wanted = stated && Object.fromEntries(Object.entries(synced ?? {}).filter(isStated));
  const [foundText, syncedText, wantedText] = [found, synced, wanted].map((paper) => JSON.stringify(paper ?? {}));
  const isUnstated = foundText === syncedText;
  if (isUnstated && foundText === wantedText) return [];
  return [marked({ kind: 'paper', field: 'paper', found, wanted }, `${foundText}`, `${wantedText}`, isUnstated)];
}

function formDisagreement(change: RowChange): Described {
  const { field, person, from, to } = change;
  const values: Values = { kind: 'form', field, person, found: from, wanted: to };
  const described = marked(values, `${person} ${fingerprint(from ?? null)}`, fingerprint(to ?? null));
  return { ...described, subject: subjectOfChange(change) };
}
