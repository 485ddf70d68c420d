import type { Place } from '../diagnostics/diagnostic.js';
import type { Path } from '../documents/value.js';
import { isList, tableAt, valueAt } from '../documents/value.js';
import { hyphenated, underscored } from '../model/project.js';
import type { InputFile } from './discover.js';

/** Converts a path of the schema to a path in the file, which may have a prefix, and `-` in place of `_`. */
export function pathInFile({ draft, prefix }: InputFile, path: Path): Path {
  const steps = [...prefix];
  for (const step of path) {
    const parent = valueAt(draft.document.data, steps);
    const keys = Object.keys(tableAt(parent));
    if (typeof step === 'string')
      steps.push(
        keys.find((key) => key === step || underscored(key) === step) ?? (/[./]/.test(step) ? step : hyphenated(step)),
      );
    // A single text may stand for a list of one.
    else if (isList(parent)) steps.push(step);
  }
  return steps;
}

export function placeIn(file: InputFile, path: Path): Place {
  return file.draft.locate(file.draft.document.offsetOf(pathInFile(file, path)));
}
