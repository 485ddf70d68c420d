import { refuse } from '../errors.js';
import type { Range, Splice } from '../layout/source.js';
import { textAt, type Value } from '../value.js';
import type { Quoting, StringToken } from './scan.js';
import { rangeOf } from './tokens.js';

/** The value that a piece of code stands for, as far as that is clear without running it. */
export type Term = TextTerm | ListTerm | TableTerm | ComputedTerm;

/** A text that can be changed. Its range is that of its literal, which may be in the definition of a variable. */
export interface TextTerm extends Range {
  readonly kind: 'text';
  readonly value: string;
  /** The start offsets of the literals that `write` changes. */
  readonly literals: readonly number[];
  /** The ranges where the value appears exactly, without escapes. The list may be empty. */
  readonly verbatim: readonly Range[];
  /** Makes the splices for a new value. If the place cannot hold it, this refuses with a clause that says why. */
  write(value: string, text: string): Splice[];
  /** Writes a list in place of the text. Only a place that takes either has this, such as `email` in a gemspec. */
  writeList?(values: readonly string[]): Splice[];
}

export interface ListTerm extends Range {
  readonly kind: 'list';
  /** The range of an item is its place in the list. */
  readonly items: readonly (Range & { readonly term: Term })[];
  /** The fewest items that the list may have. For example, `("a")` is not a tuple in Python. */
  readonly least: number;
  /** What stands between two items. Ruby's `%w[a b]` has no commas. */
  readonly comma: ',' | '';
  /** A global pattern for the comments that may stand between the items. */
  readonly comment: RegExp | undefined;
  /** Writes a new item. `indent` is the indentation of the line on which it starts. */
  print(value: Value, indent: string): string;
}

export interface TableTerm extends Range {
  readonly kind: 'table';
  readonly entries: ReadonlyMap<string, Term>;
}

/** A value that the code computes. It is never changed. */
export interface ComputedTerm extends Range {
  readonly kind: 'computed';
  /** The result, if that is certain. */
  readonly value?: string | undefined;
  /** The literals that it is computed from. */
  readonly texts: readonly string[];
  /** A clause that says why the value is left alone, if it looks as if it could be changed. */
  readonly doubt?: string | undefined;
  /** The places in other files where the value may be defined. */
  readonly origins?: readonly Origin[] | undefined;
}

/** A variable in another file. Without a name, it means the whole content of that file. */
export interface Origin {
  readonly file: string;
  readonly name?: string | undefined;
}

/** Variables that are built from each other could double a text on each line, so the length is limited. */
const MAX_COMPUTED_LENGTH = 10_000;
const MAX_TEXTS = 100;

export function computed({ start, end }: Range, parts: readonly (Term | string)[] = []): ComputedTerm {
  const texts = parts.flatMap((part) => (typeof part === 'string' ? part : textsOf(part)));
  const inner = parts.filter((part) => typeof part !== 'string' && part.kind === 'computed');
  const origins = [...new Set(inner.flatMap((part) => part.origins ?? []))].slice(0, MAX_TEXTS);
  return { kind: 'computed', start, end, texts: [...new Set(texts)].slice(0, MAX_TEXTS), origins };
}

function textsOf(term: Term): readonly string[] {
  if (term.kind === 'computed') return term.value === undefined ? term.texts : [term.value];
  return term.kind === 'text' ? [term.value] : [];
}

/** The text that a term certainly stands for. */
export function certainText(term: Term | undefined): string | undefined {
  return term?.kind === 'text' || term?.kind === 'computed' ? term.value : undefined;
}

/** Marks a term as only read. It then does not stop another value from changing a variable that both use. */
export function readOnlyTerm(term: Term): ComputedTerm {
  return { ...computed(term), value: certainText(term) };
}

/** Treats a range of text without quotes as a literal. */
export function unquoted(text: string, { start, end }: Range, quoting: Quoting): StringToken {
  return { kind: 'string', text: '', raw: text.slice(start, end), quoting, start, end };
}

/** The term for one string literal, or for several adjacent ones that form one text. */
export function literal(tokens: readonly StringToken[]): Term {
  const pieces = tokens.flatMap(({ quoting, raw, text }) => quoting.read(raw, text) ?? []);
  const [first] = tokens;
  if (!first || pieces.length < tokens.length) {
    const raws = tokens.map(({ raw }) => raw);
    return computed(rangeOf(tokens), raws);
  }
  const value = pieces.join('');
  const start = first.start + first.text.length;
  return {
    kind: 'text',
    ...rangeOf(tokens),
    value,
    literals: [first.start],
    verbatim: tokens.length === 1 && first.raw === value ? [{ start, end: start + value.length }] : [],
    write: (wanted: string, text: string): Splice[] => rewritePieces(tokens, pieces, wanted, text),
  };
}

/**
 * Rewrites adjacent literals. Those at the start and end that are still correct stay, and so do the comments between
 * them. The others become one literal.
 */
