// Writes the newer edits of files into the inputs that state the values.

import { attempt, type Diagnostic, Failure } from '../diagnostics/diagnostic.js';
import { changeField, checkField, SETTABLE, setLists } from '../edit/fields.js';
import { groupBy } from '../group-by.js';
import { findInput } from '../input/discover.js';
import { homeOf, type Package } from '../input/package.js';
import { loadPackages, loadRoot } from '../input/packages.js';
import type { Input } from '../input/read.js';
import { isValid, LONGEST_SUMMARY, mostCommon, validText, withValidKeys } from '../interpret/values.js';
import { memoized } from '../memoized.js';
import { isSameWork, type Paper } from '../model/credit.js';
import { isPeopleField, sourceOf, type TextField } from '../model/project.js';
import { oneLine } from '../model/text.js';
import { compareAnyVersions, sameVersion } from '../model/versions/label.js';
import { keepingV, splitNumbers, withoutV } from '../model/versions/parts.js';
import { SAME } from '../rows/text.js';
import type { Run } from '../sync/run.js';
import { setVersionFrom } from '../sync/set-version.js';
import { byPrecedence, type FileEdit, isListEmpty } from './decide.js';
import { type Disagreement, entriesIn, isSameEntry, type ListEntry, type ListField } from './disagreements.js';
import type { SyncedFile } from './read.js';
import { takePeople } from './take-people.js';

/** What has become of the edits. One that a newer edit in another file has replaced is in none of the lists. */
export interface TakenEdits {
  /** The edits that have changed an input. */
  readonly taken: Disagreement[];
  /** The edits that their files must keep, whether or not the input has got them. */
  readonly kept: Disagreement[];
  /** The values that belong to their file alone, and were not offered to the input. The file keeps them too. */
  readonly own: Disagreement[];
  /** The edits that no input can hold, each with the reason. */
  readonly refused: Map<Disagreement, string>;
  /** For each edit, the name of the input that states its value. */
  readonly inputs: Map<Disagreement, string>;
  /** The names that people had until now, by the key of their new name. */
  readonly formerNames: Map<string, string[]>;
}

/** Finds the package of the input in a folder. It may lie above the one in which the run has started. */
export function packageFinder(run: Run): (folder: string) => Package {
  const packages = loadPackages(run, run.file);
  const byFolder = new Map(packages.map((owner) => [owner.folder, owner]));
  return memoized((folder: string) => byFolder.get(folder) ?? loadRoot(run, findInput(run.store, folder) ?? run.file));
}

/** Claims the edits in `run`. `files` are all the synced files. */
export function take(run: Run, edits: readonly FileEdit[], files: readonly SyncedFile[]): TakenEdits {
  const taking: TakenEdits = {
    taken: [],
    kept: [],
    own: [],
    refused: new Map(),
    inputs: new Map(),
    formerNames: new Map(),
  };
  const packageIn = packageFinder(run);
  const groups = groupBy(edits, ({ disagreement, staysInFile }) => {
    const [{ owner }, field] = [disagreement.file, fieldFor(disagreement)];
    // A version that a package inherits is the version of them all. Any other value is then the package's own.
    const isOwn = field === 'version' || !owner.inheritedFrom.has(field);
    return isOwn && !staysInFile && disagreement.kind !== 'form' ? `${field} ${homeOf(owner, field)}` : undefined;
  });
  for (const [key, group] of groups) {
    const [{ disagreement: first }] = group;
    const field = fieldFor(first);
    const home = packageIn(homeOf(first.file.owner, field));
    const { input } = home;
    for (const { disagreement } of group) taking.inputs.set(disagreement, home.source);
    if (key === undefined || !input) taking.own.push(...group.map(({ disagreement }) => disagreement));
    else if (field === 'people') takePeople(input, group, files, taking);
    else if (first.kind === 'entry') takeEntries(input, first.field, group, taking);
    else if (first.kind === 'paper') takePaper(input, group, taking);
    else takeText({ ...run, file: input }, home, field, group, taking);
  }
  return taking;
}

/** The key of the input that an edit belongs to. */
export function fieldFor(each: Disagreement): string {
  if (isPeopleField(each.field)) return 'people';
  const { owner } = each.file;
  const standIn = sourceOf(owner.project, each.field);
  if (each.kind !== 'text' || standIn === each.field || owner.inheritedFrom.has(standIn)) return standIn;
  // A new title must not rename the packages, and a long abstract must not become their summary.
  const text = each.found?.trim() ?? '';
  return each.field === 'abstract' && text.length <= LONGEST_SUMMARY && !/\n\s*\n/.test(text) ? standIn : each.field;
}

/** Of several edits of one value, those that are not replaced by a newer one. A removal concerns only its own file. */
function newest(edits: readonly FileEdit[], leadingKind: 'manifest' | 'citation'): Disagreement[] {
  const sorted = byPrecedence(edits, leadingKind);
  const age = sorted.find(({ disagreement }) => disagreement.found !== undefined)?.age;
  return sorted
    .filter((edit) => edit.age === age || edit.disagreement.found === undefined)
    .map(({ disagreement }) => disagreement);
}

