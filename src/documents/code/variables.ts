import type { Range } from '../layout/source.js';
import { computed, concatenation, type Term } from './terms.js';

/** No real build file has a longer chain of variables, and an endless chain would overflow the stack. */
const MAX_CHAIN = 50;
const MAX_DEFINITIONS = 100;

/** Gives the value of a variable where it is used. `definitions` are all the statements that may set it. */
type ResolveVariable<Definition> = (name: string, use: Range, definitions: readonly Definition[]) => Term;

/** Makes a function that resolves variables. A variable that is set only once has the value of that definition. */
export function variableResolver<Definition>(evaluate: (definition: Definition) => Term): ResolveVariable<Definition> {
  const known = new Map<Definition, Term | undefined>();
  let depth = 0;
  const termOf = (definition: Definition): Term | undefined => {
    if (known.has(definition) || depth >= MAX_CHAIN) return known.get(definition);
    // This entry stops the recursion if a definition refers to itself.
    known.set(definition, undefined);
    depth++;
    known.set(definition, evaluate(definition));
    depth--;
    return known.get(definition);
  };
  return (name: string, use: Range, definitions: readonly Definition[]): Term => {
    const terms = definitions.slice(0, MAX_DEFINITIONS).flatMap((definition) => termOf(definition) ?? []);
    if (definitions.length > 1) return { ...computed(use, terms), doubt: `\`${name}\` is set more than once` };
    return terms[0] ?? computed(use);
  };
}

/**
 * The term for a text with variables in it, such as `"v${version}"`. `hole` matches a variable, and has its name as the
 * only group. `read.fixed` reads the text between the variables.
 */
export function interpolation(
  range: Range,
  raw: string,
  hole: RegExp,
  read: { fixed(raw: string): string | undefined; variable(name: string): Term },
): Term {
  const parts = raw
    .split(hole)
    .map((piece, index) => (index % 2 === 1 ? read.variable(piece) : (read.fixed(piece) ?? computed(range, [piece]))));
  return concatenation(range, parts);
}
