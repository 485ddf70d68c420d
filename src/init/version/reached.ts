import { join } from 'node:path';
import { toml } from '../../documents/toml/syntax.js';
import { createStore, open } from '../../drafts/store.js';
import { groupBy } from '../../group-by.js';
import { splitNumbers } from '../../model/versions/parts.js';
import { planSync } from '../../sync/sync.js';
import type { PackageFile } from './packages.js';
import type { Survey } from './survey.js';

/**
 * The lines, as `file:line`, that a new version reaches without a pattern: through targets and their followers.
 * The planner is asked, so that no rule of theirs is repeated here. Nothing if it cannot make a plan.
 */
export function reachedLines(
  { store: { tree, cwd }, targets }: Survey,
  version: string,
  synced: readonly PackageFile[],
): Set<string> | undefined {
  const direct = synced.filter(({ pointer }) => !pointer);
  if (direct.length === 0) return new Set();
  const filesById = groupBy(direct, ({ target }) => target.id);
  const keys = targets.map(({ id }) => {
    const files = filesById.get(id)?.map(({ file }) => file);
    return files ? `${id}_file = ${JSON.stringify(files)}` : `no_sync_${id} = true`;
  });
  const next = `${Number(splitNumbers(version).numbers[0] ?? 0) + 1}.0.0`;
  const text = ['[project]', `version = "${next}"`, '[config]', 'pass_validation = true', ...keys].join('\n');

  const store = createStore(tree, cwd);
  const draft = open(store, join(cwd, 'somesy.toml'), toml, { text, always: true });
  const { files, diagnostics } = planSync({ store, targets, overrides: {}, file: { draft, prefix: [] } });
  if (diagnostics.some(({ severity }) => severity === 'error')) return undefined;
  return new Set(files.flatMap(({ path, changes }) => changes.map(({ line }) => `${path}:${line}`)));
}
