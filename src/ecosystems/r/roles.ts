import { sameValue, tableAt, textAt, textsAt, type Value } from '../../documents/value.js';
import type { Detail } from '../../drafts/draft.js';
import { partyFinder } from '../../model/identity.js';
import { namesNoOne } from '../../model/names.js';
import { fullName, hasRole, type Party, rorUrl } from '../../model/people.js';
import { type Field, partiesOf } from '../../model/project.js';
import { quote } from '../../model/text.js';
import { hasLeftList } from '../../rows/people/list.js';
import type { MergedEntry } from '../../rows/people/merge.js';
import { leaveOut } from '../../rows/slot.js';
import type { TargetFile } from '../../rows/target.js';
import { readRecord } from './entry.js';

// R has one list of people, in which each has roles: https://stat.ethz.ch/R-manual/R-devel/library/utils/html/person.html

/** The roles that the input can state, with the strongest first. Any other role, such as that of a reviewer, stays. */
const FIELD_OF_ROLE: ReadonlyMap<string, Field> = new Map([
  ['aut', 'authors'],
  ['cre', 'maintainers'],
  ['ctb', 'contributors'],
  ['cph', 'copyright_holders'],
  ['fnd', 'funding'],
]);

/** The input lists everyone with one of these roles. But it need not list every copyright holder and funder. */
const COMPLETE_ROLES: readonly string[] = ['aut', 'cre', 'ctb'];

export function rolesIn(entry: Value | undefined): string[] {
  return textsAt(entry, ['role']);
}

function fieldOf(role: string): Field {
  return FIELD_OF_ROLE.get(role) ?? 'contributors';
}

/** The funders of the input, each once. If a funder is also among its people or entities, that record is used. */
export function fundersOf({ project, skips }: TargetFile): Party[] {
  const funders: Party[] = [];
  for (const { funder, funder_id } of skips('funding') ? [] : (project.funding ?? [])) {
    const record: Party = { kind: 'entity', name: funder, rorid: rorUrl(funder_id) };
    if (funder && !partyFinder(funders)(record)) funders.push(record);
  }
  const find = partyFinder(partiesOf(project));
  return [...new Set(funders.map((funder) => find(funder) ?? funder))];
}

/** Whether someone has a role that the file does not skip. */
export function belongsInList(party: Party, { skips }: TargetFile): boolean {
  if (party.author || (party.copyright_holder && !skips('copyright_holders'))) return true;
  return hasRole(party, 'contributor') && !skips(party.maintainer ? 'maintainers' : 'contributors');
}

/**
 * R builds a package only if it has exactly one `cre`, who has an email. If the present one is a maintainer, they stay.
 */
function chooseMaintainer(entries: readonly MergedEntry[], file: TargetFile): MergedEntry | undefined {
  const current = entries.filter(({ value }) => rolesIn(value).includes('cre'));
  const skipped = current.find(({ isSkipped }) => isSkipped);
  if (skipped) return skipped;

  const isReachable = ({ value }: MergedEntry): boolean => Boolean(textAt(value, ['email']));
  const entryOf = new Map(entries.filter(isReachable).map((entry) => [entry.party, entry]));
  const entriesOf = (parties: readonly Party[]): MergedEntry[] => parties.flatMap((party) => entryOf.get(party) ?? []);
  const stated = file.skips('maintainers') ? [] : partiesOf(file.project, 'maintainer');
  const maintainers = stated.filter((party) => !file.skipsParty(party));
  const wanted = entriesOf(maintainers);
  const [first] = maintainers;
  if (first && wanted.length === 0) {
    leaveOut(file, `the maintainer ${quote(fullName(first))}`, 'R takes only one who has an email', []);
  }
  const fallback = current.find(isReachable) ?? entriesOf(partiesOf(file.project, 'author'))[0];
  return wanted.find((entry) => current.includes(entry)) ?? wanted[0] ?? fallback;
}

/** Adds or removes a role. If `isHeld` is `undefined`, nothing changes. */
function withRole(roles: readonly string[], role: string, isHeld: boolean | undefined): readonly string[] {
  if (isHeld === undefined || roles.includes(role) === isHeld) return roles;
  if (!isHeld) return roles.filter((other) => other !== role);
  return roles.toSpliced(COMPLETE_ROLES.includes(role) ? roles.indexOf('aut') + 1 : roles.length, 0, role);
}

