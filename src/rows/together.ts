import type { Edit } from '../documents/document.js';
import { type Path, sameValue, textAt, type Value, valueAt } from '../documents/value.js';
import type { Detail } from '../drafts/draft.js';
import type { Project } from '../model/project.js';
import { readOnly } from './rules.js';
import type { Row, TargetFile } from './target.js';
import { withView } from './view.js';

/**
 * One value in the file that holds the texts of several rows, such as the `URL` of R. The path of each row is one key.
 */
export interface SharedValue {
  /** The name of the row that writes the shared value. */
  readonly field: string;
  readonly path: Path;
  readonly keyOrder: readonly string[];
  /** Turns the shared value into the table that the rows see. */
  decode(data: Value, project: Project): Value;
  /** Makes the new shared value from the changed keys of that table. `undefined` means that a key is removed. */
  encode(changes: ReadonlyMap<string, string | undefined>, file: TargetFile): Value | undefined;
}

/**
 * Combines rows that share one value. A place can have only one claim, so an added row writes for all of them. Each row
 * is still read, skipped and reported by itself.
 */
export function sharedValueRows({ field, path, keyOrder, decode, encode }: SharedValue, parts: readonly Row[]): Row[] {
  const sync = (file: TargetFile): void => {
    const data = decode(file.data, file.project);
    const changes = new Map<string, string | undefined>();
    const details: Detail[] = [];
    for (const part of parts.filter((row) => !file.skips(row.field))) {
      const write = ({ path: key, value: to }: Edit): void => {
        const from = valueAt(data, key);
        if (sameValue(from, to)) return;
        changes.set(key.join(), textAt(to));
        details.push({ field: part.field, path, from, to });
      };
      withView({ path }, part).sync({ ...file, data, write });
    }
    if (changes.size > 0) file.write({ path, value: encode(changes, file), keyOrder }, details);
  };
  return [...parts.map((part) => readOnly(withView({ decode }, part))), { field, read: (): Project => ({}), sync }];
}
