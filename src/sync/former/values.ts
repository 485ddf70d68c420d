// What a project had before a run. No run remembers that, so it is read from the files that the run changes. It is
// therefore the same after an edit of the input by hand, after `set`, and after an edit that is taken from a file.

import { isDeepStrictEqual } from 'node:util';
import { pathStartsWith, textsAt } from '../../documents/value.js';
import { open } from '../../drafts/store.js';
import { groupBy } from '../../group-by.js';
import { homeOf, type Package } from '../../input/package.js';
import type { LoadContext } from '../../input/packages.js';
import { type Input, readInput } from '../../input/read.js';
import { type Move, moveBetween, printLocation } from '../../model/addresses.js';
import { sameIdentifier } from '../../model/credit.js';
import { fullNameKey } from '../../model/identity-keys.js';
import { sameLicense } from '../../model/license.js';
import { recogniseLicense } from '../../model/license-names.js';
import type { Party } from '../../model/people.js';
import { FIELDS, isPeopleField, type Project, partiesOf, type TextField } from '../../model/project.js';
import { bareDoi } from '../../model/url.js';
import { isNew, type Job } from '../jobs.js';
import { type ClaimedChange, claimedChanges, keyOfInput, subjectOfChange } from './changes.js';
import { type FormerPeople, formerPeople, type OldEntry } from './people.js';

/** What a run changes of one package's metadata, and what that was before. */
export interface Former extends FormerPeople {
  /** The keys of `project` that change. */
  readonly keys: readonly string[];
  /** The fields and people that change, as `subjectOfChange` names them. */
  readonly subjects: ReadonlySet<string>;
  readonly moves: readonly Move[];
  readonly licenses: readonly string[];
  readonly dois: readonly string[];
}

/** A change to one key of the project, in a synced file or in the input itself. */
interface Evidence {
  /** The key, and the folder of the input that states it. All packages that inherit from there share the change. */
  readonly topic: string;
  readonly changes: readonly ClaimedChange[];
  /** What the file said about the key. */
  read(): readonly Project[];
  /** The input has no job. */
  readonly job?: Job;
}

function topicOf(owner: Package, key: string): string {
  return `${key} ${homeOf(owner, key)}`;
}

/** A package of which the run changes nothing is not in the result. */
export function findFormer(run: LoadContext, owners: readonly Package[], jobs: readonly Job[]): Map<Package, Former> {
  const all = [...owners.flatMap((owner) => evidenceInInput(run, owner)), ...jobs.flatMap(evidenceInFile)];
  const formers = new Map<Package, Former>();
  if (all.length === 0) return formers;
  const byTopic = groupBy(all, ({ topic }) => topic);
  const keys = [...new Set(all.flatMap(({ changes }) => changes.map(({ field }) => keyOfInput(field))))];
  // In a monorepo, many packages have the same topics, and so the same former values.
  const known = new Map<string, Former>();
  for (const owner of owners) {
    const topics = keys.map((key) => topicOf(owner, key)).filter((topic) => byTopic.has(topic));
    if (topics.length === 0) continue;
    const former =
      known.get(topics.join()) ?? formerOf(run, owner, keys, (key) => byTopic.get(topicOf(owner, key)) ?? []);
    known.set(topics.join(), former);
    formers.set(owner, former);
  }
  return formers;
}

function formerOf(
  { overrides }: LoadContext,
  { project }: Package,
  keys: readonly string[],
  about: (key: string) => Evidence[],
): Former {
  const textsOf = (field: TextField): string[] => [
    ...new Set(about(field).flatMap((evidence) => oldTexts(evidence, field))),
  ];
  const { repository = '', license = '', doi, identifiers = [], paper } = project;
  const moves = textsOf('repository').flatMap((old) => moveBetween(old, repository) ?? []);
  const stated = [doi, paper?.doi, ...identifiers.map(({ value }) => value)];
  return {
    keys: keys.filter((key) => about(key).length > 0),
    subjects: new Set(keys.flatMap(about).flatMap(({ changes }) => changes.map(subjectOfChange))),
    moves: [...new Map(moves.map((move) => [printLocation(move.from).toLowerCase(), move])).values()],
    // A name that leaves the licence open, such as `BSD`, still shows which classifier was its own.
    licenses: textsOf('license')
      .map((old) => recogniseLicense(old) ?? old)
      .filter((old) => !sameLicense(old, license)),
    dois: textsOf('doi')
      .flatMap((old) => bareDoi(old) ?? [])
      .filter((old) => !stated.some((other) => other && sameIdentifier(old, other))),
    ...formerPeople(partiesOf(project), about('people').flatMap(oldEntries), overrides.formerNames),
  };
}

