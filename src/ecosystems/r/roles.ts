import { sameValue, tableAt, textAt, textsAt } from '../../documents/value.js';
import { partyFinder } from '../../model/identity.js';
import { fullName, type Party } from '../../model/people.js';
import { partiesOf } from '../../model/project.js';
import { quote } from '../../model/text.js';
import type { EntryFormat, MergedEntry } from '../../rows/people/merge.js';
import { leaveOut } from '../../rows/slot.js';
import type { TargetFile } from '../../rows/target.js';

/** Author, maintainer and contributor. The input says nothing of R's other roles, so those stay. */
export const OUR_ROLES: readonly string[] = ['aut', 'cre', 'ctb'];

function rolesIn({ value }: MergedEntry): string[] {
  return textsAt(value, ['role']);
}

/** R builds a package only if it has exactly one `cre`, who has an email. A maintainer who is that already stays so. */
function chooseMaintainer(seats: readonly MergedEntry[], file: TargetFile): MergedEntry | undefined {
  const current = seats.filter((seat) => rolesIn(seat).includes('cre'));
  const reachable = seats.filter(({ value }) => textAt(value, ['email']));
  const seatOf = new Map(reachable.map((seat) => [seat.party, seat]));
  const seatsOf = (parties: readonly Party[]): MergedEntry[] => parties.flatMap((party) => seatOf.get(party) ?? []);
  const maintainers = file.skips('maintainers') ? [] : partiesOf(file.project, 'maintainer');
  const wanted = seatsOf(maintainers);
  const [first] = maintainers;
  if (first && wanted.length === 0) {
    leaveOut(file, `the maintainer ${quote(fullName(first))}`, 'R takes only one who has an email', []);
  }
  const fallbacks = [
    ...current.filter((seat) => reachable.includes(seat)),
    ...seatsOf(partiesOf(file.project, 'author')),
  ];
  return wanted.find((seat) => current.includes(seat)) ?? wanted[0] ?? fallbacks[0];
}

function withRole(roles: readonly string[], role: string, isHeld: boolean): readonly string[] {
  if (roles.includes(role) === isHeld) return roles;
  if (!isHeld) return roles.filter((other) => other !== role);
  return roles.toSpliced(roles.indexOf('aut') + 1, 0, role);
}

function rolesOf(party: Party, found: readonly string[], isMaintainer: boolean): readonly string[] {
  const isPromoted = Boolean(party.author) && !found.includes('aut');
  const kept = isPromoted ? withRole(found, 'ctb', false) : found;
  const roles = withRole(withRole(kept, 'aut', Boolean(party.author)), 'cre', isMaintainer);
  return roles.length > 0 ? roles : ['ctb'];
}

/** Gives everyone their roles, and drops the strangers who have no reason to stay. */
export function assignRoles(seats: readonly MergedEntry[], file: TargetFile, { read }: EntryFormat): MergedEntry[] {
  const maintainer = chooseMaintainer(seats, file);
  const find = partyFinder(partiesOf(file.project));
  const keepsContributors = file.skips('contributors') || partiesOf(file.project, 'contributor').length === 0;

  /** Nothing if the entry is to go. */
  const wantedRoles = (seat: MergedEntry): readonly string[] | undefined => {
    const found = rolesIn(seat);
    if (seat.party) return rolesOf(seat.party, found, seat === maintainer);
    const roles = withRole(found, 'cre', seat === maintainer);
    const record = read(seat.value);
    if (!found.some((role) => OUR_ROLES.includes(role))) return found;
    if (!record || find(record)) return roles.length > 0 ? roles : ['ctb'];
    const stays = seat === maintainer || (keepsContributors && found.includes('ctb'));
    if (stays) return withRole(roles, 'aut', false);
    const others = found.filter((role) => !OUR_ROLES.includes(role));
    return others.length > 0 ? others : undefined;
  };
  return seats.flatMap((seat) => {
    const role = wantedRoles(seat);
    if (!role) return [];
    return [sameValue(role, rolesIn(seat)) ? seat : { ...seat, value: { ...tableAt(seat.value), role } }];
  });
}
