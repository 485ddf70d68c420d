import type { Token } from '../../../documents/code/scan.js';
import {
  agreeing,
  certainText,
  computed,
  type Origin,
  readOnlyTerm,
  type TableTerm,
  type Term,
  table,
} from '../../../documents/code/terms.js';
import { argumentsOf, type CodeCall, callsIn, is, isGroup, split, stringsIn } from '../../../documents/code/tokens.js';
import { syntaxError } from '../../../documents/errors.js';
import { groupBy } from '../../../group-by.js';
import { type Context, evaluate, keywordArguments } from '../code/expressions.js';
import { type Module, readModule } from '../code/module.js';
import type { Statement } from '../code/statements.js';

const KEYS = [
  ...['name', 'version', 'description', 'url', 'download_url', 'project_urls', 'license', 'classifiers', 'keywords'],
  ...['author', 'author_email', 'maintainer', 'maintainer_email'],
];

/** The usual names of a file that holds the version. */
const VERSION_FILE = /(?:^|\/)(?:_*(?:version|about|init|meta|pkginfo|release|info)_*\.py|\.?version(?:\.txt)?)$/i;
const BUILD_TOOL = /^(?:setuptools|distutils|core|skbuild|numpy\.distutils|cx_Freeze)\b/;
const GIT_TOOL = /^(?:versioneer|setuptools_scm|versioningit|dunamai|miniver)\b/;

/** The paths in the tokens. A path may be one text, several arguments in a row, or texts joined with `/`. */
function pathsIn(tokens: readonly Token[], context: Context): string[] {
  return tokens.flatMap((token) => {
    if (token.kind !== 'group') return token.kind === 'string' ? stringsIn([token]) : [];
    const inner = pathsIn(token.tokens, context);
    return inner.some((path) => VERSION_FILE.test(path)) ? [joined(token.tokens, context), ...inner] : inner;
  });
}

/** Joins the parts of a path that ends in a version file. It starts after the last part whose value is unknown. */
function joined(tokens: readonly Token[], context: Context): string {
  const runs = split(tokens, (token) => is(token, ',') || is(token, '/') || is(token, '=') || token.kind === 'break');
  const steps = runs
    .filter((run) => run.length > 0)
    .map((run) => {
      const brackets = run.at(-1);
      const isPath = is(run.at(-2), 'Path') && isGroup(brackets, '(');
      return certainText(evaluate(isPath ? (argumentsOf(brackets)[0] ?? []) : run, context));
    });
  const upToFile = steps.slice(0, steps.findLastIndex((step) => VERSION_FILE.test(step ?? '')) + 1);
  return upToFile.slice(upToFile.lastIndexOf(undefined) + 1).join('/');
}

/**
 * Adds the possible origins of a computed version: the names that are imported for it, and the version files that are
 * named.
 */
function withFiles(version: Term, { statements, contextOf }: Module): Term {
  if (version.kind !== 'computed' || version.value !== undefined) return version;
  const imports = version.origins ?? [];
  if (imports.some(({ file }) => GIT_TOOL.test(file))) return computed(version);
  const paths = statements.flatMap(({ tokens, scope }) => {
    const inner = pathsIn(tokens, contextOf(scope));
    return inner.some((path) => VERSION_FILE.test(path)) ? [joined(tokens, contextOf(scope)), ...inner] : [];
  });
  const files = [...new Set(paths)].filter((path) => VERSION_FILE.test(path) && !/^\/|\s/.test(path));
  const origins = [...imports.filter(({ name }) => name), ...files.slice(0, 10).map((file): Origin => ({ file }))];
  return { ...version, origins };
}

/** Finds the calls of `setup()`. A call such as `other.setup()` counts only if `other` is a build tool. */
function setupCalls({ statements, contextOf }: Module): (CodeCall & Pick<Statement, 'scope'>)[] {
  return statements.flatMap(({ tokens, scope }) => {
    const isOurs = ({ name, owner, brackets }: CodeCall): boolean => {
      if (name !== 'setup' || owner === undefined) return name === 'setup';
      const term = contextOf(scope).variable(owner, brackets);
      const modules = term.kind === 'computed' ? (term.origins ?? []).map(({ file }) => file) : [];
      return [owner, ...modules].some((module) => BUILD_TOOL.test(module));
    };
    return is(tokens[0], 'def') ? [] : [...callsIn(tokens)].filter(isOurs).map((call) => ({ ...call, scope }));
  });
}

/**
 * Reads the keyword arguments of `setup()`. They are put under `metadata` as in setup.cfg, except for `package_dir`.
 */
export function readSetup(text: string): TableTerm {
  const module = readModule(text);
  const calls = setupCalls(module);
  const [first] = calls;
  if (!first) throw syntaxError('It has no call of `setup()`', 0);
  const all = calls.flatMap(({ brackets, scope }) => keywordArguments(brackets, module.contextOf(scope)));
  const byKey = groupBy(all, ([key]) => key);
  const termOf = (key: string): Term | undefined => agreeing((byKey.get(key) ?? []).map(([, term]) => term));

  const fields = KEYS.map((key): [string, Term | undefined] => {
    const term = termOf(key);
    return [key, term && flat(key === 'version' ? withFiles(term, module) : term, key === 'project_urls')];
  });
  const metadata = table(first.brackets, fields);
  if (metadata.entries.size === 0) return metadata;
  const folders = termOf('package_dir');
  const fixed = [...(folders?.kind === 'table' ? folders.entries : [])].map(([key, term]): [string, Term] => [
    key,
    readOnlyTerm(term),
  ]);
  return table(first.brackets, Object.entries({ metadata, package_dir: table(first.brackets, fixed) }));
}

/** Marks a dictionary as computed where a text is expected. With `isDictionary`, one level of dictionary is allowed. */
function flat(term: Term, isDictionary: boolean): Term {
  if (term.kind !== 'table') return term;
  const entries = [...term.entries].map(([key, part]): [string, Term] => [key, flat(part, false)]);
  return isDictionary ? table(term, entries) : computed(term);
}