function oldTexts({ changes, read, job }: Evidence, field: TextField): string[] {
  const replaced = changes.flatMap(({ from }) => (from === undefined ? [] : [from]));
  // A file that only gains a field had no old value.
  if (job && replaced.length === 0) return [];
  // In a list of addresses, a row can only guess which one is the repository. The one that it replaces is certain.
  const addresses = field === 'repository' ? textsAt(replaced) : [];
  return addresses.length > 0 ? addresses : read().flatMap((said) => said[field] || []);
}

/** The entries of people that change. */
function oldEntries({ changes, read, job }: Evidence): OldEntry[] {
  const removed = new Set(changes.flatMap(({ person, isRemoval }) => (isRemoval && person) || []));
  const changed = new Set(changes.map(({ person }) => person));
  return read()
    .flatMap((said) => partiesOf(said))
    .map((record) => ({
      record: job?.skipped.includes('email') ? { ...record, email: undefined } : record,
      isFromInput: !job,
      isRemoved: removed.has(fullNameKey(record)),
      isUpdatedFor: (party) => changed.has(fullNameKey(party)),
    }));
}

function evidenceInFile(job: Job): Evidence[] {
  const { owner, draft, rows, skipped } = job;
  const changes = isNew(draft) ? [] : claimedChanges(draft);
  if (changes.length === 0) return [];
  return [...groupBy(changes, ({ field }) => keyOfInput(field))].map(([key, ofKey]) => ({
    topic: topicOf(owner, key),
    changes: ofKey,
    job,
    read: (): Project[] =>
      rows
        .filter(({ field }) => keyOfInput(field) === key && !skipped.includes(field))
        .map((row) => row.read(draft.document.data)),
  }));
}

/** The project of an input that this run edits, as the file has it. */
function projectBefore({ targets, unedited }: LoadContext, input: Input): Project | undefined {
  const { draft, prefix } = input;
  const written = unedited ? open(unedited, draft.path, draft.syntax) : { ...draft, claims: [] };
  const isEdited = written.text !== draft.text || draft.claims.some(({ path }) => pathStartsWith(path, prefix));
  return isEdited ? readInput({ draft: written, prefix }, targets, []).project : undefined;
}

/** A command such as `set`, or an edit that is taken from a file, changes the input itself. */
function evidenceInInput(run: LoadContext, owner: Package): Evidence[] {
  const { input } = owner;
  const before = input && projectBefore(run, input);
  if (!before) return [];
  const fields = FIELDS.filter(
    (field) =>
      !isPeopleField(field) && !isDeepStrictEqual(Reflect.get(before, field), Reflect.get(input.project, field)),
  );
  const [old, now] = [partiesOf(before), partiesOf(input.project)];
  const people = [...changedPeople(old, now, true), ...changedPeople(now, old, false)];
  const read = (): Project[] => [before];
  return [
    ...fields.map((field) => ({ topic: topicOf(owner, field), changes: [{ field }], read })),
    ...(people.length > 0 ? [{ topic: topicOf(owner, 'people'), changes: people, read }] : []),
  ];
}

/** Those of `parties` who are not among `others`, or are there with other details. */
function changedPeople(parties: readonly Party[], others: readonly Party[], isRemoval: boolean): ClaimedChange[] {
  const same = new Set(others.map((party) => JSON.stringify(party)));
  return parties
    .filter((party) => !same.has(JSON.stringify(party)))
    .map((party) => ({ field: 'authors', person: fullNameKey(party), isRemoval }));
}
