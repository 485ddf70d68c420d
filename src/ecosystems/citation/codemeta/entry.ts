import { isList, isTable, type Table, tableAt, textAt, textsAt, type Value } from '../../../documents/value.js';
import { nameKey } from '../../../model/names.js';
import {
  fullName,
  goesByAlias,
  joinWords,
  orcidUrl,
  type Party,
  partyFromUrl,
  surname,
} from '../../../model/people.js';
import { withoutMailto } from '../../../model/url.js';
import { entryText, NAME_AND_EMAIL, namePart, urlUpdate } from '../../../rows/people/entries.js';
import type { EntryFormat } from '../../../rows/people/merge.js';
import { withValues } from '../../../rows/slot.js';
import type { Unfit } from '../../../rows/target.js';
import { affiliationUpdate, nameKeyOf, organisationName, readAffiliations } from './affiliation.js';
import { type Dialect, idOf, isId, isReference, keyFor, typeOf } from './dialect.js';

/** The keys under which a Role node holds its person, or points to them. */
export const ROLE_LINKS = ['schema:author', 'author', 'contributor', 'schema:contributor', 'maintainer'];

/** The format of an entry that is a Person or Organization node, a reference to one, or a Role node with one inside. */
export function nodeFormat(dialect: Dialect): EntryFormat {
  const innerKey = (role: Table): string | undefined =>
    ROLE_LINKS.find((key) => isTable(role[key]) && !isReference(role[key]));

  function read(entry: Value): Party | undefined {
    if (typeof entry === 'string' && !isId(entry)) return NAME_AND_EMAIL.read(entry);
    if (typeof entry === 'string' || isReference(entry)) {
      const node = dialect.nodeBehind(entry);
      return node ? readNode(node, dialect) : partyFromUrl(textAt(entry) ?? idOf(entry));
    }
    if (!isTable(entry)) return undefined;
    if (typeOf(entry) !== 'Role') return readNode(entry, dialect);
    const key = innerKey(entry);
    return key === undefined ? undefined : readNode(tableAt(entry[key]), dialect);
  }

  /** Nodes with the same id are the same node. So if two people have one ORCID, only the first may use it as an id. */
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

/** Several given names or family names may be written as a list. */
function namesIn(names: Value | undefined): string | undefined {
  return (textAt(names) ?? textsAt(names).join(' ')).trim() || undefined;
}

function readNode(node: Table, dialect: Dialect): Party {
  const type = typeOf(node);
  const [given, family] = [namesIn(node.givenName), namesIn(node.familyName)];
  const url = partyFromUrl(entryText(node.url));
  const ids = node.identifier === undefined ? [idOf(node)] : [idOf(node), ...textsAt(node.identifier)];
  const kind = type === 'Person' ? 'person' : 'entity';
  const record: Party = {
    kind: type === undefined ? undefined : kind,
    name: given || family ? undefined : organisationName(node),
    given_names: given,
    family_names: family,
    name_suffix: entryText(node.honorificSuffix),
    email: withoutMailto(textAt(node.email) ?? textsAt(node.email)[0]),
    orcid: ids.map(orcidUrl).find(Boolean) ?? url.orcid,
    rorid: type === 'Person' ? undefined : (ids.map((id) => partyFromUrl(id).rorid).find(Boolean) ?? url.rorid),
    website: url.website,
  };
  return node.affiliation === undefined ? record : Object.assign(record, readAffiliations(node.affiliation, dialect));
}

function writeNode(party: Party, node: Table, dialect: Dialect, mayBeId: boolean): Table {
  const isEntity = party.kind === 'entity';
  const type = typeOf(node);
  const wantedType = isEntity ? 'Organization' : 'Person';
  const keepsType = type === undefined ? Object.keys(node).length > 0 : (type === 'Person') !== isEntity;
  const { id, identifier } = idUpdates(isEntity ? party.rorid : party.orcid, node, dialect, mayBeId);
  const names = nameUpdates(party, node);
  const typeKey = keepsType ? undefined : keyFor(node, 'type', dialect);
  const idKey = id === undefined ? undefined : keyFor(node, 'id', dialect);
  const isLegalName = nameKeyOf(node) === 'legalName';
  // Both forms of each key are listed, because computed keys make this several times slower for a long list of people.
  return withValues(node, {
    '@type': typeKey === '@type' ? wantedType : undefined,
    type: typeKey === 'type' ? wantedType : undefined,
    '@id': idKey === '@id' ? id : undefined,
    id: idKey === 'id' ? id : undefined,
    givenName: names.givenName,
    familyName: names.familyName,
    honorificSuffix: names.honorificSuffix,
    name: isLegalName ? undefined : names.name,
    legalName: isLegalName ? names.name : undefined,
    email: emailUpdate(party.email, node.email),
    identifier,
    url:
      isList(node.url) || partyFromUrl(entryText(node, 'url')).orcid
        ? undefined
        : urlUpdate(entryText(node, 'url'), party.website),
    affiliation: affiliationUpdate(party, node.affiliation, dialect),
    address: typeof node.address === 'string' ? party.address : undefined,
  });
}

/**
 * Writes the ORCID or ROR id as the id of the node. If the node has another id that is meaningful or is referred to, it
 * goes under `identifier` instead.
 */
function idUpdates(
  wanted: string | undefined,
  node: Table,
  dialect: Dialect,
  mayBeId: boolean,
): { id?: string; identifier?: string } {
  const registered = (text: string | undefined): string | undefined =>
    partyFromUrl(text).orcid ?? partyFromUrl(text).rorid;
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
    return { name, givenName: '', familyName: '' };
  }
  const hasParts = node.givenName !== undefined || node.familyName !== undefined;
  // CodeMeta has no key for an alias.
  if (goesByAlias(party) || party.name !== undefined) return hasParts ? {} : { name };
  if (node.name !== undefined && !hasParts) return { name };

  // CodeMeta has no key for a suffix. So it joins the family name, unless the node has schema.org's key for it.
  const hasSuffixKey = node.honorificSuffix !== undefined;
  const family = joinWords(surname(party), hasSuffixKey ? '' : party.name_suffix);
  const part = (key: string, stated: string | undefined): string | undefined =>
    isList(node[key]) && textsAt(node[key]).join(' ') === stated ? undefined : namePart(party, stated, node, key);
  const parts = {
    givenName: part('givenName', party.given_names),
    familyName: part('familyName', family || party.family_names),
    honorificSuffix: hasSuffixKey ? party.name_suffix : undefined,
  };
  // If the node has a whole `name` as well as its parts, that is updated when the parts change.
  const isStale =
    typeof node.name === 'string' && nameKey(node.name) !== nameKey(name) && withValues(node, parts) !== node;
  return isStale ? { ...parts, name } : parts;
}

function emailUpdate(wanted: string | undefined, found: Value | undefined): Value | undefined {
  if (!wanted || wanted === found) return wanted;
  if (textsAt(found).some((email) => withoutMailto(email) === wanted)) return undefined;
  const email = textsAt(found)[0]?.startsWith('mailto:') ? `mailto:${wanted}` : wanted;
  return isList(found) ? [email, ...found.slice(1)] : email;
}
