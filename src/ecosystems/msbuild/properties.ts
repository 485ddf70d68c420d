import { agreeing, computed, readOnlyTerm, type Term, type TextTerm } from '../../documents/code/terms.js';
import { interpolation, variableResolver } from '../../documents/code/variables.js';
import { type Range, Source, type Splice } from '../../documents/layout/source.js';
import { textAt } from '../../documents/value.js';
import { START_TAG, textSplices } from '../../documents/xml/edit.js';
import type { XmlNode } from '../../documents/xml/read.js';
import { groupBy } from '../../group-by.js';

// The properties of an MSBuild file, with their conditions and their references to each other:
// https://learn.microsoft.com/en-us/visualstudio/msbuild/msbuild-properties

/** The properties that are synced, besides the version. */
export const KEYS = [
  'Description',
  'Authors',
  'PackageLicenseExpression',
  'PackageProjectUrl',
  'RepositoryUrl',
  'PackageTags',
];
/** These properties have a meaning of their own. A value that refers to one of them must not change it. */
const MEANINGFUL = new RegExp(`^(?:${KEYS.join('|')}|Company|Product|Title|Copyright|PackageId|AssemblyName)$`, 'i');
const CONTAINERS = ['PropertyGroup', 'Choose', 'When', 'Otherwise'];
/** A property, an item or its metadata, which MSBuild expands. */
const EXPANSION = /[$@%]\(/;

/** One definition of a property. */
interface Property {
  readonly node: XmlNode;
  /** Its text, before MSBuild expands anything in it. */
  readonly raw: string | undefined;
  /** The conditions on the element and on those around it. */
  readonly conditions: readonly string[];
}

/** The properties of a file. MSBuild ignores the letter case of their names. */
export interface Properties {
  definitions(name: string): readonly Property[];
  /** The definition that applies in a usual build, in which no special condition is met. */
  usual(name: string): Property | undefined;
  termOf(property: Property): Term;
  /** The value that a sync changes: that of the usual definition and its copies, or else the one that all agree on. */
  synced(name: string): Term | undefined;
}

function propertiesIn(source: Source, parent: XmlNode, outer: readonly string[]): Property[] {
  return parent.items.flatMap((node) => {
    const own = /\sCondition\s*=\s*(["'])([\s\S]*?)\1/.exec(source.match(START_TAG, node.start))?.[2];
    const conditions = own?.trim() || node.key === 'Otherwise' ? [...outer, own ?? ''] : outer;
    if (parent.key === 'PropertyGroup') return [{ node, raw: textAt(node.value), conditions }];
    return CONTAINERS.includes(node.key) ? propertiesIn(source, node, conditions) : [];
  });
}

/** A condition such as `'$(Version)' == ''` only makes the value a default, which holds in a usual build. */
function isConditional({ node, conditions }: Property): boolean {
  const isDefault = (condition: string): boolean =>
    condition.replace(/[\s']/g, '').toLowerCase() === `$(${node.key.toLowerCase()})==`;
  return !conditions.every(isDefault);
}

function unescaped(raw: string): string | undefined {
  if (EXPANSION.test(raw)) return undefined;
  return raw.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** https://learn.microsoft.com/en-us/visualstudio/msbuild/msbuild-special-characters */
function escaped(text: string): string {
  return text.replace(/[$@%](?=\()|%(?=[\da-f]{2})/gi, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
}

function textTerm(text: string, node: XmlNode, value: string): TextTerm {
  const { start, end } = node.text ?? node;
  return {
    kind: 'text',
    start,
    end,
    value,
    literals: [node.start],
    verbatim: text.slice(start, end) === value ? [{ start, end }] : [],
    write: (wanted: string, current: string): Splice[] => textSplices(new Source(current), node, escaped(wanted)),
  };
}

/** The term, together with those of the others that have the same literal. The rest differ on purpose. */
export function withCopies(term: Term, others: readonly (Term | undefined)[]): Term {
  if (term.kind !== 'text') return term;
  const isCopy = (other: Term | undefined): other is TextTerm =>
    other?.kind === 'text' && other.value === term.value && other.literals[0] !== term.literals[0];
  return agreeing([term, ...others.filter(isCopy)]) ?? term;
}

export function readProperties(text: string, root: XmlNode): Properties {
  const byName = groupBy(propertiesIn(new Source(text), root, []), ({ node }) => node.key.toLowerCase());
  const definitions = (name: string): readonly Property[] => byName.get(name.toLowerCase()) ?? [];
  const follow = variableResolver(termOf);

  function termOf({ node, raw }: Property): Term {
    const range: Range = node.text ?? node;
    if (raw === undefined) return computed(range);
    const value = unescaped(raw);
    if (value !== undefined) return textTerm(text, node, value);
    const variable = (name: string): Term => {
      const earlier = definitions(name).filter((other) => other.node.start < node.start);
      const term = follow(name, range, earlier);
      return MEANINGFUL.test(name) ? readOnlyTerm(term) : term;
    };
    return interpolation(range, raw, /\$\((\w+)\)/, { fixed: unescaped, variable });
  }

  function usual(name: string): Property | undefined {
    const plain = definitions(name).filter((property) => !isConditional(property));
    // A default has no effect if the property is also defined without a condition.
    return plain.findLast(({ conditions }) => conditions.length === 0) ?? plain[0];
  }

  function synced(name: string): Term | undefined {
    const [main, all] = [usual(name), definitions(name).map(termOf)];
    return main ? withCopies(termOf(main), all) : agreeing(all);
  }

  return { definitions, usual, termOf, synced };
}
