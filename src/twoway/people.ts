// Compares the lists of people in a file with those that a sync would give it, person by person and detail by detail.

import { PERSON_DETAILS } from '../input/field-names.js';
import { PEOPLE_LISTS } from '../interpret/mentions.js';
import { pairRecords, recognise } from '../interpret/pair.js';
import { inReadingOrder, isNobody, nameKey } from '../model/names.js';
import { AFFILIATION_KEYS, fullName, NAME_KEYS, type Party } from '../model/people.js';
import { PEOPLE_FIELDS, type Project, partiesOf } from '../model/project.js';
import { skipsFile } from '../sync/jobs.js';
import type { Described } from './disagreements.js';
import type { SyncedFile } from './read.js';

/** The entries of one list of a file, such as `maintainers`. */
export function recordsIn(readings: readonly Project[], field: string): Party[] {
  const records = readings.flatMap(({ people = [] }) => people);
  return records.filter((record) => PEOPLE_LISTS[field]?.(record) && fullName(record) !== '');
}

/** A key for a person that is the same for `Lee, Ann` in one file and `Ann Lee` in another. */
export function subjectOf(party: Party): string {
  return `person ${nameKey(inReadingOrder(fullName(party)))}`;
}

/** The keys of a record that make up one part of it, such as `name` or `affiliation`. */
export function keysOf(part: string): readonly string[] {
  if (part === 'name') return NAME_KEYS;
  return part === 'affiliation' ? AFFILIATION_KEYS : [part];
}

const PARTS = ['name', ...PERSON_DETAILS];

/** Whether a part is a detail such as `email`, rather than the `name` or the whole `entry`. */
export function isDetail(part: string): boolean {
  return part !== 'name' && part !== 'entry';
}

/** A text that is the same for records that agree in a part. It is empty if the record lacks the part. */
function markOf(record: Party | undefined, part: string): string {
  if (record && part === 'entry') return PARTS.map((each) => markOf(record, each)).join('\n');
  const values: unknown[] = keysOf(part).map((key) => record && Reflect.get(record, key));
  return values.some(Boolean) ? JSON.stringify(values) : '';
}

export function personDisagreements(file: SyncedFile): Described[] {
  return PEOPLE_FIELDS.flatMap((field) => {
    const [found, wanted] = [recordsIn(file.found, field), recordsIn(file.wanted, field)];
    const partners = file.found === file.wanted ? wanted : pairRecords(found, wanted);
    const parties = recognise(
      partners.map((partner, index) => partner ?? found[index] ?? {}),
      partiesOf(file.project),
    );
    const paired = new Set(partners);
    const listed = found.flatMap((record, index) => {
      const partner = partners[index];
      if (!partner) return [described(field, 'entry', record, undefined)];
      const differing = PARTS.filter((part) => record !== partner && markOf(record, part) !== markOf(partner, part));
      const unstated = unstatedParts(file, field, record, parties[index]).filter((part) => !differing.includes(part));
      return [
        ...differing.map((part) => described(field, part, record, partner)),
        ...unstated.map((part) => ({ ...described(field, part, record, partner), isUnstated: true })),
      ];
    });
    const missing = wanted.filter((record) => !paired.has(record));
    return [
      ...listed,
      ...missing.map((record) => described(field, 'entry', undefined, record)),
      ...orderDisagreement(field, found, partners, wanted),
    ];
  });
}

/** What an entry says that the input does not. That is the whole `entry` if it lacks the person or their role. */
function unstatedParts(file: SyncedFile, field: string, record: Party, party: Party | undefined): string[] {
  const { skipped, project } = file;
  if (!party) return partiesOf(project).length === 0 || isNobody(fullName(record)) ? [] : ['entry'];
  if (skipsFile(party, file)) return [];
  const role = field === 'maintainers' ? 'maintainer' : field === 'copyright_holders' && 'copyright_holder';
  if (role && party[role] === undefined) return ['entry'];
  return PERSON_DETAILS.filter(
    (part) => Reflect.get(record, part) && Reflect.get(party, part) === undefined && !skipped.includes(part),
  );
}

/**
 * The mark for the file uses the person's name in the input, and the mark for the input uses the name in the file. So a
 * change of name on the side that is compared does not hide an edit.
 */
function described(field: string, part: string, found: Party | undefined, wanted: Party | undefined): Described {
  const [inFile, inInput] = [subjectOf(found ?? wanted ?? {}), subjectOf(wanted ?? found ?? {})];
  const key = `${field} ${part} ${inFile}`;
  const fileMark = `${field} ${part} ${inInput} ${markOf(found, part)}`;
  const inputMark = `${key} ${markOf(wanted, part)}`;
  return { kind: 'person', field, part, found, wanted, key, subject: inInput, fileMark, inputMark };
}

function orderDisagreement(
  field: string,
  found: readonly Party[],
  partners: readonly (Party | undefined)[],
  wanted: readonly Party[],
): Described[] {
  const inFile = partners.filter((partner) => partner !== undefined);
  const shared = new Set(inFile);
  const inInput = wanted.filter((record) => shared.has(record));
  if (inFile.every((record, index) => record === inInput[index])) return [];
  // Only those who would move count, so that a newcomer on either side is no change of the order.
  const moving = (list: readonly Party[]): string =>
    list
      .filter((_, at) => inFile[at] !== inInput[at])
      .map(subjectOf)
      .join();
  const key = `order ${field}`;
  const [fileMark, inputMark] = [`${key} ${moving(inFile)}`, `${key} ${moving(inInput)}`];
  return [{ kind: 'order', field, found, wanted, key, subject: 'order', fileMark, inputMark }];
}
