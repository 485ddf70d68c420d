import type { Token } from '../../../documents/code/scan.js';
import { agreeing, computed, type Term, table } from '../../../documents/code/terms.js';
import { argumentsOf, is, isGroup } from '../../../documents/code/tokens.js';
import { variableResolver } from '../../../documents/code/variables.js';
import type { Range } from '../../../documents/layout/source.js';
import { groupBy } from '../../../group-by.js';
import { type Context, evaluate } from './expressions.js';
import { type Binding, bindingsOf, type Statement, statementsOf } from './statements.js';

/** A Python file. In its terms, the `file` of an origin is the name of a module as it is written in an import. */
export interface Module {
  readonly statements: readonly Statement[];
  /** The context of the expressions in the body of a `def` or `class`, or at the top level for `undefined`. */
  contextOf(scope: Statement | undefined): Context;
}

/** `exec(code)` sets variables of this file. `exec(code, about)` sets them in the dictionary `about` instead. */
function isExecInPlace([name, brackets]: readonly Token[]): boolean {
  if (!(is(name, 'exec') || is(name, 'execfile')) || !isGroup(brackets, '(')) return false;
  const [, namespace] = argumentsOf(brackets);
  return !namespace || is(namespace[0], 'globals');
}

export function readModule(text: string): Module {
  const statements = statementsOf(text);
  const byScope = new Map(
    [...groupBy(bindingsOf(statements), ({ scope }) => scope)].map(([scope, bindings]) => [
      scope,
      groupBy(bindings, ({ name }) => name),
    ]),
  );
  const starImports = (byScope.get(undefined)?.get('*') ?? []).flatMap(({ imported }) => imported?.module ?? []);
  const lastExec = statements.findLast(({ tokens }) => isExecInPlace(tokens))?.tokens[0]?.start ?? -1;

  const follow = variableResolver((binding: Binding): Term => {
    const { value, imported, scope, name, start } = binding;
    if (imported) return { ...computed(binding), origins: [{ file: imported.module, name: imported.name }] };
    // A version that is set before an `exec` is only a placeholder, which the executed code replaces.
    const isReplaced = start < lastExec && /version/i.test(name);
    return value && !isReplaced ? evaluate(value, contextOf(scope)) : computed(binding);
  });

  const known = new Map<readonly Binding[], Term>();
  function termOf(name: string, use: Range, bindings: readonly Binding[]): Term {
    const term = follow(
      name,
      use,
      bindings.filter(({ key }) => key === undefined),
    );
    if (term.kind !== 'table') return term;
    const entries = new Map(term.entries);
    for (const [key = '', setters] of groupBy(
      bindings.filter(({ key }) => key !== undefined),
      ({ key }) => key,
    )) {
      const values = [entries.get(key) ?? [], follow(`${name}["${key}"]`, use, setters)].flat();
      entries.set(key, agreeing(values) ?? computed(use));
    }
    return table(term, entries);
  }

  function variable(name: string, use: Range, scope: Statement | undefined): Term {
    const bindings = byScope.get(scope)?.get(name);
    if (!bindings && scope) return variable(name, use, scope.scope);
    if (!bindings) return { ...computed(use), origins: starImports.slice(0, 20).map((file) => ({ file, name })) };
    const term = known.get(bindings) ?? termOf(name, use, bindings);
    known.set(bindings, term);
    return term;
  }

  function contextOf(scope: Statement | undefined): Context {
    return { text, variable: (name: string, use: Range): Term => variable(name, use, scope) };
  }

  return { statements, contextOf };
}
