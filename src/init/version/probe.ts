// The planner is asked what a new version would do, so that no rule of a target or follower is repeated here.

import { join } from 'node:path';
import { hasErrors } from '../../diagnostics/diagnostic.js';
import { printTomlValue } from '../../documents/toml/print.js';
import { toml } from '../../documents/toml/syntax.js';
import { createStore, open } from '../../drafts/store.js';
import { groupBy } from '../../group-by.js';
import { splitNumbers } from '../../model/versions/parts.js';
import type { SyncPlan } from '../../sync/plan.js';
import { planSync } from '../../sync/sync.js';
import { toEntries } from './entries.js';
import type { PackageFile } from './packages.js';
import type { PatternPlace } from './patterns.js';
import type { Survey } from './survey.js';

/** The next major release of a project in which `synced` are the targets. */
interface Probe {
  readonly survey: Survey;
  readonly version: string;
  readonly synced: readonly PackageFile[];
}

/** The lines, as `file:line`, that need no pattern. Nothing if no plan can be made. */
export function reachedLines(probe: Probe): Set<string> | undefined {
  if (probe.synced.length === 0) return new Set();
  const { files, diagnostics } = planRelease(probe, []);
  if (hasErrors(diagnostics)) return undefined;
  return new Set(files.flatMap(({ path, changes }) => changes.map(({ line }) => `${path}:${line}`)));
}

/** The places that a release can change. History also has what was raised by mistake, such as a schema's version. */
export function acceptedPlaces(probe: Probe, places: readonly PatternPlace[]): readonly PatternPlace[] {
  const isAccepted = (some: readonly PatternPlace[]): boolean => !hasErrors(planRelease(probe, some).diagnostics);
  if (places.length === 0 || isAccepted(places)) return places;
  return [...groupBy(places, ({ file }) => file).values()].filter(isAccepted).flat();
}

function planRelease({ survey, version, synced }: Probe, places: readonly PatternPlace[]): SyncPlan {
  const {
    store: { tree, cwd },
    targets,
  } = survey;
  const filesById = groupBy(synced, ({ target }) => target.id);
  const keys = targets.map(({ id }) => {
    const files = filesById.get(id)?.map(({ file }) => file);
    return files ? `${id}_file = ${printTomlValue(files)}` : `no_sync_${id} = true`;
  });
  const extra = toEntries(places).map(
    ({ files, patterns }) =>
      `[[config.extra]]\nfile = ${printTomlValue([...files])}\npattern = ${printTomlValue([...patterns])}`,
  );
  const next = `${Number(splitNumbers(version).numbers[0] ?? 0) + 1}.0.0`;
  const text = ['[project]', `version = "${next}"`, '[config]', 'pass_validation = true', ...keys, ...extra].join('\n');

  const store = createStore(tree, cwd);
  const draft = open(store, join(cwd, 'somesy.toml'), toml, { text, always: true });
  return planSync({ store, targets, overrides: {}, file: { draft, prefix: [] } });
}