function takeText(run: Run, home: Package, name: string, edits: readonly FileEdit[], taking: TakenEdits): void {
  const field = SETTABLE.find((known) => known === name) ?? 'type';
  const candidates = newest(edits, ['title', 'abstract', 'doi'].includes(field) ? 'citation' : 'manifest');
  taking.kept.push(...candidates);
  const offers = candidates.flatMap((each) => {
    if (each.kind !== 'text' || each.found === undefined) return [];
    const value = field === 'type' ? each.found : validText(field, each.found);
    const reason = reasonAgainst(each, field, value, home.project.version ?? '');
    if (reason) taking.refused.set(each, reason);
    return value && !reason ? { each, value } : [];
  });
  const same = (a: string, b: string): boolean => (field === 'type' ? a === b : SAME[field](a, b));
  // The values that the build depends on are not decided by a vote.
  const isVoted = !['name', 'version', 'license'].includes(field);
  const chosen = isVoted ? mostCommon(offers, (a, b) => same(a.value, b.value)) : offers[0];
  if (!chosen || chosen.value === home.project[field]) return;

  const value = field === 'version' ? keepingV(home.project.version, withoutV(chosen.value)) : chosen.value;
  const problems: Diagnostic[] = [];
  attempt(
    problems,
    () => (field === 'version' && setVersionFrom(run, value)) || changeField(run, run.file, field, value),
  );
  // The file that has the version may hold some claims by now, so the run cannot go on.
  if (problems.length > 0) throw new Failure(problems.map((problem) => ({ ...chosen.each.place, ...problem })));
  taking.taken.push(...offers.filter((offer) => same(offer.value, chosen.value)).map(({ each }) => each));
}

/** Why a text cannot be the input's value. `valid` is the text in the input's form, if it has one. */
function reasonAgainst(
  each: Disagreement & { kind: 'text' },
  field: TextField | 'type',
  valid: string | undefined,
  version: string,
): string | undefined {
  const { found = '', file } = each;
  const [problem] = checkField(field, valid ?? oneLine(found));
  if (problem || !valid) return problem?.message ?? 'It is not valid there.';
  if (field !== 'version') return undefined;
  if (!/^v?\d/i.test(found) && /^v?\d/i.test(version)) return 'It is no version number.';
  if (file.target) return sameVersion(found, version) ? 'It is the same version in another spelling.' : undefined;
  if (splitNumbers(found).numbers.length < splitNumbers(version).numbers.length && each.wanted !== withoutV(version)) {
    return 'It is only a part of a version.';
  }
  // A pattern may also match a new sentence about an old release.
  const hasCurrent = file.found.some((reading) => reading.version === each.wanted);
  return hasCurrent && compareAnyVersions(found, version) <= 0 ? 'The file has the current version too.' : undefined;
}

/** Keywords, identifiers and grants merge entry by entry. */
function takeEntries(input: Input, field: ListField, edits: readonly FileEdit[], taking: TakenEdits): void {
  const all = byPrecedence(edits, 'citation').flatMap(({ disagreement: each }) => (each.kind === 'entry' ? each : []));
  const stated = entriesIn([input.project], field);
  let entries = stated;
  taking.kept.push(...all);
  for (const each of all) {
    const { found, wanted } = each;
    const before = entries;
    if (found !== undefined && isValid({ [field]: [found] })) entries = withEntry(entries, found, each, field);
    else if (found !== undefined) taking.refused.set(each, 'It is not valid there.');
    // An entry that the file still has in another form is changed and not removed.
    else if (wanted && !isListEmpty(each) && !entriesIn(each.file.found, field).some((it) => isSameEntry(it, wanted))) {
      entries = entries.filter((entry) => !isSameEntry(entry, wanted));
    }
    if (JSON.stringify(before) !== JSON.stringify(entries)) taking.taken.push(each);
  }
  if (entries !== stated) setLists(input, { [field]: entries });
}

/** A new entry goes before the next one that the file and the input share, so that the file can keep its order. */
function withEntry(entries: ListEntry[], entry: ListEntry, { file }: Disagreement, field: ListField): ListEntry[] {
  const known = entries.find((other) => isSameEntry(other, entry));
  if (typeof known === 'object' && typeof entry === 'object') {
    const stated = Object.entries(entry).filter(([, value]) => value !== undefined);
    return entries.map((other) => (other === known ? { ...known, ...Object.fromEntries(stated) } : other));
  }
  const inFile = entriesIn(file.found, field);
  const later = inFile.slice(inFile.indexOf(entry) + 1);
  const index = entries.findIndex((other) => later.some((each) => isSameEntry(each, other)));
  return known ? entries : entries.toSpliced(index < 0 ? entries.length : index, 0, entry);
}

function takePaper(input: Input, edits: readonly FileEdit[], taking: TakenEdits): void {
  const candidates = newest(edits, 'citation');
  taking.kept.push(...candidates);
  const each = candidates.find(({ found }) => found !== undefined);
  if (each?.kind !== 'paper' || !each.found) return;
  const [old = {}, found] = [input.project.paper, withValidKeys(each.found)];
  // A file may hold only some keys of a paper, so the input keeps the others unless this is another work.
  const isCorrection = isSameWork(old, found) || !found.title;
  const changed = Object.entries(found).filter(
    ([key, value]) => `${value}` !== `${Reflect.get(each.wanted ?? {}, key)}`,
  );
  const paper: Paper = isCorrection ? { ...old, ...Object.fromEntries(changed) } : found;
  if (!isValid({ paper })) taking.refused.set(each, 'A paper needs a title, a DOI or an address.');
  else if (changed.length > 0) {
    setLists(input, { paper });
    taking.taken.push(each);
  }
}
