import { textAt, type Value } from '../../documents/value.js';
import { partyFinder } from '../../model/identity.js';
import { familyFirst, lettersKey, namesNoOne, readNameAndEmail } from '../../model/names.js';
import { fullName, type Party } from '../../model/people.js';
import { type Project, partiesOf } from '../../model/project.js';
import { quote } from '../../model/text.js';
import { NAME_AND_EMAIL } from '../../rows/people/entries.js';
import { BRACKETS, nameList } from '../../rows/people/name-list.js';
import { spelledAs } from '../../rows/people/spelling.js';
import { leaveOut } from '../../rows/slot.js';
import { type Row, type TargetFile, Unfit } from '../../rows/target.js';
import { EMAIL_RULE, isREmail } from './entry.js';
import { unwrap } from './layout.js';

// `Author` and `Maintainer` are older than `Authors@R`. If a file has them, R uses them instead.

function recordsIn(entry: string): Party[] {
  const roles = /\[(.*?)\]/.exec(entry)?.[1] ?? 'aut';
  const email = /<([^<>\s]+@[^<>\s]+)>/.exec(entry)?.[1];
  const record = { name: unwrap(entry.replace(BRACKETS, '')), email, author: roles.includes('aut') };
  return /aut|ctb/.test(roles) && !namesNoOne(record.name) ? [record] : [];
}

/** `Author` is free text, so it is read but never written. */
export const AUTHOR: Row = {
  field: 'authors',
  read: (data: Value): Project => ({
    people: nameList(unwrap(textAt(data, ['Author']) ?? ''), {}).items.flatMap(recordsIn),
  }),
  sync(file: TargetFile): void {
    const isNamed = namedInAuthor(file.data);
    const missing = partiesOf(file.project, 'author').filter((party) => !file.skipsParty(party) && !isNamed(party));
    if (missing.length === 0) return;
    const names = missing.map((party) => quote(fullName(party))).join(', ');
    leaveOut(file, names, '`Author` is free text, and only `Authors@R` is synced', ['Author']);
  },
};

/** Makes a test for whether `Author` contains someone's name, in any of its spellings. */
export function namedInAuthor(data: Value): (party: Party) => boolean {
  const found = lettersKey(textAt(data, ['Author']) ?? '');
  return (party: Party): boolean =>
    [fullName(party), familyFirst(party), ...(party.other_names ?? [])].some(
      (name) => name && found.includes(lettersKey(name)),
    );
}

const PATH = ['Maintainer'];

export function maintainerIn(data: Value): Party {
  return readNameAndEmail(unwrap(textAt(data, PATH) ?? ''));
}

/** R quotes a name with a comma, because an email program needs that. */
export function displayName(name: string): string {
  return name.includes(',') ? `"${name.replaceAll('"', '\\"')}"` : name;
}

/**
 * R needs exactly one maintainer. The present one stays if the input agrees. Otherwise it is the first with an email.
 */
export const MAINTAINER: Row = {
  field: 'maintainers',
  read(data: Value): Project {
    const record = maintainerIn(data);
    // The value `ORPHANED` has no address, and names no person.
    return record.email ? { people: [{ ...record, maintainer: true }] } : {};
  },
  sync(file: TargetFile): void {
    const found = unwrap(textAt(file.data, PATH) ?? '');
    const record = maintainerIn(file.data);
    const maintainers = partiesOf(file.project, 'maintainer').filter((party) => !file.skipsParty(party));
    const present = partyFinder([...maintainers, ...partiesOf(file.project).filter(file.skipsParty)])(record);
    const reachable = maintainers.filter(({ email }) => email);
    const party = present ?? reachable.find(({ email = '' }) => isREmail(email)) ?? reachable[0];
    if (!party || file.skipsParty(party)) return;

    const person = fullName(party);
    const email = party.email || undefined;
    const name = displayName(fullName(present ? spelledAs(party, record) : party));
    const isRefused = email !== undefined && email !== record.email && !isREmail(email);
    const value = isRefused ? new Unfit(EMAIL_RULE) : NAME_AND_EMAIL.write({ name, email }, present && found);
    if (value instanceof Unfit) leaveOut(file, `the maintainer ${quote(person)}`, value.reason, PATH);
    else if (value !== found) file.write({ path: PATH, value }, [{ path: PATH, from: found, to: value, person }]);
  },
};
