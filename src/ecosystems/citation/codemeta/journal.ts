import { isTable, type Table, textsAt, type Value } from '../../../documents/value.js';
import type { Paper } from '../../../model/credit.js';
import { isUrl } from '../../../model/url.js';
import { entryText } from '../../../rows/people/entries.js';
import { withValues } from '../../../rows/slot.js';
import type { Dialect } from './dialect.js';

// An article `isPartOf` an issue, which is part of a volume, which is part of a periodical:
// https://schema.org/PublicationIssue. The context of CodeMeta lacks these terms, so new keys get the prefix `schema:`.

const LEVELS = [
  { field: 'issue', type: 'PublicationIssue', key: 'issueNumber', newKey: 'schema:issueNumber' },
  { field: 'volume', type: 'PublicationVolume', key: 'volumeNumber', newKey: 'schema:volumeNumber' },
  { field: 'journal', type: 'Periodical', key: 'name', newKey: 'name' },
] as const;

type Level = (typeof LEVELS)[number];
type Journal = Pick<Paper, Level['field']>;

/**
 * Follows `isPartOf` from the issue up to the journal. `end` is the value at the end of the chain, if that is not a
 * node.
 */
function chainOf(partOf: Value | undefined): { nodes: Table[]; end: Value | undefined } {
  const nodes: Table[] = [];
  let end = partOf;
  for (; isTable(end); end = end.isPartOf) nodes.push(end);
  return { nodes, end };
}

/** A text at the end of the chain is the name of the journal, unless it is a URL. */
function nameIn(end: Value | undefined): string | undefined {
  const text = entryText(end);
  return text && !isUrl(text) ? text : undefined;
}

/** Whether a node has no values left other than its type and its parent. */
function hasNoValues(node: Table): boolean {
  return Object.keys(node).every((key) => ['@type', 'type', 'isPartOf'].includes(key));
}

function indexOf(nodes: readonly Table[], { key, type }: Level): number {
  const holder = nodes.findLastIndex((node) => node[key] !== undefined);
  const hasType = (node: Table): boolean => textsAt(node['@type'] ?? node.type).some((name) => name.endsWith(type));
  return holder < 0 ? nodes.findIndex(hasType) : holder;
}

export function readJournal(partOf: Value | undefined): Journal {
  const { nodes, end } = chainOf(partOf);
  const [issue, volume, journal] = LEVELS.map((level) => entryText(nodes[indexOf(nodes, level)], level.key));
  return { issue, volume, journal: nameIn(end) ?? journal };
}

/** The update for the `isPartOf` of an article. `undefined` leaves it alone, and the empty text removes it. */
export function journalUpdate(changes: Journal, partOf: Value | undefined, dialect: Dialect): Value | undefined {
  if (LEVELS.every(({ field }) => changes[field] === undefined)) return undefined;
  const { nodes, end } = chainOf(partOf);
  const name = nameIn(end);
  let place = 0;
  for (const level of LEVELS.filter(({ field }) => !(name && field === 'journal'))) {
    const value = changes[level.field];
    let index = indexOf(nodes, level);
    if (index < 0 && value) {
      index = place;
      nodes.splice(index, 0, { [dialect.type]: `schema:${level.type}` });
    }
    const node = nodes[index];
    if (!node) continue;
    const key = node[level.key] === undefined ? level.newKey : level.key;
    nodes[index] = withValues(node, { [dialect.type]: undefined, [key]: value });
    place = index + 1;
  }
  const last = name ? (changes.journal ?? end) : end;
  return nodes
    .filter((node) => !hasNoValues(node))
    .reduceRight((inner: Value, node) => withParent(node, inner), last ?? '');
}

function withParent(node: Table, parent: Value): Table {
  return parent === '' ? withValues(node, { isPartOf: '' }) : { ...node, isPartOf: parent };
}
