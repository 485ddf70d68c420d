import { textAt, type Value } from '../../documents/value.js';
import { partyFinder } from '../../model/identity.js';
import { nameKey, readNameAndEmail } from '../../model/names.js';
import { fullName, type Party } from '../../model/people.js';
import { type Project, partiesOf } from '../../model/project.js';
import { quote } from '../../model/text.js';
import { NAME_AND_EMAIL } from '../../rows/people/entries.js';
import { BRACKETS, nameList } from '../../rows/people/name-list.js';
import { leaveOut } from '../../rows/slot.js';
import { type Row, type TargetFile, Unfit } from '../../rows/target.js';
import { unwrap } from './layout.js';

// `Author` and `Maintainer` are older than `Authors@R`. Where a file has them, R takes them instead.

function recordsIn(entry: string): Party[] {
  const roles = /\[(.*?)\]/.exec(entry)?.[1] ?? 'aut';
  const email = /<([^<>\s]+@[^<>\s]+)>/.exec(entry)?.[1];
  const record = { name: unwrap(entry.replace(BRACKETS, '')), email, author: roles.includes('aut') };
  return /aut|ctb/.test(roles) ? [record] : [];
}

/** Free text, which is read but never written. */
export const AUTHOR: Row = {
  field: 'authors',
  read: (data: Value): Project => ({
    people: nameList(unwrap(textAt(data, ['Author']) ?? ''), {}).items.flatMap(recordsIn),
  }),
  sync(file: TargetFile): void {
    const keyOf = (text: string): string => nameKey(text.replaceAll(',', ' '));
    const found = keyOf(textAt(file.data, ['Author']) ?? '');
    const names = partiesOf(file.project, 'author').map(fullName);
    const missing = names.filter((name) => !found.includes(keyOf(name)));
    if (missing.length === 0) return;
    leaveOut(file, missing.map(quote).join(', '), '`Author` is free text, and only `Authors@R` is synced', ['Author']);
  },
};

const PATH = ['Maintainer'];

function maintainerIn(data: Value): string {
  return unwrap(textAt(data, PATH) ?? '');
}

/** The present maintainer if the input agrees, or else its first who has an email: R needs exactly one. */
export const MAINTAINER: Row = {
  field: 'maintainers',
  read(data: Value): Project {
    const record = readNameAndEmail(maintainerIn(data));
    // `ORPHANED` has no address.
    return record.email ? { people: [{ ...record, maintainer: true }] } : {};
  },
  sync(file: TargetFile): void {
    const found = maintainerIn(file.data);
    const maintainers = partiesOf(file.project, 'maintainer');
    const present = partyFinder(maintainers)(readNameAndEmail(found));
    const party = present ?? maintainers.find(({ email }) => email);
    if (!party) return;
    const value = NAME_AND_EMAIL.write({ ...party, email: party.email || undefined }, present && found);
    if (value instanceof Unfit) leaveOut(file, quote(fullName(party)), value.reason, PATH);
    else if (value !== found) file.write({ path: PATH, value });
  },
};
