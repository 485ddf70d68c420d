import {
  agreeing,
  certainText,
  computed,
  readOnlyTerm,
  type TableTerm,
  type Term,
  type TextTerm,
  table,
} from '../../documents/code/terms.js';
import { interpolation, variableResolver } from '../../documents/code/variables.js';
import { refuse, syntaxError } from '../../documents/errors.js';
import { type Range, Source, type Splice } from '../../documents/layout/source.js';
import { textAt } from '../../documents/value.js';
import { START_TAG, textSplices } from '../../documents/xml/edit.js';
import { readXml, type XmlNode } from '../../documents/xml/read.js';
import { groupBy } from '../../group-by.js';

// https://learn.microsoft.com/en-us/visualstudio/msbuild/msbuild-properties

const KEYS = [
  'Description',
  'Authors',
  'PackageLicenseExpression',
  'PackageProjectUrl',
  'RepositoryUrl',
  'PackageTags',
];
/** These properties have a meaning of their own. A value that refers to one of them must not change it. */
const MEANINGFUL = new RegExp(`^(?:${KEYS.join('|')}|Company|Product|Title|Copyright|PackageId|AssemblyName)$`, 'i');
const PREFIX_AND_SUFFIX = /^\$\(VersionPrefix\)(-?)\$\(VersionSuffix\)$/i;
const CONTAINERS = ['PropertyGroup', 'Choose', 'When', 'Otherwise'];
/** A property, an item or its metadata, which MSBuild expands. */
const EXPANSION = /[$@%]\(/;

interface Property {
  readonly node: XmlNode;
  /** The conditions on the element and on those around it. */
  readonly conditions: readonly string[];
}

function propertiesIn(source: Source, parent: XmlNode, outer: readonly string[]): Property[] {
  return parent.items.flatMap((node) => {
    const own = /\sCondition\s*=\s*(["'])([\s\S]*?)\1/.exec(source.match(START_TAG, node.start))?.[2];
    const conditions = own?.trim() || node.key === 'Otherwise' ? [...outer, own ?? ''] : outer;
    if (parent.key === 'PropertyGroup') return [{ node, conditions }];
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
function withCopies(term: Term, others: readonly (Term | undefined)[]): Term {
  if (term.kind !== 'text') return term;
  const isCopy = (other: Term | undefined): other is TextTerm =>
    other?.kind === 'text' && other.value === term.value && other.literals[0] !== term.literals[0];
  return agreeing([term, ...others.filter(isCopy)]) ?? term;
}

/**
 * The version that `VersionPrefix` and `VersionSuffix` make. `hyphen` is empty if the suffix has the hyphen itself.
 * `needsSuffix` is for a file that puts a hyphen after the prefix even if the suffix is empty.
 */
function joined(
  prefix: Term | undefined,
  suffix: Term | undefined,
  hyphen: string,
  needsSuffix: boolean,
): Term | undefined {
  if (prefix?.kind !== 'text') return prefix;
  const label = suffix?.kind === 'text' ? suffix : undefined;
  const write = (wanted: string, text: string): Splice[] => {
    const [, numbers = wanted, ending = ''] = /^([\d.]+)(-.*)$/.exec(wanted) ?? [];
    const rest = ending.slice(hyphen.length);
    if (rest && !label) refuse('the file has no `VersionSuffix` with a literal');
    if (!rest && label && needsSuffix) refuse('`Version` needs a `VersionSuffix` that is not empty');
    return [...prefix.write(numbers, text), ...(label && label.value !== rest ? label.write(rest, text) : [])];
  };
  if (!label?.value) return { ...prefix, write };
  return { ...prefix, value: prefix.value + hyphen + label.value, verbatim: [], write };
}

export function readProject(text: string): TableTerm {
  const [root] = readXml(text).items;
  if (root?.key !== 'Project') throw syntaxError('Its root element is not `Project`', root?.start ?? 0);
  const byName = groupBy(propertiesIn(new Source(text), root, []), ({ node }) => node.key.toLowerCase());
  const definitions = (name: string): readonly Property[] => byName.get(name.toLowerCase()) ?? [];
  const rawOf = ({ node }: Property): string | undefined => textAt(node.value);

  const follow = variableResolver((property: Property): Term => termOf(property));
  function termOf(property: Property): Term {
    const raw = rawOf(property);
    const range: Range = property.node.text ?? property.node;
    if (raw === undefined) return computed(range);
    const value = unescaped(raw);
    if (value !== undefined) return textTerm(text, property.node, value);
    const variable = (name: string): Term => {
      const earlier = definitions(name).filter(({ node }) => node.start < property.node.start);
      const term = follow(name, range, earlier);
      return MEANINGFUL.test(name) ? readOnlyTerm(term) : term;
    };
    return interpolation(range, raw, /\$\((\w+)\)/, { fixed: unescaped, variable });
  }

  /** The definition that holds in a usual build: the last one without a condition. */
  const usual = (name: string): Property | undefined => {
    const plain = definitions(name).filter((property) => !isConditional(property));
    // A default has no effect after another definition.
    return plain.findLast(({ conditions }) => conditions.length === 0) ?? plain[0];
  };
  const termFor = (name: string): Term | undefined => {
    const [main, all] = [usual(name), definitions(name).map(termOf)];
    return main ? withCopies(termOf(main), all) : agreeing(all);
  };

  // Without a `Version`, the SDK joins the two parts. Some files spell out how, often under a condition.
  const stated = usual('Version');
  const joining = definitions('Version').find((property) => PREFIX_AND_SUFFIX.test(rawOf(property) ?? ''));
  const hyphen = (joining && PREFIX_AND_SUFFIX.exec(rawOf(joining) ?? '')?.[1]) ?? '-';
  // A suffix under a condition is for some builds only, such as those for debugging.
  const suffix = usual('VersionSuffix');
  const needsSuffix = stated !== undefined && stated === joining && hyphen !== '';
  const isJoined = !stated || (joining && /VersionPrefix/i.test(rawOf(stated) ?? ''));
  const fromParts = isJoined
    ? joined(termFor('VersionPrefix'), suffix && termOf(suffix), hyphen, needsSuffix)
    : undefined;
  const version = fromParts ?? termFor('Version') ?? termFor('PackageVersion');
  const name = termFor('PackageId') ?? termFor('AssemblyName');
  return table(root, [
    ['name', name && certainText(name) ? readOnlyTerm(name) : undefined],
    ['Version', version && withCopies(version, [termFor('PackageVersion')])],
    ...KEYS.map((key): [string, Term | undefined] => [key, termFor(key)]),
  ]);
}
