// An input is edited by claims, as every other file is. So it keeps its comments and its layout, it is written in the
// same transaction as the synced files, and whatever is planned afterwards sees the new values.

import { fail } from '../diagnostics/diagnostic.js';
import type { Edit } from '../documents/document.js';
import { isTable, type Path, type Value, valueAt } from '../documents/value.js';
import { wantedData } from '../drafts/claims.js';
import type { Claim } from '../drafts/draft.js';
import type { InputFile } from '../input/discover.js';
import { pathInFile, placeIn } from '../input/places.js';

/** The value at a path of the input, such as `['config', 'extra']`, with the edits of this run so far. */
export function statedAt(file: InputFile, path: Path): Value | undefined {
  return valueAt(wantedData(file.draft), pathInFile(file, path));
}

/**
 * Claims a value at a path of the input. It replaces an earlier edit of the same path in this run, so the `origins` of
 * a list count in the list that `statedAt` gives.
 */
export function claimInInput(file: InputFile, edit: Edit & Pick<Claim, 'field' | 'details' | 'staleComment'>): void {
  const { claims, document } = file.draft;
  const [section = 'project'] = edit.path;
  const parent = valueAt(document.data, pathInFile(file, [section]));
  if (parent !== undefined && !isTable(parent)) {
    fail('invalid-value', `\`${section}\` must be a table.`, `Correct ${file.draft.name}.`, placeIn(file, [section]));
  }

  const path = pathInFile(file, edit.path);
  const index = claims.findIndex((claim) => claim.path.join('\n') === path.join('\n'));
  const [earlier] = index < 0 ? [] : claims.splice(index, 1);
  const origins = earlier ? edit.origins?.map((origin) => earlier.origins?.[origin ?? -1]) : edit.origins;
  const details = edit.details && [...(earlier?.details ?? []), ...edit.details];
  claims.push({ ...edit, path, origins, details, source: 'the command line' });
}