function rewritePieces(tokens: readonly StringToken[], pieces: string[], wanted: string, text: string): Splice[] {
  let [first, last, rest] = [0, tokens.length - 1, wanted];
  while (first < last && rest.startsWith(pieces[first] ?? '')) rest = rest.slice(pieces[first++]?.length);
  while (first < last && rest.endsWith(pieces[last] ?? '')) {
    rest = rest.slice(0, rest.length - (pieces[last--]?.length ?? 0));
  }
  return tokens.slice(first, last + 1).map(({ start, end, quoting, text: opening }, index): Splice => {
    if (index === 0 && (rest !== '' || first === 0)) return { start, end, text: quoting.write(rest, opening) };
    const previous = tokens[first + index - 1]?.end ?? start;
    // A backslash between two pieces only continues the line, so it goes with the second.
    return { start: /^[\s\\]*$/.test(text.slice(previous, start)) ? previous : start, end, text: '' };
  });
}

export const ONLY_LITERALS = 'in code, only the literals that are there are changed';

/** A list of texts in brackets, with commas and `#` comments. `write` makes the literal for a new item. */
export function list(brackets: Range, items: ListTerm['items'], write: (text: string) => string, least = 0): Term {
  const terms = items.map(({ term }) => term);
  if (terms.some(({ kind }) => kind !== 'text')) return computed(brackets, terms);
  const print = (value: Value): string => write(textAt(value) ?? refuse(ONLY_LITERALS));
  const { start, end } = brackets;
  return { kind: 'list', start, end, items, least, comma: ',', comment: /#[^\r\n]*/g, print };
}

/** The term, which is now only read. `doubt` is a clause that says why it is not changed. */
export function leftAlone(term: Term, doubt: string): ComputedTerm {
  return { ...readOnlyTerm(term), doubt };
}

export function table({ start, end }: Range, entries: Iterable<readonly [string, Term | undefined]>): TableTerm {
  const present = [...entries].flatMap(([key, term]): [string, Term][] => (term ? [[key, term]] : []));
  return { kind: 'table', start, end, entries: new Map(present) };
}

/**
 * The term for parts that are joined. It can be changed only if it is a version made of numbers: `MAJOR.MINOR.PATCH`.
 */
export function concatenation(range: Range, all: readonly (Term | string)[]): Term {
  const parts = all.filter((part) => part !== '');
  const [first] = parts;
  if (parts.length === 1 && typeof first === 'object') return first;
  const texts = parts.map((part) => (typeof part === 'string' ? part : certainText(part)));
  const length = texts.reduce((sum, text) => sum + (text?.length ?? Number.POSITIVE_INFINITY), 0);
  if (length > MAX_COMPUTED_LENGTH) return computed(range, parts);

  const value = texts.join('');
  const numbers = parts.filter((part) => typeof part === 'object' && part.kind === 'text');
  const literals = numbers.flatMap((number) => number.literals);
  const isVersion = /^\d+(?:\.\d+)+$/.test(value) && numbers.map((number) => number.value).join('.') === value;
  if (!isVersion || numbers.length !== value.split('.').length || new Set(literals).size < literals.length) {
    return { ...computed(range, parts), value, doubt: 'the file puts it together from parts' };
  }
  const write = (wanted: string, text: string): Splice[] => {
    const wantedNumbers = wanted.split('.');
    if (wantedNumbers.length !== numbers.length || /[^\d.]/.test(wanted)) {
      refuse(`the file puts it together from ${numbers.length} numbers`);
    }
    return numbers.flatMap((number, index) => number.write(wantedNumbers[index] ?? '', text));
  };
  return { kind: 'text', ...rangeOf(numbers.slice(0, 1)), value, literals, verbatim: [], write };
}

/** The term for one value that is stated in several places, such as in both branches of a condition. */
export function agreeing(all: readonly Term[]): Term | undefined {
  const terms = [...new Set(all)];
  const [first] = terms;
  if (!first || terms.length === 1) return first;
  const texts = terms.filter((term) => term.kind === 'text').filter(({ value }) => value === certainText(first));
  const literals = texts.flatMap((term) => term.literals);
  if (first.kind !== 'text' || texts.length < terms.length || new Set(literals).size < literals.length) {
    return { ...computed(first, terms), doubt: 'the file sets it more than once' };
  }
  return {
    ...first,
    literals,
    verbatim: texts.every(({ verbatim }) => verbatim.length > 0) ? texts.flatMap(({ verbatim }) => verbatim) : [],
    write: (value: string, text: string): Splice[] => texts.flatMap((term) => term.write(value, text)),
  };
}

/** Restricts the texts that may be written to a term. For a text that may not, `limit` gives a clause that says why. */
export function withWriteLimit(term: Term, limit: (value: string) => string | undefined): Term {
  if (term.kind !== 'text') return term;
  return {
    ...term,
    write(value: string, text: string): Splice[] {
      const reason = limit(value);
      return reason === undefined ? term.write(value, text) : refuse(reason);
    },
  };
}

/** Reads and writes a number without quotes, such as a part of a version. */
export const INTEGER: Quoting = {
  read: (raw: string): string => raw,
  write: (text: string): string =>
    /^(?:0|[1-9]\d*)$/.test(text) ? text : refuse('the file has a number in its place'),
};
