import { defineSyntax, type Outline } from '../define.js';
import type { Patch } from '../diff.js';
import type { Syntax } from '../document.js';
import { refuse } from '../errors.js';
import type { Range, Source, Splice } from '../layout/source.js';
import { textAt } from '../value.js';

interface Found extends Outline {
  readonly parts: ReadonlyMap<number, Range>;
}

/**
 * A syntax whose data is the list of the ranges that `find` selects in any text. Rows can then claim each by its index.
 */
export function syntaxOfRanges(find: (text: string) => readonly Range[]): Syntax {
  return defineSyntax({
    name: 'the text of its pattern',
    read(text: string): { data: string[]; outline(): Found } {
      const ranges = find(text);
      return {
        data: ranges.map(({ start, end }) => text.slice(start, end)),
        outline: (): Found => ({ start: 0, parts: new Map(ranges.entries()) }),
      };
    },
    splices(_: Source, { parts }: Found, patch: Patch): Splice[] {
      if (patch.kind !== 'list') refuse('A pattern holds only texts.');
      return patch.entries.flatMap(({ value, patch: change }, index) => {
        const range = change && parts.get(index);
        return range ? { start: range.start, end: range.end, text: textAt(value) ?? '' } : [];
      });
    },
  });
}
