import { isList, isTable, listAt, type Table, tableAt, textAt, textsAt, type Value } from '../../../documents/value.js';
import { lettersKey, nameKey } from '../../../model/names.js';
import type { Affiliation } from '../../../model/people.js';
import {
  affiliationsAsText,
  fullName,
  goesByAlias,
  joinWords,
  orcidUrl,
  type Party,
  readUrl,
  surname,
} from '../../../model/people.js';
import { entryText, NAME_AND_EMAIL, namePart, urlUpdate } from '../../../rows/people/entries.js';
import type { EntryFormat } from '../../../rows/people/merge.js';
import { withValues } from '../../../rows/slot.js';
import type { Unfit } from '../../../rows/target.js';
import { type Dialect, idOf, isReference, keyFor, typeOf } from './dialect.js';

/** The keys by which a Role node holds or points to whom it is about. */
export const ROLE_LINKS = ['schema:author', 'author', 'contributor', 'schema:contributor', 'maintainer'];

/** A Person or Organization node, a reference to one, or a Role node with one inside. */
export function nodeFormat(dialect: Dialect): EntryFormat {
  const innerKey = (role: Table): string | undefined =>
    ROLE_LINKS.find((key) => isTable(role[key]) && !isReference(role[key]));

  function read(entry: Value): Party | undefined {
    if (typeof entry === 'string' && !isId(entry)) return NAME_AND_EMAIL.read(entry);
    if (typeof entry === 'string' || isReference(entry)) {
      const id = textAt(entry) ?? idOf(entry) ?? '';
      const node = dialect.nodeWithId(id);
      return isTable(node) ? readNode(node) : readUrl(id);
    }
    if (!isTable(entry)) return undefined;
    if (typeOf(entry) !== 'Role') return readNode(entry);
    const key = innerKey(entry);
    return key === undefined ? undefined : readNode(tableAt(entry[key]));
  }

  /** Nodes with one id are one node, so of two people with one ORCID only the first may have it as their id. */
  const firstWithOrcid = new Map<string, Party>();
  function mayUseOrcidAsId(party: Party): boolean {
    if (!party.orcid) return true;
    const first = firstWithOrcid.get(party.orcid);
    if (!first) firstWithOrcid.set(party.orcid, party);
    return !first || fullName(first) === fullName(party);
  }

  function write(party: Party, entry: Value | undefined): Value | Unfit {
    if (typeof entry === 'string') return isId(entry) ? entry : NAME_AND_EMAIL.write(party, entry);
    if (entry !== undefined && isReference(entry)) return entry;
    const node = tableAt(entry);
    const key = typeOf(node) === 'Role' ? innerKey(node) : undefined;
    const update = (old: Table): Table => writeNode(party, old, dialect, mayUseOrcidAsId(party));
    return key === undefined ? update(node) : withValues(node, { [key]: update(tableAt(node[key])) });
  }

  return { read, write };
}

function isId(text: string): boolean {
  return /^(?:https?:\/\/|_:)/.test(text);
}

function readNode(node: Table): Party {
  const type = typeOf(node);
  const ids = [idOf(node), ...textsAt(node.identifier), entryText(node, 'url')];
  const [given, family] = [node.givenName, node.familyName].map(
    (names) => textsAt(names).join(' ').trim() || undefined,
  );

  return {
    kind: type === undefined ? undefined : type === 'Person' ? 'person' : 'entity',
    name: given || family ? undefined : organisationName(node),
    given_names: given,
    family_names: family,
    name_suffix: entryText(node, 'honorificSuffix'),
    email: textsAt(node.email)[0]?.replace(/^mailto:/, ''),
    orcid: ids.map(orcidUrl).find(Boolean),
    rorid: type === 'Person' ? undefined : ids.map((id) => readUrl(id).rorid).find(Boolean),
    website: readUrl(entryText(node, 'url')).website,
    ...readAffiliations(node.affiliation),
  };
}

function writeNode(party: Party, node: Table, dialect: Dialect, mayBeId: boolean): Table {
  const isEntity = party.kind === 'entity';
  const type = typeOf(node);
  const wantedType = isEntity ? 'Organization' : 'Person';
  const keepsType = type === undefined ? Object.keys(node).length > 0 : (type === 'Person') !== isEntity;
  const { id, identifier } = idUpdates(isEntity ? party.rorid : party.orcid, node, dialect, mayBeId);
  return withValues(node, {
    [keyFor(node, 'type', dialect)]: keepsType ? undefined : wantedType,
    [keyFor(node, 'id', dialect)]: id,
    ...nameUpdates(party, node),
    email: emailUpdate(party.email, node.email),
    identifier,
    url:
      isList(node.url) || readUrl(entryText(node, 'url')).orcid
        ? undefined
        : urlUpdate(entryText(node, 'url'), party.website),
    affiliation: affiliationUpdate(party, node.affiliation, dialect),
    address: typeof node.address === 'string' ? party.address : undefined,
  });
}

/** The ORCID or ROR id is the node's id, unless that would push out an id that means something or is referred to. */
function idUpdates(
  wanted: string | undefined,
  node: Table,
  dialect: Dialect,
  mayBeId: boolean,
): { id?: string; identifier?: string } {
  const registered = (text: string | undefined): string | undefined => readUrl(text).orcid ?? readUrl(text).rorid;
  const found = idOf(node);
  const identifier = textAt(node.identifier);
  if (wanted === undefined || wanted === found) return {};
  if (wanted === '') return { id: registered(found) && '', identifier: registered(identifier) && '' };
  if (registered(found) || registered(identifier)) return {};
  const isFree = found === undefined || (found.startsWith('_:') && dialect.uses(found) < 2);
  return isFree && mayBeId ? { id: wanted } : { identifier: node.identifier === undefined ? wanted : undefined };
}

