// Formats 1 and 2 of package-lock.json list packages by name, in `dependencies` tables that are nested like
// node_modules.

import { type Path, tableAt, textAt, type Value } from '../../../documents/value.js';
import type { Claim } from '../../../drafts/draft.js';
import type { Lock } from '../../../packaging/lock-file.js';
import { compareInEnglish, type Rename, renameKeys } from '../../../packaging/sorted-claims.js';
import { copyClaims, ownUpdates } from './copies.js';

const LAYOUT = { compare: compareInEnglish, isExact: true };

/** The claims for the `dependencies` of the entry at `parent`, at any depth. `members` are the renamed members. */
export function legacyClaims(lock: Lock, data: Value, members: readonly Rename[], parent: Path = []): Claim[] {
  const table = [...parent, 'dependencies'];
  const folderAt = (path: Path): string | undefined => /^file:(.*)/.exec(textAt(data, path) ?? '')?.[1];
  const claims = Object.keys(tableAt(data, table)).flatMap((name) => {
    const folder = folderAt([...table, name, 'version']);
    if (folder === undefined) return [];
    const owner = lock.packages.inFolder(lock.folder, folder);
    const requires = [...table, name, 'requires'];
    // The root of a workspace requires each member here, although its manifest names none of them.
    const implied = folder === '' ? members.filter(({ from }) => folderAt([...requires, from]) !== undefined) : [];
    const updates = ownUpdates(lock, owner).filter(({ dependency }) =>
      implied.every(({ leader }) => leader !== dependency.target),
    );
    return [
      ...renameKeys(data, requires, implied, copyClaims(data, requires, updates, LAYOUT), compareInEnglish),
      ...legacyClaims(lock, data, members, [...table, name]),
    ];
  });
  const linked = members.filter(({ from }) => folderAt([...table, from, 'version']) !== undefined);
  return renameKeys(data, table, linked, claims, compareInEnglish);
}
