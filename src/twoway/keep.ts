// An edited file keeps its edit byte for byte. Where the input cannot say the same, it gets the narrowest line that
// leaves the file alone: another name, a skip for one person, or a skip for a field. Each round adds the mildest line
// that is left and plans again, so this needs to know no format.

import { addSkip } from '../edit/config.js';
import { type PartyEdit, setParties, unchangedParties } from '../edit/people.js';
import { isInside, relativePath } from '../files/paths.js';
import { groupBy } from '../group-by.js';
import { SKIPPABLE } from '../input/field-names.js';
import { homeOf, type Package } from '../input/package.js';
import type { Input } from '../input/read.js';
import { recognise } from '../interpret/pair.js';
import { partyFinder } from '../model/identity.js';
import { fullName, type Party } from '../model/people.js';
import { isPeopleField, partiesOf } from '../model/project.js';
import { isListRemoved } from './decide.js';
import { type Disagreement, idOf } from './disagreements.js';
import { type Pending, runAfter, withClaims } from './pending.js';
import { isDetail, recordsIn, subjectOf } from './people.js';
import type { SyncedFile } from './read.js';
import { type Present, survey } from './rollback.js';
import { packageFinder, type TakenEdits } from './take.js';

export interface KeptEdits {
  readonly pending: Pending;
  /** What each file keeps through a new line in the input. */
  readonly skipped: readonly Disagreement[];
  /** The edits that a sync would still undo. No line can keep them, or none should. */
  readonly left: readonly Disagreement[];
}

/**
 * One round adds another name, one a skip for a person, and one a skip for a list. Finding the right place for a skip
 * may take a few more rounds.
 */
const MOST_ROUNDS = 6;

export function keep(start: Pending, before: Present, taking: TakenEdits): KeptEdits {
  const isEdit = editTest(before, taking);
  const refusedIds = new Set([...taking.refused.keys()].map(idOf));
  const ownIds = new Set(taking.own.map(idOf));
  const skipped: Disagreement[] = [];
  const tried = new Set<string>();
  let pending = start;
  for (let round = 0; ; round++) {
    const { disagreements, files } = survey(runAfter(pending));
    const undone = disagreements.filter(isEdit);
    const open = undone.filter((each) => !refusedIds.has(idOf(each)) && maySkip(each, ownIds.has(idOf(each))));
    if (open.length === 0 || round === MOST_ROUNDS) return { pending, skipped, left: undone };

    const run = runAfter(pending);
    const packageIn = packageFinder(run);
    for (const [folder, group] of groupBy(open, ({ file }) => inputFolderOf(file.owner, before.packages))) {
      const { input, folder: home } = packageIn(folder);
      if (input) skipped.push(...addLines(input, group, (file) => skipKeyOf(file, home, files), tried));
    }
    pending = withClaims(pending, run);
  }
}

/** Whether a sync would rename an entry of the file, or would not recognise it. */
function isAboutName(each: Disagreement): each is Disagreement & { found: Party } {
  return each.kind === 'person' && !isDetail(each.part) && each.found !== undefined;
}

/** Whether something that a sync would change after the taking belongs to an edit that its file must keep. */
function editTest({ disagreements }: Present, taking: TakenEdits): (each: Disagreement) => boolean {
  const kept = [...taking.kept, ...taking.own];
  const [keptIds, earlierIds] = [new Set(kept.map(idOf)), new Set(disagreements.map(idOf))];
  const bySubject = groupBy(disagreements, ({ subject }) => subject);
  const keptByFile = groupBy(kept, ({ file }) => file.id);
  return (each: Disagreement): boolean => {
    if (each.isUnstated) return false;
    if (earlierIds.has(idOf(each))) return keptIds.has(idOf(each));
    if (!isPeopleField(each.field)) return false;
    // Taking a person can lead to new changes in their own file, such as another form of the name, or an entry among
    // the contributors for an author who was deleted. These are unwanted, unless they come from an edit of the same
    // person elsewhere, or carry a new detail into the file's other lists.
    const subject = each.kind === 'person' ? subjectOf(each.found ?? each.wanted ?? {}) : each.subject;
    const own = (keptByFile.get(each.file.id) ?? []).filter(
      (edit) => edit.kind === 'person' && subjectOf(edit.found ?? edit.wanted ?? {}) === subject,
    );
    const isAddition = each.found === undefined;
    const related = own.flatMap((edit) => bySubject.get(edit.subject) ?? []).filter(({ isUnstated }) => !isUnstated);
    const isShared = related.some((other) => other.file.id !== each.file.id || !keptIds.has(idOf(other)));
    const isOnlyCause = own.some(({ field }) => field === each.field || isAddition);
    return isOnlyCause && (!isShared || isAboutName(each));
  };
}

