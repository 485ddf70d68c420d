import { TextError } from '../../diagnostics/text-error.js';
import { defineSyntax, type Outline, type Reading } from '../define.js';
import type { ListPatch, Patch } from '../diff.js';
import type { Edit, Syntax } from '../document.js';
import { refuse } from '../errors.js';
import { arrangeBrackets, insideOf, type Spot } from '../layout/brackets.js';
import { entriesOf } from '../layout/entries.js';
import { Source, type Splice } from '../layout/source.js';
import { patchOf } from '../patch.js';
import { Indirect, isList, textsAt, type Value } from '../value.js';
import {
  type ComputedTerm,
  certainText,
  computed,
  type ListTerm,
  ONLY_LITERALS,
  type TableTerm,
  type Term,
  table,
} from './terms.js';

/** Finds the values that matter in a file of code. Throws a TextError if it does not understand the file. */
export type CodeReader = (text: string) => TableTerm;

/** A value in the data of a file of code that is never edited. */
export class Computed extends Indirect {
  constructor(readonly term: ComputedTerm) {
    // All computed values compare as equal. Their code may change when another value is edited, and the check of that
    // edit must not fail for that.
    super('computed');
  }
}

/**
 * The data of a file that is not understood has only this key. That is no error, because our readers are not full
 * parsers.
 */
export const UNREAD = 'unread';

interface Root extends Outline {
  readonly term: Term;
  readonly text: string;
}

const rootOfData = new WeakMap<object, Root>();

/** Defines the syntax of a file of code. Its literals can be changed, but no key can be added or removed. */
export function defineCode(name: string, reader: CodeReader): Syntax {
  return defineSyntax({
    name,
    read(text: string): Reading<Root> {
      const term = withoutSharing(readCode(reader, text, 'too-deep'));
      const root = { ...outlineOf(term), term, text };
      const data = dataOf(term);
      if (typeof data === 'object' && data) rootOfData.set(data, root);
      return { data, outline: (): Root => root };
    },
    splices: (source: Source, { term }: Root, patch: Patch): Splice[] => change(source, term, patch),
  });
}

/**
 * Runs `reader`. If it fails, the reason is returned under the key `UNREAD`. Only a fault with the code `fatal` is
 * thrown.
 */
export function readCode(reader: CodeReader, text: string, fatal?: TextError['code']): TableTerm {
  try {
    return reader(text);
  } catch (cause) {
    if (!(cause instanceof TextError) || cause.code === fatal) throw cause;
    const range = { start: cause.offset ?? 0, end: cause.offset ?? 0 };
    return table(range, [[UNREAD, { ...computed(range), doubt: cause.message }]]);
  }
}

/**
 * A clause that says why an edit cannot be made, or `undefined` if it can. `data` must be the data of a whole document.
 */
export function refusalOf(data: Value, edit: Edit): string | undefined {
  const root = typeof data === 'object' && data ? rootOfData.get(data) : undefined;
  try {
    const patch = patchOf(data, [edit]);
    if (root && patch) change(new Source(root.text), root.term, patch);
    return undefined;
  } catch (cause) {
    if (!(cause instanceof TextError)) throw cause;
    return cause.message;
  }
}

function literalsOf(term: Term): readonly number[] {
  if (term.kind === 'table') return [...term.entries.values()].flatMap(literalsOf);
  if (term.kind === 'list') return term.items.flatMap((item) => literalsOf(item.term));
  return term.kind === 'text' ? term.literals : [];
}

/** Marks values that share a literal as computed, because changing that literal for one would change the other too. */
function withoutSharing(root: Term): Term {
  const uses = new Map<number, number>();
  for (const start of literalsOf(root)) uses.set(start, (uses.get(start) ?? 0) + 1);
  const visit = (term: Term): Term => {
    if (term.kind === 'table') {
      return { ...term, entries: new Map([...term.entries].map(([key, part]) => [key, visit(part)])) };
    }
    if (literalsOf(term).every((start) => uses.get(start) === 1)) return term;
    return { ...computed(term, [term]), value: certainText(term), doubt: 'its variable is used for another value too' };
  };
  return visit(root);
}

function dataOf(term: Term): Value {
  if (term.kind === 'text') return term.value;
  if (term.kind === 'list') return term.items.map((item) => dataOf(item.term));
  if (term.kind === 'computed') return new Computed(term);
  return Object.fromEntries([...term.entries].map(([key, part]) => [key, dataOf(part)]));
}

function outlineOf(term: Term): Outline {
  if (term.kind === 'list') return { start: term.start, parts: new Map(term.items.entries()) };
  if (term.kind !== 'table') return term;
  return { start: term.start, parts: new Map([...term.entries].map(([key, part]) => [key, outlineOf(part)])) };
}

function change(source: Source, term: Term | undefined, patch: Patch): Splice[] {
  if (term?.kind === 'text' && typeof patch.value === 'string') return term.write(patch.value, source.text);
  if (term?.kind === 'text' && term.writeList && isList(patch.value)) return term.writeList(textsAt(patch.value));
  if (term?.kind === 'list' && patch.kind === 'list') return changeList(source, term, patch);
  if (term?.kind !== 'table' || patch.kind !== 'table' || patch.added.length + patch.removed.size > 0) {
    refuse(ONLY_LITERALS);
  }
  return [...patch.changed].flatMap(([key, part]) => change(source, term.entries.get(key), part));
}

function changeList(source: Source, list: ListTerm, patch: ListPatch): Splice[] {
  const { items, least, comma, comment, print } = list;
  if (patch.value.length < least) refuse(`the brackets in the file need at least ${least} items`);
  const entries = entriesOf(items, patch, {
    change: (item: ListTerm['items'][number], part: Patch): Splice[] => change(source, item.term, part),
    print: (_key: string | undefined, value: Value, _neighbour: unknown, { indent }: Spot): string =>
      print(value, indent),
  });
  const style = { comma, comment, space: ' ', unit: '    ', isListEntry: (): boolean => true };
  return arrangeBrackets(source, { ...style, inside: insideOf(list), items }, entries);
}
