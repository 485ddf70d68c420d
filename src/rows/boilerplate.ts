import { type Value, valueAt } from '../documents/value.js';
import type { Project } from '../model/project.js';
import { isBlank } from './slot.js';
import type { Row, TargetFile } from './target.js';

/** A row for a key that the format needs but no input states. It is written if it is missing or outdated. */
export function boilerplate(
  key: string,
  value: Value,
  keyOrder: readonly string[],
  isOutdated?: (found: Value) => boolean,
): Row {
  return {
    field: key,
    read: (): Project => ({}),
    sync(file: TargetFile): void {
      const found = valueAt(file.data, [key]);
      if (isBlank(found) || isOutdated?.(found)) file.write({ path: [key], value, keyOrder });
    },
  };
}
