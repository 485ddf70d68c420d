import { isList, isTable, listAt, type Table, textAt, textsAt, type Value, valueAt } from '../../../documents/value.js';

export const KEY_ORDER = [
  ...['@context', '@type', 'type', '@id', 'id', 'identifier', 'name', 'version', 'softwareVersion', 'datePublished'],
  ...['description', 'license', 'keywords', 'url', 'codeRepository', 'buildInstructions', 'issueTracker'],
  ...['releaseNotes', 'author', 'maintainer', 'contributor', 'programmingLanguage', 'runtimePlatform'],
  'softwareRequirements',
];

/** Files have these keys anywhere, so no other key takes its place from them. */
export const CREDIT_ORDER = [
  ...KEY_ORDER.slice(0, KEY_ORDER.indexOf('programmingLanguage')),
  ...['copyrightHolder', 'funder', 'funding', 'referencePublication'],
];

/** How one file spells what JSON-LD lets it spell in two ways, and what its context allows. */
export interface Dialect {
  readonly id: '@id' | 'id';
  readonly type: '@type' | 'type';
  readonly hasRoles: boolean;
  /** How often a text stands in the file: an id that stands twice is referred to. */
  uses(text: string): number;
  /** The person or organisation in `author` or `contributor` that has this id. */
  nodeWithId(id: string): Value | undefined;
}

export function dialectOf(data: Value): Dialect {
  const hasAt = valueAt(data, ['type']) === undefined;
  const nodes = [data, ...listAt(data, ['author']), ...listAt(data, ['contributor'])];
  const withId = nodes.find((node) => idOf(node) !== undefined);
  let counts: Map<string, number> | undefined;
  let byId: Map<string | undefined, Value> | undefined;
  return {
    id: (withId ? valueAt(withId, ['@id']) !== undefined : hasAt) ? '@id' : 'id',
    type: hasAt ? '@type' : 'type',
    hasRoles: textsAt(data, ['@context']).some((url) => /codemeta\/(?:codemeta\/)?v?[3-9]/.test(url)),
    uses(text: string): number {
      counts ??= countTexts(data, new Map());
      return counts.get(text) ?? 0;
    },
    nodeWithId(id: string): Value | undefined {
      byId ??= new Map(
        nodes
          .slice(1)
          .filter((node) => !isReference(node))
          .map((node) => [idOf(node), node]),
      );
      return byId.get(id);
    },
  };
}

function countTexts(value: Value, counts: Map<string, number>): Map<string, number> {
  if (typeof value === 'string') counts.set(value, (counts.get(value) ?? 0) + 1);
  else if (isList(value) || isTable(value)) for (const child of Object.values(value)) countTexts(child, counts);
  return counts;
}

export function idOf(node: Value | undefined): string | undefined {
  return textAt(node, ['@id']) ?? textAt(node, ['id']);
}

export function typeOf(node: Value | undefined): string | undefined {
  return (textAt(node, ['@type']) ?? textAt(node, ['type']))?.replace(/^schema:/, '');
}

/** A node that only points to another. */
export function isReference(node: Value): boolean {
  return isTable(node) && idOf(node) !== undefined && Object.keys(node).every((key) => /^@?(?:id|type)$/.test(key));
}

/** The key under which a node has its id or type, or would get it. */
export function keyFor(node: Table, key: 'id' | 'type', dialect: Dialect): string {
  return [`@${key}`, key].find((spelling) => node[spelling] !== undefined) ?? dialect[key];
}
