import type { Range } from '../layout/source.js';
import { computed, concatenation, type Term } from './terms.js';

/** No build file chains more variables than this, and the stack would not bear an endless chain. */
const MAX_CHAIN = 50;
const MAX_DEFINITIONS = 100;

/** What a variable stands for where it is used, given all that may set it. */
type Follow<Definition> = (name: string, use: Range, definitions: readonly Definition[]) => Term;

/** A variable that is set once stands for its definition. Each definition is evaluated once. */
export function follower<Definition>(evaluate: (definition: Definition) => Term): Follow<Definition> {
  const known = new Map<Definition, Term | undefined>();
  let depth = 0;
  const termOf = (definition: Definition): Term | undefined => {
    if (known.has(definition) || depth >= MAX_CHAIN) return known.get(definition);
    // A definition that needs itself finds nothing.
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

/** A text with holes for variables. The one group of `hole` is what `variable` gets, and `fixed` reads the rest. */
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
