import { MAX_DEPTH } from '../errors.js';
import { closingQuote } from '../escape.js';
import { LazyOutline, type Outline, type Reading } from '../outline.js';
import { Literal, setKey, type Value } from '../value.js';

/** In a text of this length, JSON.parse can spend seconds on deep nesting that we would reject afterwards. */
const LARGE = 4_000_000;
/** Matches every number in a list or table. It may also match some numbers inside strings. */
const NUMBER = /[:,[]\s*(-?\d[\d.eE+-]*)(?=\s*[,\]}])/g;

/** Reads a text with JSON.parse, which is many times faster than the full parser. Returns `undefined` if that fails. */
export function readQuickly(text: string): Reading<Outline> | undefined {
  if (text.length > LARGE && mayBeTooDeep(text)) return undefined;
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    // The full parser finds the fault again, and can tell where it is.
    return undefined;
  }
  const data = asValue(parsed, text);
  return data === undefined ? undefined : { data, outline: (): Outline => outlineAt(text, skipSpace(text, 0)) };
}

/** Counts the open brackets and braces. The result is only a guess, because those inside strings are counted too. */
function mayBeTooDeep(text: string): boolean {
  let depth = 0;
  for (let index = 0; index < text.length && depth <= MAX_DEPTH; index++) {
    const code = text.charCodeAt(index);
    if (code === 0x5b || code === 0x7b) depth++;
    else if (code === 0x5d || code === 0x7d) depth--;
  }
  return depth > MAX_DEPTH;
}

/**
 * Gives each number back its text, such as `1.10`, which JSON.parse has lost. Returns `undefined` if the text of a
 * number is uncertain, or if the data is too deep.
 */
function asValue(parsed: unknown, text: string): Value | undefined {
  let literals: Map<number, Literal | undefined> | undefined;
  const convert = (value: unknown, depth: number): Value | undefined => {
    if (typeof value === 'number') {
      literals ??= literalsIn(text);
      return literals.get(value);
    }
    if (typeof value !== 'object' || value === null) return value as Value;
    if (depth > MAX_DEPTH) return undefined;
    if (Array.isArray(value)) {
      const entries = value.map((entry) => convert(entry, depth + 1));
      return entries.includes(undefined) ? undefined : (entries as Value[]);
    }
    const container = value as Record<string, Value>;
    for (const key in container) {
      const old = container[key];
      const part = typeof old === 'string' ? old : convert(old, depth + 1);
      if (part === undefined) return undefined;
      if (part !== old) setKey(container, key, part);
    }
    return container;
  };
  return convert(parsed, 1);
}

/**
 * The text of each number. It is `undefined` for a number that is written in several ways, such as `1.1` and `1.10`.
 */
function literalsIn(text: string): Map<number, Literal | undefined> {
  const literals = new Map<number, Literal | undefined>();
  for (const [, source = ''] of text.matchAll(NUMBER)) {
    const number = Number(source);
    const isOnlyNotation = !literals.has(number) || literals.get(number)?.source === source;
    literals.set(number, isOnlyNotation ? new Literal(source) : undefined);
  }
  return literals;
}

// The functions below rely on the text being valid JSON.

function outlineAt(text: string, start: number, keyStart?: number): Outline {
  return new LazyOutline(start, keyStart, () => partsAt(text, start));
}

function partsAt(text: string, start: number): Outline['parts'] {
  const isTable = text[start] === '{';
  if (!isTable && text[start] !== '[') return undefined;
  const parts = new Map<string | number, Outline>();
  for (let at = skipSpace(text, start + 1); text[at] !== '}' && text[at] !== ']'; ) {
    if (isTable) {
      const keyEnd = closingQuote(text, at) + 1;
      const valueStart = skipSpace(text, text.indexOf(':', keyEnd) + 1);
      parts.set(JSON.parse(text.slice(at, keyEnd)), outlineAt(text, valueStart, at));
    } else parts.set(parts.size, outlineAt(text, at));
    at = entryEnd(text, at);
    if (text[at] === ',') at = skipSpace(text, at + 1);
  }
  return parts;
}

/** The offset of the comma or closing bracket after the entry that starts at `start`. */
function entryEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; ; at++) {
    const character = text[at];
    if (character === '"') at = closingQuote(text, at);
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}' ? depth-- === 0 : character === ',' && depth === 0) return at;
  }
}

function skipSpace(text: string, start: number): number {
  let at = start;
  while (text.charCodeAt(at) <= 0x20) at++;
  return at;
}
