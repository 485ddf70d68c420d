import type { Edit } from '../../documents/document.js';
import { listAt, sameValue, tableAt, textAt, textsAt, type Value } from '../../documents/value.js';
import { bareId, fullName, joinWords, orcidUrl, type Party, rorUrl, surname } from '../../model/people.js';
import { type Project, partiesOf } from '../../model/project.js';
import { people } from '../../rows/people/list.js';
import type { EntryFormat } from '../../rows/people/merge.js';
import { leaveOut, withValues } from '../../rows/slot.js';
import type { Row, TargetFile } from '../../rows/target.js';
import { withView } from '../../rows/view.js';
import { withElements } from './arguments.js';
import { type Expression, parseLiteral, replaceSpan } from './code.js';
import { indentOf, KEY_ORDER, unwrap } from './layout.js';
import { printPerson, readPerson, updatePerson } from './person.js';
import { assignRoles, OUR_ROLES } from './roles.js';

const PATH = ['Authors@R'];

function readRecord(entry: Value): Party {
  const [given, family] = [textAt(entry, ['given']), textAt(entry, ['family'])];
  return {
    // An organisation has only a given name.
    ...(given && family ? { kind: 'person', given_names: given, family_names: family } : { name: given ?? family }),
    email: textAt(entry, ['email']),
    orcid: orcidUrl(textAt(entry, ['ORCID'])),
    rorid: rorUrl(textAt(entry, ['ROR'])),
  };
}

const ENTRY: EntryFormat = {
  read: readRecord,
  write(party: Party, entry: Value | undefined): Value {
    const found = readRecord(entry ?? {});
    const name = {
      given: unwrap(party.name ?? party.given_names ?? ''),
      family: unwrap(joinWords(surname(party), party.name_suffix)),
    };
    const id = (key: 'orcid' | 'rorid'): string | undefined =>
      party[key] === found[key] ? undefined : party[key] && bareId(party[key]);
    return withValues(tableAt(entry), {
      // Where the file divides the same name in another way, it stays.
      ...(fullName(found) === joinWords(name.given, name.family) ? { given: undefined, family: undefined } : name),
      email: party.email,
      role: undefined,
      ORCID: id('orcid'),
      ROR: id('rorid'),
    });
  },
};

/** The calls that are the entries: the elements of `c(…)`, or the only one. */
function callsIn(whole: Expression | undefined): (Expression | undefined)[] {
  return whole?.callee === 'c' ? whole.args.map(({ name, value }) => (name ? undefined : value)) : [whole];
}

/** Nothing if the field is code that only R could run. */
function entriesIn(data: Value): Value[] | undefined {
  const code = textAt(data, PATH)?.trim();
  const entries = code ? callsIn(parseLiteral(code)).map(readPerson) : [];
  return entries.every((entry) => entry !== undefined) ? entries : undefined;
}

function print({ value, origins }: Edit, data: Value): string {
  const old = textAt(data, PATH) ?? '';
  const whole = parseLiteral(old);
  const calls = callsIn(whole);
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
  return print({ path: PATH, value, origins }, { ...tableAt(data), [PATH.join()]: asVector });
}

function encode(edit: Edit, file: TargetFile): Edit[] {
  if (sameValue(edit.value, entriesIn(file.data))) return [{ path: PATH, value: textAt(file.data, PATH) }];
  if (listAt(edit.value).some((entry) => textsAt(entry, ['role']).includes('cre'))) {
    return [{ path: PATH, value: print(edit, file.data), keyOrder: KEY_ORDER }];
  }
  leaveOut(file, 'the authors', 'R needs a maintainer or author who has an email', PATH);
  return [];
}

function read(data: Value): Project {
  const records = (entriesIn(data) ?? []).flatMap((entry): Party[] => {
    const roles = textsAt(entry, ['role']);
    const record = { ...readRecord(entry), author: roles.includes('aut'), maintainer: roles.includes('cre') };
    return roles.some((role) => OUR_ROLES.includes(role)) ? [record] : [];
  });
  return { people: records };
}

function sync(file: TargetFile): void {
  if (partiesOf(file.project, 'author').length === 0) return;
  const entries = entriesIn(file.data);
  if (!entries) {
    leaveOut(file, 'the authors', '`Authors@R` is more than a list of literal `person()` calls', PATH);
    return;
  }
  const list = people('author', [], ENTRY, {
    keepsAll: true,
    members: () =>
      partiesOf(file.project).filter(
        ({ author, maintainer }) => author || !file.skips(maintainer ? 'maintainers' : 'contributors'),
      ),
    finish: (seats, shown) => assignRoles(seats, shown, ENTRY),
  });
  withView({ path: PATH, decode: () => entries, encode }, list).sync(file);
}

/** Authors, the maintainer and contributors are one list, in which each has roles. */
export const AUTHORS: Row = { field: 'authors', read, sync };
