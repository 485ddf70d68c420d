// Takes the edits of lists of people: who has joined or left, what their details are, and in which order they stand.

import { type PartyEdit, setParties } from '../edit/people.js';
import { groupBy } from '../group-by.js';
import { PERSON_DETAILS } from '../input/field-names.js';
import type { Input } from '../input/read.js';
import { peopleListOf } from '../interpret/mentions.js';
import { classify } from '../interpret/names.js';
import { recognise } from '../interpret/pair.js';
import { wordsOf } from '../interpret/similar-names.js';
import { withValidDetails } from '../interpret/values.js';
import { findRepeats, partyFinder } from '../model/identity.js';
import { emailKey, fullNameKey, idKey } from '../model/identity-keys.js';
import { fullName, NAME_KEYS, type Party } from '../model/people.js';
import { partiesOf } from '../model/project.js';
import { byPrecedence, type FileEdit, isListRemoved } from './decide.js';
import type { Disagreement } from './disagreements.js';
import { keysOf, recordsIn } from './people.js';
import type { SyncedFile } from './read.js';
import { staysWithoutRole, usualRolesOf, withoutRole, withRolesOf } from './roles.js';
import type { TakenEdits } from './take.js';

/** Someone in the input while it is being edited. */
interface Member extends PartyEdit {
  party: Party;
  /** For each part that an edit has set, such as `email`, the age of that edit. */
  readonly ages: Map<string, number>;
}

/** Everyone in the input while it is being edited. */
interface Team {
  readonly members: Member[];
  /** The members who have or had an id, an email or a name. Only those can be mistaken for someone else with it. */
  readonly byKey: Map<string, Member[]>;
}

type PersonEdit = Disagreement & { kind: 'person' };

interface DatedEdit {
  readonly each: PersonEdit;
  readonly age: number;
}

export function takePeople(
  input: Input,
  edits: readonly FileEdit[],
  files: readonly SyncedFile[],
  taking: TakenEdits,
): void {
  const parties = partiesOf(input.project);
  const members = parties.map((party): Member => ({ party, was: party, ages: new Map() }));
  const team: Team = { members, byKey: new Map() };
  for (const member of members) register(team, member);
  const find = partyFinder(parties);
  const byParty = new Map(members.map((member) => [member.was, member]));
  const memberFor = (record: Party | undefined): Member | undefined => record && byParty.get(find(record));

  const sorted = byPrecedence(edits, 'citation');
  const people = sorted.flatMap(({ disagreement: each, age }) => (each.kind === 'person' ? { each, age } : []));
  const [listed, others] = [
    people.filter(({ each }) => each.part === 'entry'),
    people.filter(({ each }) => each.part !== 'entry'),
  ];
  for (const { each, age } of others) {
    const member = memberFor(each.wanted);
    if (member) takePart(team, member, each, age, taking);
    else taking.kept.push(each);
  }
  taking.kept.push(...listed.map(({ each }) => each));
  const joining = listed.filter(({ each }) => each.found);
  for (const ofList of groupBy(joining, ({ each }) => each.file.id + each.field).values()) join(team, ofList, taking);
  for (const { each } of listed)
    if (!each.found && leave(members, memberFor(each.wanted), each, files)) taking.taken.push(each);

  const [order] = sorted.flatMap(({ disagreement: each }) => (each.kind === 'order' ? each : []));
  if (order) {
    reorder(members, membersOf(members, order.found));
    taking.kept.push(order);
    taking.taken.push(order);
  }
  setParties(input, members);
}

/** Finds the person in the input for each record. */
function membersOf(members: readonly Member[], records: readonly Party[]): (Member | undefined)[] {
  const byParty = new Map<Party | undefined, Member>(members.map((member) => [member.party, member]));
  return recognise(
    records,
    members.map(({ party }) => party),
  ).map((party) => byParty.get(party));
}

function keysFor(party: Party): string[] {
  return [idKey(party), emailKey(party), fullNameKey(party)].filter(Boolean);
}

function register({ byKey }: Team, member: Member): void {
  for (const key of keysFor(member.party)) byKey.set(key, [...(byKey.get(key) ?? []), member]);
}

/** Changes someone, unless the input would then be invalid because two of its people could not be told apart. */
function change(team: Team, member: Member, party: Party): boolean {
  const alike = new Set(keysFor(party).flatMap((key) => team.byKey.get(key) ?? []));
  alike.delete(member);
  if (findRepeats([...[...alike].map((other) => other.party), party]).length > 0) return false;
  member.party = party;
  register(team, member);
  return true;
}

/** Takes a new name, or one detail. A detail that is removed from one file stays in the others. */
function takePart(team: Team, member: Member, each: PersonEdit, age: number, taking: TakenEdits): void {
  const { part, found = {} } = each;
  const newest = member.ages.get(part);
  if (newest !== undefined && newest < age) return;
  taking.kept.push(each);
  if (newest !== undefined || (part !== 'name' && !Reflect.get(found, part))) return;

  const values = part === 'name' ? newName(found, member.party) : detailOf(found, member.party, part);
  if (values && change(team, member, { ...member.party, ...values })) {
    member.ages.set(part, age);
    if (part === 'name' && member.was) taking.formerNames.set(fullNameKey(member.party), [fullName(member.was)]);
    taking.taken.push(each);
  } else if (!values && part !== 'name') taking.refused.set(each, `It is no valid ${part} there.`);
}

