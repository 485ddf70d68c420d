import type { CST, Pair, ParsedNode, YAMLMap, YAMLSeq } from 'yaml';
import { checkDepth, syntaxError } from '../errors.js';
import type { Range } from '../layout/source.js';
import { yamlParser } from '../parsers.js';
import { Indirect, sameValue, setKey, type Value } from '../value.js';
import { parseYaml } from './parse.js';
import { readPlain } from './scalars.js';

/** A value. Its range does not include its anchor and tag, and is empty if no value is written. */
export interface YamlNode extends Range {
  /**
   * `text` is a block scalar, `block` is a block collection, `flow` is a collection in brackets, and `line` is the
   * rest.
   */
  readonly form: 'line' | 'text' | 'block' | 'flow';
  value: Value;
  key?: string;
  keyStart?: number;
  /** The offset where its whole entry starts: at the dash, the key or the anchor. */
  entryStart: number;
  /** The offset after its dash or colon and its anchor. It is `undefined` if there are none. */
  headEnd?: number | undefined;
  hasAnchor?: boolean;
  isAliased?: boolean;
  /** Its table has had the same key with the same value before. */
  isRepeat?: boolean;
  readonly parts?: Map<string | number, YamlNode>;
}

type Tokens = readonly CST.SourceToken[];

const INDICATORS = new Set(['seq-item-ind', 'explicit-key-ind', 'map-value-ind', 'anchor', 'tag']);

export function readYaml(text: string): YamlNode {
  const contents = parseYaml(text)?.contents;
  const root = contents ? new Builder(text).node(contents, [], 1) : undefined;
  if (root && root.end > root.start) return root;
  const marker = text.search(/^\.\.\.(?!\S)/m);
  const end = marker < 0 ? text.length : marker;
  return { form: 'line', value: {}, start: end, end, entryStart: end };
}

class Builder {
  private readonly anchors = new Map<string, YamlNode>();

  constructor(private readonly text: string) {}

  /** `before` has the tokens that precede the value in its entry. */
  node(parsed: ParsedNode, before: Tokens, depth: number): YamlNode {
    const head = before.findLast(isIndicator);
    const headEnd = head && head.offset + head.source.length;
    const node = this.content(parsed, headEnd, depth);
    node.headEnd = headEnd;
    node.entryStart = before.find(isIndicator)?.offset ?? node.start;
    if (parsed.tag !== undefined) {
      node.value = new Indirect(`${parsed.tag} ${this.text.slice(node.start, node.end)}`.trimEnd());
    }
    if (!yamlParser().isAlias(parsed) && parsed.anchor) {
      node.hasAnchor = true;
      this.anchors.set(parsed.anchor, node);
    }
    return node;
  }

  private content(parsed: ParsedNode, headEnd: number | undefined, depth: number): YamlNode {
    const [start, end] = parsed.range;
    if (yamlParser().isAlias(parsed)) {
      const target = this.anchors.get(parsed.source);
      if (!target) throw syntaxError(`The alias *${parsed.source} has no anchor before it`, start);
      target.isAliased = true;
      return leaf('line', new Indirect(`*${parsed.source}`, target.value), start, end);
    }
    if (!yamlParser().isScalar(parsed)) return this.collection(parsed, depth);
    if (end === start) return leaf('line', null, headEnd ?? start, headEnd ?? start);
    if (parsed.type === 'PLAIN') return leaf('line', readPlain(parsed.source), start, end);
    if (!parsed.type?.startsWith('BLOCK')) return leaf('line', parsed.source, start, end);
    const raw = this.text.slice(start, end);
    const keepsBlankLines = /^[|>]\d?\+/.test(raw);
    const content = keepsBlankLines ? raw.replace(/\r?\n$/, '') : raw.slice(0, raw.trimEnd().length);
    return leaf('text', parsed.source, start, start + content.length);
  }

  private collection(parsed: YAMLMap.Parsed | YAMLSeq.Parsed, depth: number): YamlNode {
    const [start, end] = parsed.range;
    checkDepth(depth, start);
    const parts = new Map<string | number, YamlNode>();
    const table: Record<string, Value> = {};
    if (yamlParser().isMap(parsed)) {
      for (const pair of parsed.items) {
        const part = this.pair(pair, depth + 1);
        const { key = '', keyStart = start } = part;
        if (parts.has(key) && key !== '<<') {
          // PyYAML reads such a file, and with equal values there is no doubt about what it means.
          if (!sameValue(table[key], part.value)) throw syntaxError(`The key "${key}" is defined twice`, keyStart);
          part.isRepeat = true;
        }
        parts.set(parts.has(key) ? parts.size : key, part);
        setKey(table, key, part.value);
      }
    } else {
      const token = parsed.srcToken;
      const items: readonly CST.CollectionItem[] = token && 'items' in token ? token.items : [];
      // Comments and a final comma have items of their own among the tokens, and those are dropped.
      const entries = items.filter(({ start, sep, value }) => value ?? sep ?? start.some(isIndicator));
      for (const [index, item] of parsed.items.entries()) {
        parts.set(index, this.node(item, entries[index]?.start ?? [], depth + 1));
      }
    }
    const nodes = [...parts.values()];
    const value = yamlParser().isMap(parsed) ? table : nodes.map((part) => part.value);
    // A pair in a flow list, as in `[a: 1]`, is a table without braces. It has no source token.
    if (parsed.flow && parsed.srcToken) return { form: 'flow', value, start, end, entryStart: start, parts };
    const range = { start: nodes[0]?.entryStart ?? start, end: nodes.at(-1)?.end ?? end };
    return { form: parsed.flow ? 'line' : 'block', value, ...range, entryStart: start, parts };
  }

  private pair({ key, value, srcToken }: Pair<ParsedNode, ParsedNode | null>, depth: number): YamlNode {
    const name = this.node(key, srcToken?.start ?? [], depth);
    const node = value ? this.node(value, srcToken?.sep ?? [], depth) : leaf('line', null, name.end, name.end);
    node.key = yamlParser().isScalar(key) ? key.source : this.text.slice(name.start, name.end);
    // If the key is omitted, the library gives it a position on the line before its colon.
    const colon = name.end === name.entryStart ? srcToken?.sep?.find(isIndicator)?.offset : undefined;
    node.keyStart = colon ?? name.start;
    node.entryStart = colon ?? name.entryStart;
    return node;
  }
}

function isIndicator({ type }: CST.SourceToken): boolean {
  return INDICATORS.has(type);
}

function leaf(form: YamlNode['form'], value: Value, start: number, end: number): YamlNode {
  return { form, value, start, end, entryStart: start };
}
