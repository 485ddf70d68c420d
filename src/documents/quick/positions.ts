import { TextError } from '../../diagnostics/text-error.js';
import { LazyOutline, type Outline, type Reading } from '../outline.js';
import { type Value, valueAt } from '../value.js';

type Note = readonly [step: string | number, start: number, keyStart: number | undefined];

/** Records the offsets at which a quick reader has found the entries of each list and table. */
export class Positions {
  rootStart = 0;
  private readonly notes = new Map<Value | undefined, Note[]>();

  note(container: Value, ...note: Note): void {
    const notes = this.notes.get(container);
    if (notes) notes.push(note);
    else this.notes.set(container, [note]);
  }

  outlineOf(value: Value | undefined, start = this.rootStart, keyStart?: number): Outline {
    return new LazyOutline(start, keyStart, () => {
      const parts = new Map<string | number, Outline>();
      for (const [step, partStart, partKeyStart] of this.notes.get(value) ?? []) {
        parts.set(step, this.outlineOf(valueAt(value, [step]), partStart, partKeyStart));
      }
      return parts;
    });
  }
}

/** Runs a quick reader, and runs it again to record positions if one is needed. Returns `undefined` if it gives up. */
export function quickReading(read: (positions?: Positions) => Value): Reading<Outline> | undefined {
  const outline = (): Outline => {
    const positions = new Positions();
    return positions.outlineOf(read(positions));
  };
  try {
    return { data: read(), outline };
  } catch (cause) {
    if (cause instanceof TextError) return undefined;
    throw cause;
  }
}
