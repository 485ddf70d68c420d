import type { Edit } from '../../documents/document.js';
import { listAt, sameValue, tableAt, textAt, type Value } from '../../documents/value.js';
import type { Detail } from '../../drafts/draft.js';
import { namesNoOne } from '../../model/names.js';
import { fullName, type Party } from '../../model/people.js';
import { type Project, partiesOf } from '../../model/project.js';
import { people } from '../../rows/people/list.js';
import { leaveOut } from '../../rows/slot.js';
import type { Row, TargetFile } from '../../rows/target.js';
import { withView } from '../../rows/view.js';
import { withElements } from './arguments.js';
import { type Expression, parseLiteral, replaceSpan } from './code.js';
import { personFormat, readRecord } from './entry.js';
import { indentOf, KEY_ORDER } from './layout.js';
import { printPerson, readPerson, updatePerson } from './person.js';
import { assignRoles, belongsInList, byRole, fundersOf, rolesIn } from './roles.js';

export const AUTHORS_PATH = ['Authors@R'];

/** The calls for the people: the elements of `c(…)`, or the single call if there is no vector. */
export function personCallsIn(whole: Expression | undefined): (Expression | undefined)[] {
  return whole?.callee === 'c' ? whole.args.map(({ name, value }) => (name ? undefined : value)) : [whole];
}

/** The last result is kept, because several rows read the same file one after another. */
let last: { readonly code: string; readonly entries: readonly Value[] | undefined } | undefined;

/** The people in `Authors@R`. Returns `undefined` if the field has code that only R could run. */
export function entriesIn(data: Value): readonly Value[] | undefined {
  const code = textAt(data, AUTHORS_PATH)?.trim() ?? '';
  if (last?.code !== code) {
    const entries = code ? personCallsIn(parseLiteral(code)).map(readPerson) : [];
    last = { code, entries: entries.every((entry) => entry !== undefined) ? entries : undefined };
  }
  return last.entries;
}

function print({ value, origins }: Edit, data: Value): string {
  const old = textAt(data, AUTHORS_PATH) ?? '';
  const whole = parseLiteral(old);
  const calls = personCallsIn(whole);
  const elements = listAt(value).map((entry, index) => {
    const origin = origins?.[index];
    const call = origin === undefined ? undefined : calls[origin];
    const code = call ? updatePerson(old.slice(call.start, call.end), entry, old) : printPerson(entry, old);
    return { code, origin };
  });
  const indent = indentOf(data);
  const codes = elements.map(({ code }) => code);
  if (!whole) return codes.length === 1 ? codes.join() : `c(${codes.map((code) => `\n${indent}${code}`).join()})`;
  if (whole.callee === 'c') return withElements(old, whole, elements, indent);
  if (codes.length === 1) return replaceSpan(old, whole, codes.join());
  const asVector = replaceSpan(old, whole, `c(${old.slice(whole.start, whole.end)})`);
  return print({ path: AUTHORS_PATH, value, origins }, { ...tableAt(data), [AUTHORS_PATH.join()]: asVector });
}

function encode(edit: Edit, file: TargetFile): Edit[] {
  if (sameValue(edit.value, entriesIn(file.data)))
    return [{ path: AUTHORS_PATH, value: textAt(file.data, AUTHORS_PATH) }];
  if (listAt(edit.value).some((entry) => rolesIn(entry).includes('cre'))) {
    return [{ path: AUTHORS_PATH, value: print(edit, file.data), keyOrder: KEY_ORDER }];
  }
  leaveOut(file, 'the authors', 'R needs a maintainer or author who has an email', AUTHORS_PATH);
  return [];
}

function read(data: Value): Project {
  const entries = (entriesIn(data) ?? []).map((entry) => ({ record: readRecord(entry), roles: rolesIn(entry) }));
  const people = entries.flatMap(({ record, roles }): Party[] => {
    const [author, maintainer, contributor, holder] = ['aut', 'cre', 'ctb', 'cph'].map((role) => roles.includes(role));
    // One name without a family name, for someone who only holds the copyright, is R's form for an organisation.
    const isOrganisation = record.name !== undefined && !record.orcid && !(author || maintainer || contributor);
    const party: Party = {
      ...record,
      ...(isOrganisation && { kind: 'entity' }),
      author,
      maintainer,
      ...(holder && { copyright_holder: true }),
    };
    return (author || maintainer || contributor || holder) && !namesNoOne(fullName(record)) ? [party] : [];
  });
  const funding = entries.flatMap(({ record, roles }) =>
    roles.includes('fnd') ? [{ funder: fullName(record), ...(record.rorid && { funder_id: record.rorid }) }] : [],
  );
  return funding.length > 0 ? { people, funding } : { people };
}

function sync(file: TargetFile): void {
  if (partiesOf(file.project, 'author').length === 0) return;
  const entries = entriesIn(file.data);
  if (!entries) {
    leaveOut(file, 'the authors', '`Authors@R` is more than a list of literal `person()` calls', AUTHORS_PATH);
    return;
  }
  const funders = fundersOf(file);
  const list = people('author', [], personFormat(file.data), {
    keepsAll: true,
    members: () => [...new Set([...partiesOf(file.project).filter((party) => belongsInList(party, file)), ...funders])],
    finish: (merged, shown) => assignRoles(merged, entries, funders, shown),
  });
  const write = (edit: Edit, details?: readonly Detail[]): void =>
    file.write(
      edit,
      details?.flatMap((detail) => byRole(detail, file)),
    );
  withView({ path: AUTHORS_PATH, decode: () => entries, encode }, list).sync({ ...file, write });
}

/**
 * Authors, the maintainer, contributors, copyright holders and funders share one list, in which each entry has roles.
 */
export const AUTHORS: Row = { field: 'authors', read, sync };
