// What a two-way sync tells its user.

import { type Diagnostic, error, type Place, warning } from '../diagnostics/diagnostic.js';
import { printTomlValue } from '../documents/toml/print.js';
import type { Path } from '../documents/value.js';
import { entryOf } from '../edit/people.js';
import { groupBy } from '../group-by.js';
import type { Package } from '../input/package.js';
import { placeIn } from '../input/places.js';
import { classify } from '../interpret/names.js';
import { withValidDetails } from '../interpret/values.js';
import { partyFinder } from '../model/identity.js';
import { fullName, joinWords, type Party } from '../model/people.js';
import { hyphenated, partiesOf, sourceOf } from '../model/project.js';
import { type Note, toJson } from '../sync/plan.js';
import { type Disagreement, type ListEntry, skipNameOf } from './disagreements.js';
import { isDetail } from './people.js';
import { withRolesOf } from './roles.js';
import type { TakenEdits } from './take.js';

/** A line of the report names at most this many values. */
const MOST_NAMED = 12;

function labelOf({ field }: Disagreement): string {
  return hyphenated(field).replace('_', ' ');
}

/** Names a keyword, an identifier or a grant. */
function nameOfEntry(entry: ListEntry = ''): string {
  if (typeof entry === 'string') return JSON.stringify(entry);
  return JSON.stringify('value' in entry ? entry.value : joinWords(entry.funder, entry.award));
}

/** Names a value, such as `license` or `the email of Ann Lee`. */
function nameOf(each: Disagreement): string {
  const field = labelOf(each);
  if (each.kind === 'order') return `the order of the ${field}`;
  if (each.kind === 'form' && each.person) return `the entry of ${each.person}`;
  if (each.kind === 'entry') return `${nameOfEntry(each.found ?? each.wanted)} in the ${field}`;
  if (each.kind !== 'person') return `the ${field}`;
  const name = fullName(each.wanted ?? each.found ?? {});
  return each.part === 'entry' ? `${name} in the ${field}` : `the ${hyphenated(each.part)} of ${name}`;
}

/** One side's value, whole and on one line. */
function textOf(each: Disagreement, side: 'found' | 'wanted'): string {
  if (each.kind === 'order') return each[side].map(fullName).join(', ');
  if (each.kind === 'form') return each[side] === undefined ? 'nothing' : JSON.stringify(toJson(each[side]));
  const value = each.kind === 'person' ? partOf(each[side] ?? {}, each.part) : each[side];
  return value ? JSON.stringify(value) : 'nothing';
}

function partOf(record: Party, part: string): unknown {
  return isDetail(part) ? Reflect.get(record, part) : fullName(record);
}

/** Says what someone has done, such as `Ann Lee joins the authors`. */
function describeEdit(each: Disagreement): string {
  const field = labelOf(each);
  if (each.kind === 'person' && each.part === 'entry') {
    return `${fullName(each.found ?? each.wanted ?? {})} ${each.found ? 'joins' : 'leaves'} the ${field}`;
  }
  if (each.kind === 'person' && each.part === 'name') {
    const [old, name] = [textOf(each, 'wanted'), textOf(each, 'found')];
    return old === name ? `the parts of the name ${name}` : `${old} becomes ${name}`;
  }
  if (each.kind === 'entry') return each.found ? nameOf(each) : `the removal of ${nameOf(each)}`;
  return each.field === 'version' && each.kind === 'text' ? `the version ${each.found}` : nameOf(each);
}

function notesByFile(
  all: readonly Disagreement[],
  describe: (each: Disagreement) => string,
  sentence: (list: string, first: Disagreement) => string,
): Note[] {
  return [...groupBy(all, ({ file }) => file.draft.name)].map(([file, own]) => {
    const names = [...new Set(own.map(describe))];
    const rest = names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [];
    return { file, message: sentence([...names.slice(0, MOST_NAMED), ...rest].join('; '), own[0]) };
  });
}

export function takenNotes({ taken, inputs }: TakenEdits): Note[] {
  return [...groupBy(taken, (each) => inputs.get(each))].flatMap(([input, own]) =>
    notesByFile(own, describeEdit, (list, { file: { draft } }) =>
      input === draft.name
        ? `The somesy table in ${input} takes from the rest of that file: ${list}.`
        : `${input} takes from ${draft.name}: ${list}.`,
    ),
  );
}

export function skippedNotes(skipped: readonly Disagreement[]): Note[] {
  const describe = (each: Disagreement): string =>
    each.found === undefined || textOf(each, 'found') === 'nothing' ? `the removal of ${nameOf(each)}` : nameOf(each);
  return notesByFile(
    skipped,
    describe,
    (list, { file }) =>
      `${file.draft.name} keeps its own edit, and ${file.owner.source} gets a \`skip\` for it: ${list}.`,
  );
}

export function restoredNotes(restored: readonly Disagreement[]): Note[] {
  return notesByFile(
    restored,
    nameOf,
    (list, { file: { draft } }) =>
      `${draft.name} is back at its last commit, which does not count as an edit: ${list}.`,
  );
}

