import {
  isList,
  isTable,
  listAt,
  type Table,
  tableAt,
  textAt,
  textsAt,
  type Value,
  valueAt,
} from '../../../documents/value.js';

export const KEY_ORDER = [
  ...['@context', '@type', 'type', '@id', 'id', 'identifier', 'name', 'version', 'softwareVersion', 'datePublished'],
  ...['description', 'license', 'keywords', 'url', 'codeRepository', 'buildInstructions', 'issueTracker'],
  ...['releaseNotes', 'author', 'maintainer', 'contributor', 'programmingLanguage', 'runtimePlatform'],
  'softwareRequirements',
];

/**
 * Files have the last four keys in any position. They are not in `KEY_ORDER`, so that no other key is placed by them.
 */
export const CREDIT_ORDER = [
  ...KEY_ORDER.slice(0, KEY_ORDER.indexOf('programmingLanguage')),
  ...['copyrightHolder', 'funder', 'funding', 'referencePublication'],
];

/** How one file uses JSON-LD: whether it writes `@id` or `id`, and what its context allows. */
export interface Dialect {
  readonly id: '@id' | 'id';
  readonly type: '@type' | 'type';
  hasRoles(): boolean;
  /** How often a text occurs in the file. If an id occurs twice, something refers to it. */
  uses(text: string): number;
  /** The node elsewhere in the file that an id or a reference points to. */
  nodeBehind(pointer: Value | undefined): Table | undefined;
}

export function dialectOf(data: Value): Dialect {
  const hasAt = valueAt(data, ['type']) === undefined;
  const nodes = [data].concat(listAt(data, ['author']), listAt(data, ['contributor']));
  const withId = nodes.find((node) => idOf(node) !== undefined);
  let counts: Map<string, number> | undefined;
  let byId: Map<string | undefined, Table> | undefined;
  return {
    id: (withId ? valueAt(withId, ['@id']) !== undefined : hasAt) ? '@id' : 'id',
    type: hasAt ? '@type' : 'type',
    hasRoles: (): boolean => textsAt(data, ['@context']).some((url) => /codemeta\/(?:codemeta\/)?v?[3-9]/.test(url)),
    uses(text: string): number {
      counts ??= countTexts(data, new Map());
      return counts.get(text) ?? 0;
    },
    nodeBehind(pointer: Value | undefined): Table | undefined {
      const id = pointer && isReference(pointer) ? idOf(pointer) : textAt(pointer);
      if (id === undefined || (typeof pointer === 'string' && !isId(id))) return undefined;
      // If several nodes have one id, that of an author or contributor is preferred, because it has the most details.
      byId ??= collectNodes([...nodes.slice(1), ...Object.values(tableAt(data))], new Map());
      return byId.get(id);
    },
  };
}

function collectNodes(value: Value, byId: Map<string | undefined, Table>): Map<string | undefined, Table> {
  if (isTable(value) && !isReference(value) && !byId.has(idOf(value))) byId.set(idOf(value), value);
  if (isList(value) || isTable(value)) for (const child of Object.values(value)) collectNodes(child, byId);
  return byId;
}

function countTexts(value: Value, counts: Map<string, number>): Map<string, number> {
  if (typeof value === 'string') counts.set(value, (counts.get(value) ?? 0) + 1);
  else if (isList(value) || isTable(value)) for (const child of Object.values(value)) countTexts(child, counts);
  return counts;
}

export function idOf(node: Value | undefined): string | undefined {
  return isTable(node) ? (textAt(node['@id']) ?? textAt(node.id)) : undefined;
}

/** A text in the place of a node is either an id or a name. This tells which. */
export function isId(text: string): boolean {
  return /^(?:https?:\/\/|_:)/.test(text);
}

export function typeOf(node: Value | undefined): string | undefined {
  const type = isTable(node) ? (textAt(node['@type']) ?? textAt(node.type)) : undefined;
  return type?.startsWith('schema:') ? type.slice('schema:'.length) : type;
}

/** Whether a node only points to another node, as `{ "@id": "…" }` does. */
export function isReference(node: Value): boolean {
  if (!isTable(node)) return false;
  for (const key in node) if (key !== '@id' && key !== 'id' && key !== '@type' && key !== 'type') return false;
  return idOf(node) !== undefined;
}

/** The key that holds the id or type of a node, or that would hold it. */
export function keyFor(node: Table, key: 'id' | 'type', dialect: Dialect): string {
  return [`@${key}`, key].find((name) => node[name] !== undefined) ?? dialect[key];
}
