import type { Quoting } from '../../documents/code/scan.js';
import { literal, type Term, unquoted } from '../../documents/code/terms.js';
import { interpolation, variableResolver } from '../../documents/code/variables.js';
import { refuse } from '../../documents/errors.js';
import type { Range } from '../../documents/layout/source.js';
import { groupBy } from '../../group-by.js';

/** This also matches comments, so that assignments inside them are skipped. */
const ASSIGNMENT = /(?:#|\bdnl\b).*|(?<=^|[\s;])(\w+)=(?:"([^"\n]*)"|'([^'$\n]*)'|([^\s;]*))/dg;
const VARIABLE = /\$(\w+|\{\w+\})/;

/** Evaluates an argument with the shell variables that are set before it. Returns `undefined` if it uses none. */
export function shellText(text: string, argument: Range, m4: Quoting): Term | undefined {
  if (!VARIABLE.test(text.slice(argument.start, argument.end))) return undefined;
  const word: Quoting = {
    read: (raw: string, opening: string): string | undefined =>
      /[`"'\\]/.test(raw) ? undefined : m4.read(raw, opening),
    write: (wanted: string, opening: string): string =>
      /^[\w.+-]+$/.test(wanted) ? m4.write(wanted, opening) : refuse('the shell takes only a plain word here'),
  };
  const assignments = [...text.slice(0, argument.start).matchAll(ASSIGNMENT)].flatMap(({ 1: name, indices }) => {
    const [start = 0, end = 0] = indices?.slice(2).find(Boolean) ?? [];
    return name === undefined ? [] : { name, start, end };
  });
  const byName = groupBy(assignments, ({ name }) => name);

  const evaluate = (range: Range): Term => {
    const token = unquoted(text, range, word);
    if (!VARIABLE.test(token.raw)) return literal([token]);
    return interpolation(range, token.raw, VARIABLE, {
      fixed: (raw: string): string | undefined => word.read(raw, ''),
      variable(written: string): Term {
        const name = written.replace(/[{}]/g, '');
        return follow(name, range, byName.get(name) ?? []);
      },
    });
  };
  const follow = variableResolver(evaluate);
  return evaluate(argument);
}