function nameUpdates(party: Party, node: Table): Record<string, string | undefined> {
  const name = fullName(party);
  if (party.kind === 'entity') {
    return { [nameKeyOf(node)]: name, givenName: '', familyName: '' };
  }
  const hasParts = node.givenName !== undefined || node.familyName !== undefined;
  // CodeMeta has no key for an alias.
  if (goesByAlias(party) || party.name !== undefined) return hasParts ? {} : { name };
  if (node.name !== undefined && !hasParts) return { name };

  // CodeMeta has no key for a suffix, though schema.org does.
  const hasSuffixKey = node.honorificSuffix !== undefined;
  const family = joinWords(surname(party), hasSuffixKey ? '' : party.name_suffix);
  const part = (key: string, stated: string | undefined): string | undefined =>
    isList(node[key]) && textsAt(node[key]).join(' ') === stated ? undefined : namePart(party, stated, node, key);
  const parts = {
    givenName: part('givenName', party.given_names),
    familyName: part('familyName', family || party.family_names),
    honorificSuffix: hasSuffixKey ? party.name_suffix : undefined,
  };
  // A whole name beside the parts follows them.
  const isStale =
    typeof node.name === 'string' && nameKey(node.name) !== nameKey(name) && withValues(node, parts) !== node;
  return isStale ? { ...parts, name } : parts;
}

function emailUpdate(wanted: string | undefined, found: Value | undefined): Value | undefined {
  if (!wanted) return wanted;
  if (textsAt(found).some((email) => email.replace(/^mailto:/, '') === wanted)) return undefined;
  const email = textsAt(found)[0]?.startsWith('mailto:') ? `mailto:${wanted}` : wanted;
  return isList(found) ? [email, ...found.slice(1)] : email;
}

// A person's `affiliation` is a text, an Organization node, or a list of those: https://schema.org/affiliation

function organisationName(organisation: Value | undefined): string | undefined {
  return entryText(organisation) ?? entryText(organisation, 'name') ?? entryText(organisation, 'legalName');
}

/** The key under which a node has its name, or would get it. */
function nameKeyOf(node: Table): string {
  return node.name === undefined && node.legalName !== undefined ? 'legalName' : 'name';
}

function roridOf(organisation: Value | undefined): string | undefined {
  const ids = [idOf(organisation), ...textsAt(organisation, ['identifier'])];
  return ids.map((id) => readUrl(id).rorid).find(Boolean);
}

function affiliationsIn(found: Value | undefined): Affiliation[] {
  return listAt(found).flatMap((entry) => {
    const [name, rorid] = [organisationName(entry), roridOf(entry)];
    return name ? [rorid ? { name, rorid } : { name }] : [];
  });
}

function readAffiliations(found: Value | undefined): Party {
  if (found === undefined) return {};
  const affiliations = affiliationsIn(found);
  if (affiliations.length > 1) return { affiliation: affiliationsAsText(affiliations), affiliations };
  return { affiliation: affiliations[0]?.name, affiliation_rorid: affiliations[0]?.rorid ?? roridOf(found) };
}

/** What the input states of one organisation. An empty id is to be removed. */
type Stated = Partial<Affiliation>;

function isSame({ name, rorid }: Stated, old: Value): boolean {
  const [oldName, oldRorid] = [organisationName(old), roridOf(old)];
  if (rorid && oldRorid) return rorid === oldRorid;
  return !name || (oldName !== undefined && lettersKey(name) === lettersKey(oldName));
}

/** Another organisation starts from an empty node: the old one's id, address and URL are not its own. */
function updated(stated: Stated, old: Value | undefined, dialect: Dialect): Value {
  const { name, rorid } = stated;
  if (typeof old === 'string') return name ?? old;
  const isUnnamed = organisationName(old) === undefined && !(rorid && roridOf(old));
  const node =
    old !== undefined && (isUnnamed || isSame(stated, old)) ? tableAt(old) : { [dialect.type]: 'Organization' };
  const hasOtherId = idOf(node) !== undefined && !readUrl(idOf(node)).rorid;
  return withValues(node, {
    [dialect.type]: undefined,
    [keyFor(node, 'id', dialect)]: hasOtherId || roridOf(node) === rorid ? undefined : rorid,
    [nameKeyOf(node)]: name,
  });
}

/** A list in the input is complete. Those that the file has keep their order. */
function updatedList(wanted: readonly Affiliation[], found: Value | undefined, dialect: Dialect): Value {
  const missing = new Set(wanted);
  const kept = listAt(found).flatMap((old) => {
    const stated = [...missing].find((affiliation) => isSame(affiliation, old));
    if (!stated) return [];
    missing.delete(stated);
    return [updated(stated, old, dialect)];
  });
  const all = [...kept, ...[...missing].map((stated) => updated(stated, undefined, dialect))];
  return all.length === 1 && !isList(found) ? (all[0] ?? all) : all;
}

/** The new value of `affiliation`: nothing to leave it alone, and the empty text to remove it. */
function affiliationUpdate(party: Party, found: Value | undefined, dialect: Dialect): Value | undefined {
  const { affiliation: name, affiliation_rorid: rorid, affiliations } = party;
  if (name === '' || (name === undefined && !rorid && (rorid === undefined || !found))) return name;
  if (affiliations) return updatedList(affiliations, found, dialect);
  if (!isList(found)) return updated({ name, rorid }, found ?? undefined, dialect);
  if (found.length > 1 && name === affiliationsAsText(affiliationsIn(found))) return undefined;
  // One text stands for one of several, or else for the first.
  const at = Math.max(
    0,
    found.findIndex((entry) => isSame({ name, rorid }, entry)),
  );
  return found.toSpliced(at, 1, updated({ name, rorid }, found[at], dialect));
}