/** Gives everyone their roles. People who are not in the input are removed, unless they have a role that must stay. */
export function assignRoles(
  entries: readonly MergedEntry[],
  old: readonly Value[],
  funders: readonly Party[],
  file: TargetFile,
): MergedEntry[] {
  const maintainer = chooseMaintainer(entries, file);
  const find = partyFinder(partiesOf(file.project));
  const keepsContributors = file.skips('contributors') || partiesOf(file.project, 'contributor').length === 0;

  const rolesOfParty = (party: Party, found: readonly string[], isMaintainer: boolean): readonly string[] => {
    const isPromoted = Boolean(party.author) && !found.includes('aut');
    const alsoContributes =
      found.length === 0 && party.copyright_holder && !isMaintainer && hasRole(party, 'contributor');
    const held: [string, boolean | undefined][] = [
      ['ctb', isPromoted ? false : (alsoContributes && !file.skips('contributors')) || undefined],
      ['aut', Boolean(party.author)],
      ['cre', isMaintainer],
      ['cph', file.skips('copyright_holders') ? undefined : party.copyright_holder],
      ['fnd', funders.includes(party) || undefined],
    ];
    const roles = held.reduce((sofar, [role, isHeld]) => withRole(sofar, role, isHeld), found);
    return roles.length > 0 ? roles : ['ctb'];
  };

  /** The roles of someone who is not matched to the input. Returns `undefined` if the entry is removed. */
  const rolesOfStranger = (
    record: Party,
    found: readonly string[],
    isMaintainer: boolean,
  ): readonly string[] | undefined => {
    if (!found.some((role) => COMPLETE_ROLES.includes(role))) return found;
    const roles = withRole(found, 'cre', isMaintainer);
    if (find(record) || namesNoOne(fullName(record))) return roles.length > 0 ? roles : ['ctb'];
    const hasLeft = !file.skips('contributors') && hasLeftList(file, record, 'contributor');
    if (isMaintainer || (keepsContributors && found.includes('ctb') && !hasLeft)) return withRole(roles, 'aut', false);
    const others = found.filter((role) => !COMPLETE_ROLES.includes(role));
    return others.length > 0 ? others : undefined;
  };

  return entries.flatMap((entry) => {
    const { value, party, origin, isSkipped } = entry;
    if (isSkipped) return [entry];
    const found = rolesIn(value);
    const isMaintainer = entry === maintainer;
    const role = party
      ? rolesOfParty(party, found, isMaintainer)
      : rolesOfStranger(readRecord(value), found, isMaintainer);
    if (!role) return [];
    if (!sameValue(role, found)) return [{ ...entry, value: { ...tableAt(value), role } }];
    // If the file skips all roles of someone, their other details stay unchanged too.
    const isLeftAlone = origin !== undefined && role.every((held) => file.skips(fieldOf(held)));
    return [isLeftAlone ? { ...entry, value: old[origin] ?? value } : entry];
  });
}

/**
 * Splits the change of one entry for the report. A role that is added or removed is a change to the field of that role.
 */
export function byRole(detail: Detail, { skips }: TargetFile): Detail[] {
  const { from, to, person } = detail;
  if (person === undefined) return [detail];
  const [before, after] = [rolesIn(from), rolesIn(to)];
  const fieldsOf = (roles: readonly string[]): Field[] => [...new Set(roles.map(fieldOf))];
  const lost = fieldsOf(before.filter((role) => !after.includes(role)));
  const gained = fieldsOf(after.filter((role) => !before.includes(role)));
  const updated = from && to && { ...tableAt(from), role: after };
  const held = [...FIELD_OF_ROLE.values()].find((field) => fieldsOf(after).includes(field) && !skips(field));
  return [
    ...lost.map((field) => ({ ...detail, field, to: undefined })),
    ...gained.map((field) => ({ ...detail, field, from: undefined })),
    ...(updated && !sameValue(updated, to) ? [{ ...detail, field: held, from: updated }] : []),
  ];
}
