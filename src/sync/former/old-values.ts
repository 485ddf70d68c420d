// The one search for what still has an old value after a run, whichever field that is of.

import { join } from 'node:path';
import { type Diagnostic, warning } from '../../diagnostics/diagnostic.js';
import { locator } from '../../diagnostics/place.js';
import type { TextDraft } from '../../drafts/draft.js';
import type { Finished } from '../../drafts/finish.js';
import { listFiles, searchedText } from '../../drafts/search.js';
import { nameOf, type Store } from '../../drafts/store.js';
import type { Package } from '../../input/package.js';
import { addressesUnder, type Move, printLocation } from '../../model/addresses.js';
import { partyFinder } from '../../model/identity.js';
import { emailKey } from '../../model/identity-keys.js';
import { familyFirst } from '../../model/names.js';
import { fullName, type Party } from '../../model/people.js';
import { isPeopleField, partiesOf } from '../../model/project.js';
import { escapeRegExp, quote } from '../../model/text.js';
import type { Job } from '../jobs.js';
import { keyOfInput } from './changes.js';
import type { Former } from './values.js';

interface OldValue {
  /** The key of `project` that had the old value. */
  readonly key: string;
  readonly pattern: RegExp;
  /** Thousands of emails may change at once, so they are not searched for one by one. */
  readonly email?: string;
  readonly message: string;
  readonly remedy: string;
}

/** A run whose files are finished. */
export interface FinishedRun {
  readonly store: Store;
  readonly owners: readonly Package[];
  readonly jobs: readonly Job[];
  readonly results: ReadonlyMap<TextDraft, Finished>;
  /** The fields that a `skip` holds back in each file. The report names those already. */
  readonly held: ReadonlyMap<TextDraft, readonly string[]>;
}

/** git maps old addresses to new ones in this file, so it is meant to have them. */
const MAILMAP = /(?:^|\/)\.mailmap$/;

/** A warning for each line that still has an old value, with those of the inputs and the synced files first. */
export function nameOldValues(run: FinishedRun, formers: ReadonlyMap<Package, Former>): Diagnostic[] {
  // Someone who leaves the root may still be in the manifest of a package that does not inherit its people.
  const leaversOf = (owner: Package | undefined): readonly Party[] => (owner && formers.get(owner)?.leavers) ?? [];
  const kept = run.jobs.flatMap((job) => keptLeavers(run, job, [...leaversOf(job.owner), ...leaversOf(run.owners[0])]));
  const values = oldValues(run.owners, [...new Set(formers.values())]);
  if (values.length === 0) return kept;
  // Of an email, the domain is enough to pick the files.
  const needles = values.map(({ pattern, email }) =>
    email ? escapeRegExp(email.replace(/.*@/, '@')) : pattern.source,
  );
  const files = filesWith(run, new RegExp([...new Set(needles)].join('|'), 'i')).map((file) => ({
    ...file,
    has: finderIn(file.text),
  }));
  const found = values.flatMap((value) =>
    files
      .filter(({ held, has }) => !held.includes(value.key) && has(value))
      .flatMap(({ name, text }) => warningsFor(value, name, text)),
  );
  return [...found, ...kept];
}

/** What a package gives up is no old value if the root keeps it. The other way round, the package has not followed. */
function oldValues([root]: readonly Package[], formers: readonly Former[]): OldValue[] {
  const all = [
    ...formers.flatMap(({ moves }) => moves.map(oldAddress)),
    ...formers.flatMap(({ dois }) => dois.map(oldDoi)),
    ...formers.flatMap(({ emails }) => emails.map(oldEmail)),
  ];
  if (!root || all.length === 0) return [];
  const { project } = root;
  const isKept = finderIn([project.repository, project.doi, ...partiesOf(project).map(emailKey)].join('\n'));
  return [...new Map(all.map((value) => [value.message, value])).values()].filter((value) => !isKept(value));
}

/** Tells whether a text has an old value. An email is searched for only if the text has its start, as `jane@example`. */
function finderIn(text: string): (value: OldValue) => boolean {
  const mailboxesIn = (part: string): string[] => part.toLowerCase().match(/(?<![\w.+-])[\w.+-]*@[\w-]*/g) ?? [];
  const mailboxes = new Set(mailboxesIn(text));
  return ({ pattern, email = '' }: OldValue): boolean =>
    mailboxesIn(email).every((mailbox) => mailboxes.has(mailbox)) && pattern.test(text);
}