/** A skipped version would stay behind at every later release, so a second version is a conflict and gets no skip. */
function maySkip({ file, field, found, kind }: Disagreement, isOwnValue: boolean): boolean {
  const isOtherVersion = field === 'version' && kind === 'text' && found !== undefined && !isOwnValue;
  return file.target !== undefined && SKIPPABLE.includes(field) && !isOtherVersion;
}

/** The folder of the input that has a package's `skip`. */
function inputFolderOf(owner: Package, packages: readonly Package[]): string {
  return packages.findLast(({ input, folder }) => input && isInside(folder, owner.folder))?.folder ?? owner.folder;
}

/** The id of the file's target if the input has no other such file, and otherwise its path. */
function skipKeyOf({ target, draft, owner }: SyncedFile, folder: string, files: readonly SyncedFile[]): string {
  const isOfInput = (other: Package): boolean =>
    other.folder === folder || !other.input || homeOf(other, 'people') === folder;
  const alike = files.filter((file) => file.target === target && isOfInput(file.owner));
  return target && owner.folder === folder && alike.length === 1 ? target.id : relativePath(folder, draft.path);
}

/**
 * Adds one line for each field or person, and gives the disagreements for which that line is a skip. `tried` collects
 * the skips for one person, so that a later round can take back one that has not helped.
 */
function addLines(
  input: Input,
  undone: readonly Disagreement[],
  keyOf: (file: SyncedFile) => string,
  tried: Set<string>,
): Disagreement[] {
  const edits = new Map(unchangedParties(input).map((edit): [Party, PartyEdit] => [edit.party, edit]));
  // A new name may also end the other disagreements about that person.
  const renamed = new Set<Party>();
  const skipped = undone
    .toSorted((a, b) => Number(!isAboutName(a)) - Number(!isAboutName(b)))
    .filter((each) => {
      const key = keyOf(each.file);
      const party = partyOf(each, partiesOf(input.project));
      const edit = party && edits.get(party);
      const update = (values: Party): void => {
        if (party && edit) edits.set(party, { was: party, party: { ...edit.party, ...values } });
      };
      const name = party && otherNameIn(each, party);
      if (party && (name || renamed.has(party))) {
        if (name) update({ other_names: [...new Set([...(edit?.party.other_names ?? []), name])] });
        renamed.add(party);
        return false;
      }
      const detail = detailToSkip(each, party);
      const line = `${each.file.id} ${each.field} ${fullName(party ?? {})}`;
      const others = edit?.party.skip?.filter((other) => other !== key) ?? [];
      if (detail || !party || party.skip?.includes(key)) {
        addSkip(input, key, detail ?? each.field);
        if (!detail && tried.has(line)) update({ skip: others.length > 0 ? others : undefined });
      } else {
        update({ skip: [...others, key] });
        tried.add(line);
      }
      return true;
    });
  setParties(input, [...edits.values()]);
  return skipped;
}

/** The person in the input whom a disagreement is about, if a line in that person's entry can settle it. */
function partyOf(each: Disagreement, parties: readonly Party[]): Party | undefined {
  if (each.file.owner.inheritedFrom.has('people')) return undefined;
  if (each.kind === 'form')
    return each.person === undefined ? undefined : recognise([{ name: each.person }], parties)[0];
  if (each.kind !== 'person' || isListRemoved(each)) return undefined;
  if (each.wanted) return partyFinder(parties)(each.wanted);
  const records = recordsIn(each.file.found, each.field);
  return recognise(records, parties)[records.indexOf(each.found ?? {})];
}

/** The file's spelling of someone's name, if that may be all that differs. */
function otherNameIn(each: Disagreement, party: Party): string | undefined {
  const name = isAboutName(each) && fullName(each.found);
  const isNeeded = name && (each.wanted || name !== fullName(party)) && !party.other_names?.includes(name);
  return isNeeded ? name : undefined;
}

/** A detail is skipped for the whole file if nobody there has it, or if there is no person to put a skip on. */
function detailToSkip(each: Disagreement, party: Party | undefined): string | undefined {
  if (each.kind !== 'person' || !isDetail(each.part)) return undefined;
  const records = each.file.found.flatMap(({ people = [] }) => people);
  return !party || !records.some((record) => Reflect.get(record, each.part)) ? each.part : undefined;
}
