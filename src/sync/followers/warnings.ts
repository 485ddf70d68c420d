import { dirname } from 'node:path';
import { type Diagnostic, type Place, warning } from '../../diagnostics/diagnostic.js';
import { ancestors } from '../../files/paths.js';
import type { LocalPackage } from '../../packaging/graph.js';
import { type ProjectFiles, searchableText } from '../../packaging/project-files.js';

export function staleFollower(message: string, remedy: string, place: Place): Diagnostic {
  return warning('stale-follower', message, remedy, place);
}

/**
 * A broken follower is only a warning and does not stop the run, because the user has not asked for it to be synced.
 */
export function warnOfBrokenFile({ broken }: ProjectFiles, path: string, diagnostics: Diagnostic[]): void {
  for (const { message, remedy, file, line, column, excerpt } of broken?.get(path) ?? []) {
    const place = { file, line, column, excerpt };
    diagnostics.push(
      staleFollower(`This file may repeat a changed value, but it cannot be updated. ${message}`, remedy, place),
    );
  }
  broken?.delete(path);
}

/**
 * Templates and test data are often broken on purpose. So a file matters only if it lies above a changed package or
 * names it.
 */
export function warnOfBrokenFiles(
  files: ProjectFiles,
  changed: readonly LocalPackage[],
  diagnostics: Diagnostic[],
): void {
  const wordsIn = (text = ''): string[] =>
    text
      .toLowerCase()
      .replaceAll('_', '-')
      .match(/[\w@/.-]+/g) ?? [];
  const above = new Set(changed.flatMap(({ folder }) => ancestors(folder)));
  const names = new Set(changed.flatMap(({ name }) => wordsIn(name.before)));
  for (const path of [...(files.broken?.keys() ?? [])]) {
    const matters = above.has(dirname(path)) || wordsIn(searchableText(files, path)).some((word) => names.has(word));
    if (matters) warnOfBrokenFile(files, path, diagnostics);
  }
}
