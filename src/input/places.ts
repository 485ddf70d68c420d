import type { Place } from '../diagnostics/diagnostic.js';
import { isList, type Path, tableAt, type Value, valueAt } from '../documents/value.js';
import { hyphenated, underscored } from '../model/project.js';
import type { InputFile } from './discover.js';

/** Converts a path of the schema to a path in the file, which may have a prefix, and `-` in place of `_`. */
export function pathInFile({ draft, prefix }: InputFile, path: Path): Path {
  const steps = [...prefix];
  for (const step of path) {
    const parent = valueAt(draft.document.data, steps);
    // A single text may stand for a list of one, so an index counts only in a list.
    if (typeof step === 'string') steps.push(keyAsTyped(step, parent));
    else if (isList(parent)) steps.push(step);
  }
  return steps;
}

export function placeIn(file: InputFile, path: Path): Place {
  return file.draft.locate(file.draft.document.offsetOf(pathInFile(file, path)));
}

/** An input may write `given-names` or `given_names`. This is the form that `table` has, or else the usual one. */
export function keyAsTyped(key: string, table: Value | undefined): string {
  const typed = Object.keys(tableAt(table)).find((other) => other === key || underscored(other) === key);
  // A key of `skip` may be the path of a file, which has only one form.
  return typed ?? (/[./]/.test(key) ? key : hyphenated(key));
}
