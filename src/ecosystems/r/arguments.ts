import { type Argument, type Expression, replaceSpan } from './code.js';

// These functions edit the arguments of a call. Each takes the code that the call was parsed from, and returns new
// code.

/** Adds an argument after `previous`, or at the start. It gets a line of its own if its neighbour has one. */
export function insertArgument(code: string, call: Expression, previous: Argument | undefined, added: string): string {
  if (!previous) {
    const start = call.args[0]?.start ?? call.end - 1;
    return replaceSpan(code, { start, end: start }, call.args.length > 0 ? `${added}, ` : added);
  }
  const neighbour = call.args[call.args.indexOf(previous) + 1] ?? previous;
  const space = /\n[ \t]*$/.exec(code.slice(call.start, neighbour.start))?.[0] ?? ' ';
  return replaceSpan(code, { start: previous.end, end: previous.end }, `,${space}${added}`);
}

export function removeArgument(code: string, { args }: Expression, argument: Argument): string {
  const index = args.indexOf(argument);
  const [previous, following] = [args[index - 1], args[index + 1]];
  const span = previous
    ? { start: previous.end, end: argument.end }
    : { start: argument.start, end: following?.start ?? argument.end };
  return replaceSpan(code, span, '');
}

/** An element of a vector. `origin` is the index of the old element that it replaces. */
export interface Element {
  readonly code: string;
  readonly origin: number | undefined;
}

/** The text between two elements. */
interface Gap {
  readonly source: string;
  /** A comment at the end of the line of the previous element. */
  readonly note: string;
  /** The white space and comments before the next element. */
  readonly lead: string;
}

function gapsOf(code: string, { start, end, args }: Expression): Gap[] {
  return [...args, undefined].map((argument, index) => {
    const from = args[index - 1]?.end ?? code.indexOf('(', start) + 1;
    const source = code.slice(from, argument?.value?.start ?? end - 1);
    const bare = source.replace(/(#.*)|,/g, '$1');
    const note = (index > 0 && /^[ \t]*#.*/.exec(bare)?.[0]) || '';
    return { source, note, lead: bare.slice(note.length) };
  });
}

/** Replaces the elements of a vector. Old ones keep their comments, and new ones are aligned with the last. */
export function withElements(code: string, vector: Expression, elements: readonly Element[], indent: string): string {
  const gaps = gapsOf(code, vector);
  const count = vector.args.length;
  const spaceOf = (lead = ''): string => /\n[ \t]*$/.exec(lead)?.[0] ?? lead;
  const lineStart = code.lastIndexOf('\n', vector.start) + 1;
  // In the first line, the column depends on the name of the field, which is not a part of this code.
  const column = lineStart > 0 ? code.slice(lineStart, vector.args[0]?.start).replace(/\S/g, ' ') : indent;
  const lastSpace = spaceOf(gaps[count - 1]?.lead);
  const newLine = lastSpace.includes('\n') ? lastSpace : `\n${column}`;
  const usual = count > 1 ? lastSpace : newLine;

  const gapBefore = (position: number): string => {
    const isEnd = position === elements.length;
    const origin = isEnd ? count : elements[position]?.origin;
    const before = position === 0 ? -1 : elements[position - 1]?.origin;
    const own = origin === undefined ? undefined : gaps[origin];
    if (own && before !== undefined && origin === before + 1) return own.source;

    const note = before === undefined ? '' : (gaps[before + 1]?.note ?? '');
    const plain = position === 0 ? spaceOf(gaps[0]?.lead) : usual;
    const lead = own && (isEnd || own.lead.includes('#')) ? own.lead : plain;
    const comma = position > 0 && !isEnd ? ',' : '';
    return comma + note + (note && !lead.includes('\n') ? newLine : lead);
  };
  const inside = elements.map((element, position) => gapBefore(position) + element.code).join('');
  const span = { start: code.indexOf('(', vector.start) + 1, end: vector.end - 1 };
  return replaceSpan(code, span, inside + gapBefore(elements.length));
}