/** The keys for one detail of a record, or `undefined` if the input cannot hold it. */
function detailOf(record: Party, { kind }: Party, part: string): Party | undefined {
  const valid = withValidDetails({ ...record, kind });
  return Reflect.get(valid, part)
    ? Object.fromEntries(keysOf(part).map((key) => [key, Reflect.get(valid, key)]))
    : undefined;
}

/** The keys of a new name. It is `undefined` if the file only has a shorter form, such as initials or a login. */
function newName(record: Party, party: Party): Party | undefined {
  const [mention] = peopleListOf('', 'manifest', [record]);
  const named = withValidDetails(classify({ ...mention?.record, kind: record.kind ?? party.kind }));
  const wholeWords = (person: Party): number => wordsOf(person).filter((word) => word.length > 1).length;
  const isShortened = party.kind !== 'entity' && wholeWords(named) < Math.min(2, wholeWords(party));
  // A file with one text for the name does not say how the same name is made up.
  const isAsBefore = record.name !== undefined && fullName(named) === fullName(party);
  if (named.kind !== party.kind || !fullName(named) || isShortened || isAsBefore) return undefined;
  return Object.fromEntries(NAME_KEYS.map((key) => [key, Reflect.get(named, key)]));
}

/** Gives the role of one list to those whom its new entries name, and adds them to the input if it lacks them. */
function join(team: Team, edits: readonly [DatedEdit, ...DatedEdit[]], taking: TakenEdits): void {
  const [{ each: list }] = edits;
  const byEntry = new Map(edits.map((edit) => [edit.each.found, edit]));
  // One new entry may name several people.
  const entries = recordsIn(list.file.found, list.field).flatMap((entry) => {
    const edit = byEntry.get(entry);
    return (edit ? peopleListOf('', 'manifest', [entry]) : [{ record: entry }]).map(({ record }) => ({ record, edit }));
  });
  const known = membersOf(
    team.members,
    entries.map(({ record }) => record),
  );
  const staying = known.flatMap((member) => member?.was ?? []);
  // If everyone in the list is new, they take the place of those who were there.
  const former = (): Party[] =>
    membersOf(team.members, recordsIn(list.file.wanted, list.field)).flatMap((member) => member?.was ?? []);
  const usual = usualRolesOf(list, staying.length > 0 ? staying : former());

  const successors = [...known];
  for (let at = known.length - 2; at >= 0; at--) successors[at] ??= successors[at + 1];
  for (const [at, { record, edit }] of entries.entries()) {
    const member = edit && (known[at] ?? newMember(team, record, successors[at]));
    if (!member) continue;
    const before = known[at] && JSON.stringify(member.party);
    // Someone whom the input has gains only the role of the list.
    member.party = withRolesOf(member.party, edit.each, known[at] ? {} : usual);
    takeDetails(team, member, record, edit, taking);
    if (JSON.stringify(member.party) !== before) taking.taken.push(edit.each);
  }
}

function takeDetails(team: Team, member: Member, record: Party, { each, age }: DatedEdit, taking: TakenEdits): void {
  for (const part of PERSON_DETAILS.filter((detail) => Reflect.get(record, detail) && !member.ages.has(detail))) {
    const values = detailOf(record, member.party, part);
    if (values && change(team, member, { ...member.party, ...values })) member.ages.set(part, age);
    else if (!values && part === 'orcid') taking.refused.set({ ...each, part }, 'It is no valid ORCID.');
  }
}

/** Someone new goes before the `next` one of their list, so that the file can keep its order. */
function newMember(team: Team, record: Party, next: Member | undefined): Member | undefined {
  const valid = withValidDetails(classify(record));
  const name: Party = Object.fromEntries(['kind', 'alias', ...NAME_KEYS].map((key) => [key, Reflect.get(valid, key)]));
  const member: Member = { party: name, ages: new Map() };
  // Someone with the name of another member needs their details from the start.
  if (!fullName(name) || !(change(team, member, name) || change(team, member, valid))) return undefined;
  team.members.splice(next ? team.members.indexOf(next) : team.members.length, 0, member);
  return member;
}

function leave(members: Member[], member: Member | undefined, each: PersonEdit, files: readonly SyncedFile[]): boolean {
  if (!member || isListRemoved(each) || !members.includes(member)) return false;
  const party = withoutRole(member.party, each, files);
  // The input needs an author.
  if (!members.some((other) => (other === member ? party : other.party).author)) return false;
  const isChanged = JSON.stringify(party) !== JSON.stringify(member.party);
  const stays = staysWithoutRole(party, member.was ?? party, files);
  member.party = party;
  if (!stays) members.splice(members.indexOf(member), 1);
  return isChanged || !stays;
}

/** Puts some members into a new order among the places that they have. */
function reorder(members: Member[], ordered: readonly (Member | undefined)[]): void {
  const moving = ordered.filter((member) => member !== undefined);
  const places = moving.map((member) => members.indexOf(member)).sort((a, b) => a - b);
  for (const [index, member] of moving.entries()) members[places[index] ?? 0] = member;
}
