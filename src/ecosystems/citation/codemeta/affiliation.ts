import { isList, listAt, type Table, tableAt, textsAt, type Value } from '../../../documents/value.js';
import { lettersKey } from '../../../model/names.js';
import { type Affiliation, affiliationsAsText, type Party, partyFromUrl } from '../../../model/people.js';
import { entryText } from '../../../rows/people/entries.js';
import { withValues } from '../../../rows/slot.js';
import { type Dialect, idOf, keyFor } from './dialect.js';

// A person's `affiliation` is a text, an Organization node, or a list of those: https://schema.org/affiliation

export function organisationName(organisation: Value | undefined): string | undefined {
  return entryText(organisation) ?? entryText(organisation, 'name') ?? entryText(organisation, 'legalName');
}

/** The key that holds the name of a node, or that would hold it. */
export function nameKeyOf(node: Table): string {
  return node.name === undefined && node.legalName !== undefined ? 'legalName' : 'name';
}

function roridOf(organisation: Value | undefined): string | undefined {
  const rorid = (id: string | undefined): string | undefined => partyFromUrl(id).rorid;
  return rorid(idOf(organisation)) ?? textsAt(organisation, ['identifier']).map(rorid).find(Boolean);
}

function affiliationsIn(found: Value | undefined, dialect: Dialect): Affiliation[] {
  const affiliations: Affiliation[] = [];
  for (const entry of listAt(found)) {
    const organisation = dialect.nodeBehind(entry) ?? entry;
    const name = organisationName(organisation);
    const rorid = name && roridOf(organisation);
    if (name) affiliations.push(rorid ? { name, rorid } : { name });
  }
  return affiliations;
}

export function readAffiliations(found: Value | undefined, dialect: Dialect): Party {
  const affiliations = affiliationsIn(found, dialect);
  if (affiliations.length > 1) return { affiliation: affiliationsAsText(affiliations), affiliations };
  return { affiliation: affiliations[0]?.name, affiliation_rorid: affiliations[0]?.rorid ?? roridOf(found) };
}

/** What the input states about one organisation. An empty id means that the id is removed. */
type Stated = Partial<Affiliation>;

function isSame({ name, rorid }: Stated, entry: Value, dialect: Dialect): boolean {
  const old = dialect.nodeBehind(entry) ?? entry;
  const [oldName, oldRorid] = [organisationName(old), roridOf(old)];
  if (rorid && oldRorid) return rorid === oldRorid;
  return !name || name === oldName || (oldName !== undefined && lettersKey(name) === lettersKey(oldName));
}

/**
 * Updates one affiliation. A different organisation starts from an empty node, so it does not get the old one's
 * address.
 */
function updated(stated: Stated, old: Value | undefined, dialect: Dialect): Value {
  const { name, rorid } = stated;
  // The entry points to a node that others use too. That node is neither copied nor renamed here.
  if (old && dialect.nodeBehind(old)) return isSame(stated, old, dialect) ? old : updated(stated, undefined, dialect);
  if (typeof old === 'string') return name ?? old;
  if (old && name !== undefined && rorid === undefined && tableAt(old).name === name) return old;
  const isUnnamed = organisationName(old) === undefined && !(rorid && roridOf(old));
  const node =
    old !== undefined && (isUnnamed || isSame(stated, old, dialect))
      ? tableAt(old)
      : { [dialect.type]: 'Organization' };
  const hasOtherId = idOf(node) !== undefined && !partyFromUrl(idOf(node)).rorid;
  return withValues(node, {
    [dialect.type]: undefined,
    [keyFor(node, 'id', dialect)]: hasOtherId || roridOf(node) === rorid ? undefined : rorid,
    [nameKeyOf(node)]: name,
  });
}

/** A list in the input is complete, so other affiliations are removed. Those that the file has keep their order. */
function updatedList(wanted: readonly Affiliation[], found: Value | undefined, dialect: Dialect): Value {
  const missing = new Set(wanted);
  const kept = listAt(found).flatMap((old) => {
    const stated = [...missing].find((affiliation) => isSame(affiliation, old, dialect));
    if (!stated) return [];
    missing.delete(stated);
    // An entry that is only a name cannot hold an id, so it becomes a node.
    const needsNode = stated.rorid && typeof old === 'string' && !dialect.nodeBehind(old);
    return [updated(stated, needsNode ? undefined : old, dialect)];
  });
  const all = [...kept, ...[...missing].map((stated) => updated(stated, undefined, dialect))];
  return all.length === 1 && !isList(found) ? (all[0] ?? all) : all;
}

/** The new value of `affiliation`. `undefined` leaves it alone, and the empty text removes it. */
export function affiliationUpdate(party: Party, found: Value | undefined, dialect: Dialect): Value | undefined {
  const { affiliation: name, affiliation_rorid: rorid, affiliations } = party;
  if (name === '' || (name === undefined && !rorid && (rorid === undefined || !found))) return name;
  if (affiliations) return updatedList(affiliations, found, dialect);
  if (!isList(found)) return updated({ name, rorid }, found ?? undefined, dialect);
  if (found.length > 1 && name === affiliationsAsText(affiliationsIn(found, dialect))) return undefined;
  const at = Math.max(
    0,
    found.findIndex((entry) => isSame({ name, rorid }, entry, dialect)),
  );
  const entry = updated({ name, rorid }, found[at], dialect);
  // If a name is given, it replaces the whole list, just as it replaces the text in other files. If only an id is
  // given, it belongs to the first entry.
  return name === undefined ? found.toSpliced(at, 1, entry) : [entry];
}
