import { textAt, type Value } from '../../documents/value.js';
import type { Project } from '../../model/project.js';
import { isWritable, remove } from '../../rows/slot.js';
import type { Row, TargetFile } from '../../rows/target.js';

/** A row for a key that says `software` or `dataset`. `software` is the default, so it is not read into an input. */
export function typeRow(key: string, keyOrder: readonly string[]): Row {
  return {
    field: 'type',
    read: (data: Value): Project => (textAt(data, [key]) === 'dataset' ? { type: 'dataset' } : {}),
    sync(file: TargetFile): void {
      const { type } = file.project;
      if (type === undefined || !isWritable(file, 'type', [key])) return;
      if (type === '') remove(file, [key]);
      else file.write({ path: [key], value: type, keyOrder });
    },
  };
}