export function withdrawnNotes(withdrawn: readonly Disagreement[]): Note[] {
  const describe = (each: Disagreement): string =>
    each.kind === 'text' ? `${nameOf(each)}, ${textOf(each, 'found')}` : describeEdit(each);
  return notesByFile(
    withdrawn,
    describe,
    (list, { file }) =>
      `${file.owner.source} is back at its last commit, which undoes the edit of ${file.draft.name}: ${list}.`,
  );
}

export function droppedNotes(dropped: readonly Disagreement[]): Note[] {
  return notesByFile(
    dropped,
    nameOf,
    (list, { file }) =>
      `${file.draft.name} keeps what ${file.owner.source} no longer states: ${list}. To remove it, delete it there too.`,
  );
}

function at({ file, line }: Place): string {
  return line === undefined ? `${file}` : `${file}:${line}`;
}

function placeInInput(each: Disagreement, { input, source, project }: Package): Place {
  if (!input) return { file: source };
  let path: Path = ['project', sourceOf(project, each.field)];
  if (each.kind === 'person' || each.kind === 'order') {
    const party = each.kind === 'person' && each.wanted && partyFinder(partiesOf(project))(each.wanted);
    const list = party && project.entities?.includes(party) ? 'entities' : 'people';
    path = ['project', list, ...(party ? [project[list]?.indexOf(party) ?? 0] : [])];
  }
  const { version_from: versionFile } = input.config;
  return each.field === 'version' && versionFile ? { file: versionFile } : placeIn(input, path);
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The file and the input have changed one value at once, or there is no history that says which is newer. */
export function conflictWithInput(each: Disagreement, home: Package, hasHistory: boolean): Diagnostic {
  const { name } = each.file.draft;
  const place = placeInInput(each, home);
  const why = hasHistory
    ? 'Both were changed at once.'
    : 'git cannot tell which is newer, as in a shallow clone or without a repository.';
  const values = `${at(each.place)} has ${textOf(each, 'found')}, and ${at(place)} has ${textOf(each, 'wanted')}`;
  const choice = `Run \`somesy sync --from ${name}\` if ${name} is right, or \`somesy sync --one-way\` if ${place.file} is.`;
  return error(
    'conflicting-edits',
    `Two files disagree about ${nameOf(each)}: ${values}. ${why}`,
    hasHistory ? choice : `${choice} In a shallow clone, as in CI, \`git fetch --unshallow\` lets somesy tell.`,
    each.place,
  );
}

export function conflictOfVersions(taken: Disagreement, other: Disagreement): Diagnostic {
  const [first, second] = [taken, other].map((each) => `${at(each.place)} has ${textOf(each, 'found')}`);
  return error(
    'conflicting-edits',
    `Two files were given different versions at once: ${first}, and ${second}.`,
    `Run \`somesy sync --from FILE\` with the one that is right, or \`somesy sync --one-way\` to go back to the version of ${taken.file.owner.source}.`,
    other.place,
  );
}

export function notTaken(each: Disagreement, reason: string): Diagnostic {
  const { target, owner } = each.file;
  const otherwise = target
    ? `add \`skip.${target.id} = ["${hyphenated(skipNameOf(each))}"]\` to \`config\``
    : 'take that field out of its entry in `extra`';
  return warning(
    'edit-not-taken',
    `${capitalised(nameOf(each))} is now ${textOf(each, 'found')} here. It stays, but does not go into ${owner.source}. ${reason}`,
    `Correct it. If this file is meant to differ, ${otherwise}.`,
    each.place,
  );
}

/** The lines that state someone in the input. */
function blockOf(each: Disagreement, record: Party): string {
  const party = withRolesOf(withValidDetails(classify(record)), each);
  const prefix = each.file.owner.input?.prefix.map((key) => `${key}.`).join('') ?? '';
  const pairs = Object.entries(entryOf(party)).map(([key, value]) => `${key} = ${printTomlValue(value)}`);
  return [`[[${prefix}project.${party.kind === 'entity' ? 'entities' : 'people'}]]`, ...pairs].join('\n');
}

/**
 * This message is for a run without `two_way`. It shows the whole value, because the value may exist nowhere else
 * after the sync.
 */
export function replacedEdit(each: Disagreement): Diagnostic {
  const { source, input } = each.file.owner;
  const found = textOf(each, 'found');
  const isNewPerson = each.kind === 'person' && each.part === 'entry' && each.found;
  const addition = isNewPerson ? nameOf(each) : `${nameOf(each)}, ${found}`;
  const edit = found === 'nothing' ? `the removal of ${nameOf(each)}` : addition;
  const advice = input?.config.two_way
    ? '`--one-way` has switched `two_way` off for this run.'
    : 'To keep all such edits from now on, set `two_way = true` under `config`.';
  return warning(
    'edit-replaced',
    `The sync replaces an edit that is newer than ${source}: ${edit}.`,
    isNewPerson
      ? `${advice} To keep this one, add to ${source}:\n${blockOf(each, isNewPerson)}`
      : `To keep it, make the same change in ${source}. ${advice}`,
    each.place,
  );
}
