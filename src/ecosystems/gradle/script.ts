import { type Language, scan, type Token } from '../../documents/code/scan.js';
import { dottedName } from '../../documents/code/statements.js';
import {
  agreeing,
  computed,
  concatenation,
  literal,
  type Origin,
  readOnlyTerm,
  type TableTerm,
  type Term,
  table,
} from '../../documents/code/terms.js';
import { callsIn, contentOf, flatten, is, isGroup, rangeOf, split, stringsIn } from '../../documents/code/tokens.js';
import { interpolation, variableResolver } from '../../documents/code/variables.js';
import type { Range } from '../../documents/layout/source.js';
import { groupBy } from '../../group-by.js';
import { catalogOrigin } from './catalog.js';
import { publishedIn, versionEntries } from './publications.js';
import { type Assignment, assignmentsIn } from './statements.js';

const PROPERTIES_FILE = 'gradle.properties';
/** Only a settings script can set the name, as `rootProject.name`. */
const FIELDS = ['name', 'version', 'description'];
const OWN_PREFIX = /^(?:(?:project|rootProject)\.)?(?:ext\.)?(?=\w+$)/;

/** The properties and files that an expression reads. */
function originsOf(tokens: readonly Token[]): Origin[] {
  return [...callsIn(tokens)].flatMap(({ name: called, brackets }): Origin[] => {
    const name = stringsIn([brackets]).at(-1);
    if (name === undefined) return [];
    if (/^(?:file|File)$/.test(called)) return [{ file: name.replace(/^\$\{?(?:rootDir|projectDir)\}?\//, '') }];
    return /^(?:find|get|gradle)?property$/i.test(called) ? [{ file: PROPERTIES_FILE, name }] : [];
  });
}

/** The fields of the project in a build or settings script: https://docs.gradle.org/current/dsl/org.gradle.api.Project.html */
export function readScript(text: string, language: Language): TableTerm {
  const script = [...scan(text, language)];
  const assignments = assignmentsIn(script);
  const isField = ({ name, owner }: Assignment): boolean => owner === 'project' && FIELDS.includes(name);
  const byName = groupBy(assignments, ({ name }) => name);
  const declared = new Set(assignments.flatMap(({ name, owner }) => (owner === 'variable' ? name : [])));

  const termOf = ({ value, isPlain }: Assignment): Term =>
    isPlain ? evaluate(value) : computed(rangeOf(value), stringsIn(value));
  const follow = variableResolver(termOf);

  function variable(dotted: string, use: Range): Term {
    const name = dotted.replace(OWN_PREFIX, '');
    // A variable may have the same name as a property of the project, and is then a different thing.
    const definitions = declared.has(name) ? (byName.get(name) ?? []).filter((other) => !isField(other)) : [];
    const term = follow(name, use, definitions);
    // A name that the script does not set, or declares `by project`, comes from gradle.properties.
    const isUnknown = term.kind === 'computed' && term.texts.length === 0 && !term.origins?.length;
    return isUnknown ? { ...term, origins: [{ file: PROPERTIES_FILE, name }] } : term;
  }

  function evaluate(tokens: readonly Token[]): Term {
    const [first] = tokens;
    const range = rangeOf(tokens);
    const inCatalog = catalogOrigin(text.slice(range.start, range.end));
    if (inCatalog) return { ...computed(range), origins: [inCatalog] };
    const summands = split(tokens, (token) => is(token, '+'));
    if (summands.length > 1) return concatenation(range, summands.map(evaluate));
    if (tokens.length === 1 && isGroup(first, '(')) return evaluate(contentOf(first));
    if (tokens.length === 1 && first?.kind === 'string') {
      const plain = literal([first]);
      if (plain.kind === 'text' || !first.text.startsWith('"')) return plain;
      return interpolation(range, first.raw, /(?<!\\)\$(\{[\w.]+\}|[a-z_]\w*(?:\.[a-z_]\w*){0,9})/i, {
        fixed: (raw: string): string | undefined => first.quoting.read(raw, first.text),
        variable: (name: string): Term => variable(name.replace(/[{}]/g, ''), range),
      });
    }
    const { names, length } = dottedName(tokens);
    if (length > 0 && length === tokens.length) {
      return /^\d/.test(names.join())
        ? { ...computed(range), value: names.join('.') }
        : variable(names.join('.'), range);
    }
    const used = flatten(tokens).flatMap((token) => (declared.has(token.text) ? variable(token.text, range) : []));
    const term = computed(range, [...stringsIn(tokens), ...used]);
    return { ...term, origins: [...originsOf(tokens), ...(term.origins ?? [])] };
  }

  // `version = rootProject.version` in a block for the subprojects only passes the value on, so it is ignored.
  const passesOn = ({ name, value }: Assignment): boolean => {
    const { names, length } = dottedName(value);
    return length === value.length && [`project.${name}`, `rootProject.${name}`].includes(names.join('.'));
  };
  const [name, version, description] = FIELDS.map((field) => {
    const own = (byName.get(field) ?? []).filter((assignment) => isField(assignment) && !passesOn(assignment));
    return agreeing(own.map(termOf));
  });
  const published = publishedIn(script).map(({ value, isOwn }) => ({ term: evaluate(value), isOwn }));
  // A script that sets no version may still publish one, which stands in `coordinates(…)` or in another file.
  const standIn = published.find(({ term, isOwn }) => (term.kind === 'text' ? isOwn : isFromElsewhere(term)))?.term;
  return table({ start: 0, end: text.length }, [
    ['name', name && readOnlyTerm(name)],
    ...versionEntries(
      version ?? standIn,
      published.map(({ term }) => term),
    ),
    ['description', description],
  ]);
}

/** Whether a term is read from another file, and is not just the project's `version`. */
function isFromElsewhere(term: Term): boolean {
  return term.kind === 'computed' && (term.origins?.some(({ name }) => name !== 'version') ?? false);
}
