import { distance } from 'fastest-levenshtein';

/** Removes letter case and separators, which a comparison should ignore. */
function simplify(text: string): string {
  return text.toLowerCase().replace(/[-_ ]/g, '');
}

/** How many typing mistakes turn `meant` into `typed`. Returns `undefined` if there are too many for a suggestion. */
function slips(typed: string, meant: string): number | undefined {
  const edits = distance(typed, meant);
  const [short, long] = typed.length < meant.length ? [typed, meant] : [meant, typed];
  // A word that is only shortened or lengthened is a more likely mistake than its edit distance suggests.
  const isPart = meant.startsWith(typed) || (long.includes(short) && short.length * 2 > long.length);
  if (short.length > 2 && isPart) return edits / 3;
  const isSwap = edits === 2 && [...typed].sort().join() === [...meant].sort().join();
  const count = isSwap ? 1 : edits;
  return count * 3 <= long.length ? count : undefined;
}

/** The known word that is closest to a mistyped one, if any is close. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const typed = simplify(word.slice(0, 100));
  let best: string | undefined;
  let fewest = Number.POSITIVE_INFINITY;
  for (const candidate of known) {
    const count = slips(typed, simplify(candidate));
    if (count !== undefined && count < fewest) [best, fewest] = [candidate, count];
  }
  return best;
}

/** The remedy for an unknown word. It is "Did you mean …?" if a known word is close, and `otherwise` if none is. */
export function suggest(
  word: string,
  known: readonly string[],
  otherwise: string,
  show: (meant: string) => string = (meant: string): string => `\`${meant}\``,
): string {
  const meant = nearest(word, known);
  return meant === undefined ? otherwise : `Did you mean ${show(meant)}?`;
}
