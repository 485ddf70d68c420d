import { isTable, type Table, textsAt, type Value } from '../../../documents/value.js';
import type { Paper } from '../../../model/credit.js';
import { entryText } from '../../../rows/people/entries.js';
import { withValues } from '../../../rows/slot.js';
import type { Dialect } from './dialect.js';

// An article `isPartOf` an issue, which is part of a volume, which is part of a periodical:
// https://schema.org/PublicationIssue. CodeMeta's context lacks these terms, so new ones have the prefix.

const LEVELS = [
  { field: 'issue', type: 'PublicationIssue', key: 'issueNumber', newKey: 'schema:issueNumber' },
  { field: 'volume', type: 'PublicationVolume', key: 'volumeNumber', newKey: 'schema:volumeNumber' },
  { field: 'journal', type: 'Periodical', key: 'name', newKey: 'name' },
] as const;

type Level = (typeof LEVELS)[number];
type Journal = Pick<Paper, Level['field']>;

/** The nodes from the issue up, and what stands at the end if that is no node. */
function chainOf(partOf: Value | undefined): { nodes: Table[]; end: Value | undefined } {
  const nodes: Table[] = [];
  let end = partOf;
  for (; isTable(end); end = end.isPartOf) nodes.push(end);
  return { nodes, end };
}

function indexOf(nodes: readonly Table[], { key, type }: Level): number {
  const holder = nodes.findLastIndex((node) => node[key] !== undefined);
  const hasType = (node: Table): boolean => textsAt(node['@type'] ?? node.type).some((name) => name.endsWith(type));
  return holder < 0 ? nodes.findIndex(hasType) : holder;
}

export function readJournal(partOf: Value | undefined): Journal {
  const { nodes } = chainOf(partOf);
  return Object.fromEntries(LEVELS.map((level) => [level.field, entryText(nodes[indexOf(nodes, level)], level.key)]));
}

/** The update for an article's `isPartOf`. */
export function journalUpdate(changes: Journal, partOf: Value | undefined, dialect: Dialect): Value | undefined {
  if (LEVELS.every(({ field }) => changes[field] === undefined)) return undefined;
  const { nodes, end } = chainOf(partOf);
  let place = 0;
  for (const level of LEVELS) {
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
  return nodes.reduceRight(
    (inner: Value | undefined, node) => (inner === undefined ? node : { ...node, isPartOf: inner }),
    end,
  );
}