function oldAddress({ from, to }: Move): OldValue {
  return {
    key: 'repository',
    pattern: addressesUnder(from),
    message: `The old address ${printLocation(from)} is still here.`,
    remedy: `Change it to ${printLocation(to)} wherever it means the present repository.`,
  };
}

function oldDoi(doi: string): OldValue {
  // A badge has the DOI before `.svg`, and may encode its slash. Any other ending makes it another DOI.
  const body = escapeRegExp(doi).replaceAll('/', '(?:/|%2F)');
  return {
    key: 'doi',
    pattern: new RegExp(String.raw`(?<![\w.])${body}(?!\w|\.(?!svg|png)\w)`, 'i'),
    message: `The old DOI ${doi} is still here.`,
    remedy: 'Change it to the new one, unless it is meant to cite an earlier release.',
  };
}

function oldEmail(email: string): OldValue {
  return {
    key: 'people',
    email,
    pattern: new RegExp(String.raw`(?<![\w.+-])${escapeRegExp(email)}(?![\w-]|\.\w)`, 'i'),
    message: `The old email ${email} is still here.`,
    remedy: 'Change it to the new one.',
  };
}

/** The files that have `needle`, each with the text that the run leaves it with. */
function filesWith(
  { store, owners, jobs, results, held }: FinishedRun,
  needle: RegExp,
): { name: string; text: string; held: readonly string[] }[] {
  const drafts = new Set([...owners.flatMap(({ input }) => input?.draft ?? []), ...jobs.map(({ draft }) => draft)]);
  const finished = new Map([...results].map(([draft, { text }]) => [draft.name, text]));
  const own = [...drafts].flatMap((draft) => {
    const text = finished.get(draft.name) ?? '';
    return needle.test(text) ? { name: draft.name, text, held: (held.get(draft) ?? []).map(keyOfInput) } : [];
  });
  const ownNames = new Set([...drafts].map(({ name }) => name));
  const top = { ...store, cwd: store.root };
  const others = listFiles(top, 'tracked')
    .filter((file) => !MAILMAP.test(file))
    .sort((a, b) => rankOf(a) - rankOf(b))
    .flatMap((file) => {
      const name = nameOf(store, join(store.root, file));
      const text = ownNames.has(name) ? undefined : (finished.get(name) ?? searchedText(top, file, needle));
      return text === undefined ? [] : { name, text, held: [] };
    });
  return [...own, ...others];
}

/** A long list is cut short, so the README comes first, and then the files nearest to the top. */
function rankOf(file: string): number {
  return /^readme/i.test(file) ? 0 : file.split('/').length;
}

function warningsFor({ pattern, message, remedy }: OldValue, file: string, text: string): Diagnostic[] {
  const locate = locator(file, text);
  const places = [...text.matchAll(new RegExp(pattern, `${pattern.flags}g`))].map(({ index }) => locate(index));
  return places
    .filter(({ line }, index) => line !== places[index - 1]?.line)
    .map((place) => warning('old-value', message, remedy, place));
}

/** Someone who has left is no old value in a copyright line or a changelog, so only the synced files are asked. */
function keptLeavers(
  { results, held }: FinishedRun,
  { draft, rows, project }: Job,
  leavers: readonly Party[],
): Diagnostic[] {
  const { text = '', document } = results.get(draft) ?? {};
  if (leavers.length === 0 || !document || held.get(draft)?.some(isPeopleField)) return [];
  const [find, findStated] = [partyFinder(leavers), partyFinder(partiesOf(project))];
  const records = rows.filter(({ field }) => isPeopleField(field)).flatMap((row) => partiesOf(row.read(document.data)));
  return records
    .filter((record) => find(record) && !findStated(record))
    .map((record) => {
      const name = fullName(record);
      const signs = [record.email, name, familyFirst(record), record.family_names];
      const offset = signs.map((sign) => (sign ? text.indexOf(sign) : -1)).find((index) => index >= 0);
      const place = offset === undefined ? { file: draft.name } : locator(draft.name, text)(offset);
      const message = `${quote(fullName(find(record) ?? record))} has left the project, and is still listed here.`;
      return warning('old-value', message, 'Remove the entry by hand, unless it is meant to stay.', place);
    });
}
