import { type Value, valueAt } from '../documents/value.js';
import type { Project } from '../model/project.js';
import { isBlank } from './slot.js';
import type { Row, TargetFile } from './target.js';

/** A key that the format needs and no input states. It is added where the file lacks it or has an outdated value. */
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
