import type { Addition, ListPatch, Patch, TablePatch } from '../diff.js';
import { refuse } from '../errors.js';
import type { Source, Splice } from '../layout/source.js';
import { hasParts, isList, isTable, type Table, tableAt, type Value } from '../value.js';
import { Body } from './body.js';
import { printKey, printValue, type TomlStyle } from './print.js';
import type { TomlNode } from './read.js';
import { Sections } from './sections.js';
import { alignedEquals, fileStyle, styleOf } from './style.js';

/** A table that is being changed. */
interface Scope {
  readonly node: TomlNode;
  /** The keys that a header of this table would have. */
  readonly path: readonly string[];
  /** The body that has its pairs, and its dotted key there. There is no body for `a` if the file has only `[a.b]`. */
  readonly body: Body | undefined;
  readonly prefix: readonly string[];
}

export function tomlSplices(source: Source, root: TomlNode, patch: Patch): Splice[] {
  if (patch.kind !== 'table') refuse('The top of a TOML file must be a table.');
  const editor = new Editor(source, root);
  editor.changeHeaded(root, patch, []);
  return editor.sections.splices();
}

function isTableList(value: Value): value is readonly Table[] {
  return isList(value) && value.length > 0 && value.every(isTable);
}

function additionsOf(table: Table): Addition[] {
  return Object.entries(table).map(([key, value]) => ({ key, value }));
}

class Editor {
  readonly sections: Sections;
  private readonly style: TomlStyle;

  constructor(
    private readonly source: Source,
    private readonly root: TomlNode,
  ) {
    this.sections = new Sections(source, root.sections);
    this.style = fileStyle(source, root);
  }

  /** Changes a table that is defined by its own header, or by the headers of its parts. */
  changeHeaded(node: TomlNode, patch: TablePatch, path: readonly string[]): void {
    const { section } = node;
    const hasPlace = section && (node !== this.root || section.body.length > 0);
    const body = hasPlace ? new Body(this.source, node, this.style) : undefined;
    this.changeTable({ node, path, body, prefix: [] }, patch);
    if (section && body) this.sections.change(section, body.inSection(section));
  }

  private readonly changeBraced = (node: TomlNode, patch: TablePatch, style: TomlStyle): Splice[] => {
    const body = new Body(this.source, node, style);
    this.changeTable({ node, path: [], body, prefix: [] }, patch);
    return body.inBraces();
  };

  private changeTable(scope: Scope, patch: TablePatch): void {
    const rewritten: Addition[] = [];
    for (const [step, part] of scope.node.parts ?? []) {
      const key = String(step);
      const change = patch.changed.get(key);
      if (change ? this.changePart(scope, key, part, change) : !patch.removed.has(key)) continue;
      scope.body?.remove(part);
      this.sections.remove(part);
      if (change) rewritten.push({ key, value: change.value, anchor: key });
    }
    this.add(scope, [...rewritten, ...patch.added]);
  }

  /**
   * Returns false if the new value cannot keep the form of the old one. An empty table cannot be a dotted key, for
   * example.
   */
  private changePart(scope: Scope, key: string, node: TomlNode, patch: Patch): boolean {
    const path = [...scope.path, key];
    const [pair] = node.pairs;
    if (node.kind === 'inline' && pair) scope.body?.change(pair, patch, this.changeBraced);
    else if (patch.kind === 'list' && isTableList(patch.value)) this.changeTables(node, patch, path);
    else if (patch.kind !== 'table' || !(node.section || hasParts(patch.value))) return false;
    else if (pair) this.changeTable({ node, path, body: scope.body, prefix: [...scope.prefix, key] }, patch);
    else this.changeHeaded(node, patch, path);
    return true;
  }

  private changeTables(node: TomlNode, patch: ListPatch, path: readonly string[]): void {
    const old = [...(node.parts?.values() ?? [])];
    let model = old[0];
    const entries = patch.entries.map(({ origin, patch: change, value }) => {
      if (origin === undefined) return { origin, texts: this.print(path, additionsOf(tableAt(value)), model, true) };
      model = old[origin];
      if (model && change?.kind === 'table') this.changeHeaded(model, change, path);
      return { origin, texts: [] };
    });
    this.sections.rearrange(old, entries);
  }

  private add({ node, path, body, prefix }: Scope, additions: readonly Addition[]): void {
    if (additions.length === 0) return;
    const takesHeaders = node.kind === 'table' && prefix.length === 0;
    const sibling = [...(node.parts?.values() ?? [])].find(({ kind }) => kind === 'tables');
    const needingHeader: Addition[] = [];
    for (const addition of additions) {
      const { key, value, parts, isDotted, anchor, leads } = addition;
      let texts: string[] = [];
      if (takesHeaders && parts && !isDotted) texts = this.print([...path, key], parts, node, false);
      else if (takesHeaders && sibling && isTableList(value)) texts = this.printTables([...path, key], value, sibling);
      else if (body) body.add(node, prefix, addition);
      else needingHeader.push(addition);
      if (texts.length === 0) continue;
      const preceding = anchor === undefined || leads ? undefined : node.parts?.get(anchor)?.sections.at(-1);
      const own = node === this.root ? undefined : node.section;
      this.sections.add(preceding ?? own ?? node.sections.at(-1), texts, false);
    }
    if (needingHeader.length > 0)
      this.sections.add(node.sections[0], this.print(path, needingHeader, undefined, false), true);
  }

  private printTables(path: readonly string[], tables: readonly Table[], model: TomlNode): string[] {
    return tables.flatMap((table) => this.print(path, additionsOf(table), model.parts?.get(0), true));
  }

  /** Prints a new section with the layout of the table `model`, followed by the sections of its parts. */
  private print(
    path: readonly string[],
    content: readonly Addition[],
    model: TomlNode | undefined,
    isListEntry: boolean,
  ): string[] {
    const { source } = this;
    const pairs = model?.body ?? [];
    const nodes = pairs.map(({ node }) => node);
    const style = styleOf(source, nodes, this.style);
    const indent = pairs[0] ? source.indent(pairs[0].start) : '';
    const lines: string[] = [];
    const later = content.flatMap(({ key, value, parts }) => {
      const like = isListEntry ? model?.parts?.get(key) : undefined;
      if (parts) return this.print([...path, key], parts, model, false);
      if (like?.section && isTable(value)) return this.print([...path, key], additionsOf(value), like, false);
      if (like?.kind === 'tables' && isTableList(value)) return this.printTables([...path, key], value, like);
      const name = indent + printKey([key], style);
      const head = name + alignedEquals(source, pairs, 0, name.length);
      lines.push(head + printValue(value, style, indent, head.length));
      return [];
    });
    if (lines.length === 0 && later.length > 0 && !isListEntry) return later;
    const name = isListEntry ? `[${printKey(path, style)}]` : printKey(path, style);
    const margin = model?.section && model !== this.root ? source.indent(model.section.header.start) : '';
    return [(path.length > 0 ? [`${margin}[${name}]`, ...lines] : lines).join('\n'), ...later];
  }
}
