import { isTable, listAt, type Table, tableAt, textAt, type Value } from '../../../documents/value.js';
import { groupBy } from '../../../group-by.js';
import { CONTRIBUTION_TYPES, type Party } from '../../../model/people.js';
import type { MergedEntry } from '../../../rows/people/merge.js';
import { withValues } from '../../../rows/slot.js';
import { type Dialect, idOf, isReference, keyFor, typeOf } from './dialect.js';
import { ROLE_LINKS } from './entry.js';
import { statesRoles } from './usual.js';

export type RoleList = 'author' | 'contributor';

/** The id of the person that a Role node points to. It is `undefined` if the node contains the person instead. */
function subjectOf(node: Value): string | undefined {
  if (!isTable(node) || typeOf(node) !== 'Role') return undefined;
  const links = ROLE_LINKS.map((key) => node[key]);
  return links.map((link) => textAt(link) ?? (link && isReference(link) ? idOf(link) : undefined)).find(Boolean);
}

/**
 * Updates the Role nodes of a merged list. A role is removed and moved along with its person, and gets the
 * contributions that the input states. A role with a name that somesy does not know stays as it is.
 */
export function withRoles(entries: MergedEntry[], list: RoleList, data: Value, dialect: Dialect): MergedEntry[] {
  const roles = entries.filter(({ value }) => subjectOf(value));
  const rolesOf = groupBy(roles, ({ value }) => subjectOf(value));
  if (rolesOf.size === 0 && !(dialect.hasRoles() && entries.some(({ party }) => party && statesRoles(party))))
    return entries;

  const old = listAt(data, [list]);
  const oldIdOf = ({ origin }: MergedEntry): string | undefined => idOf(old[origin ?? old.length]);
  const oldIds = new Set(old.map(idOf));
  const origins = entries.flatMap(({ party, origin }) => (party ? (origin ?? []) : []));
  const hasMoved = origins.some((origin, index) => origin < (origins[index - 1] ?? 0));
  const nextId = blankIds(list, dialect);

  // For each entry that changes, the entries that replace it.
  const becomes = new Map<MergedEntry, MergedEntry[]>();
  for (const entry of entries) {
    const { party, value } = entry;
    const own = rolesOf.get(oldIdOf(entry)) ?? [];
    rolesOf.delete(oldIdOf(entry));
    if (!party || !isTable(value) || typeOf(value) === 'Role') continue;
    const isWanted = dialect.hasRoles() && statesRoles(party);
    const id = idOf(value) ?? (isWanted || own.length > 0 ? nextId() : undefined);
    if (id === undefined) continue;

    const person = {
      ...entry,
      value: withValues(value, { [dialect.type]: undefined, [keyFor(value, 'id', dialect)]: id }),
    };
    const updated = own.map((role) => updateRole(role, party, id, dialect));
    const added = isWanted ? newRoles(party, id, own, list, dialect) : [];
    const staysPut = !hasMoved && own.length > 0;
    becomes.set(entry, staysPut ? [person] : [person, ...updated.flat(), ...added]);
    own.forEach((role, index) => {
      becomes.set(role, staysPut ? [...(updated[index] ?? []), ...(index === own.length - 1 ? added : [])] : []);
    });
  }
  // The roles that are left belong to someone who was removed, or to someone outside this list.
  for (const [id, left] of rolesOf) if (oldIds.has(id)) for (const role of left) becomes.set(role, []);
  return entries.flatMap((entry) => becomes.get(entry) ?? [entry]);
}

/** Makes new ids such as `_:author_1`. A person without an ORCID needs one, so that a role can point to them. */
function blankIds(list: RoleList, dialect: Dialect): () => string {
  let number = 0;
  return (): string => {
    do number++;
    while (dialect.uses(`_:${list}_${number}`) > 0);
    return `_:${list}_${number}`;
  };
}

function updateRole(entry: MergedEntry, party: Party, id: string, dialect: Dialect): MergedEntry[] {
  const node = tableAt(entry.value);
  const name = textAt(node.roleName);
  const isOurs = dialect.hasRoles() && (name === undefined || CONTRIBUTION_TYPES.includes(name));
  const types = party.contribution_types;
  if (isOurs && types && (name === undefined ? types.length > 0 : !types.includes(name))) return [];
  const link = ROLE_LINKS.find((key) => node[key] !== undefined) ?? '';
  const relinked = subjectOf(node) === id ? node : withValues(node, { [link]: id });
  return [{ ...entry, value: isOurs ? withDates(relinked, party) : relinked }];
}

function newRoles(
  party: Party,
  id: string,
  own: readonly MergedEntry[],
  list: RoleList,
  dialect: Dialect,
): MergedEntry[] {
  const present = own.map(({ value }) => textAt(value, ['roleName'])?.toLowerCase());
  const types = party.contribution_types ?? [];
  // If the input has dates but no types, they need one role without a name, unless a role exists already.
  const hasRoleForDates =
    own.some(({ value }) => CONTRIBUTION_TYPES.includes(textAt(value, ['roleName']) ?? 'code')) &&
    party.contribution_types === undefined;
  const names = types.length > 0 || hasRoleForDates ? types : [undefined];
  // In CodeMeta's context `author` is an ordered list, so the link has to use the full term.
  const link = list === 'author' ? 'schema:author' : 'contributor';
  return names
    .filter((name) => !present.includes(name?.toLowerCase()))
    .map((roleName) => ({ value: withDates(withValues({}, { [dialect.type]: 'Role', [link]: id, roleName }), party) }));
}

function withDates(role: Table, party: Party): Table {
  const before = Object.fromEntries(Object.keys(role).map((key) => [key, undefined]));
  return withValues(role, { ...before, startDate: party.contribution_begin, endDate: party.contribution_end });
}
