// Decides which places need a pattern. The planner is asked what a new version would change, so that no rule of a
// target or a follower is repeated here.

import { join } from 'node:path';
import { hasErrors } from '../../diagnostics/diagnostic.js';
import { printTomlValue } from '../../documents/toml/print.js';
import { toml } from '../../documents/toml/syntax.js';
import { forkStore, open } from '../../drafts/store.js';
import { groupBy } from '../../group-by.js';
import { splitNumbers } from '../../model/versions/parts.js';
import type { SyncPlan } from '../../sync/plan.js';
import { planSync } from '../../sync/sync.js';
import type { Places, Search } from './evidence.js';
import type { Mention } from './mentions.js';
import { type PatternPlace, toEntries, withPatterns } from './patterns.js';
import type { PackageFile } from './survey.js';

/** The places that only a pattern can reach. `pointed` is the file, if any, that `version_from` reaches by itself. */
export function placesForPatterns(search: Search, { packages, files }: Places, pointed?: string): PatternPlace[] {
  const { own, members, nested, names } = search.survey;
  const packageFiles = new Set([...own, ...members, ...nested].map(({ file }) => file));
  const citations = own.filter(({ target }) => target.kind === 'citation');
  const synced = [...new Set([...packages, ...citations])].filter(({ pointer }) => !pointer);
  const reached = files.some(({ file }) => packageFiles.has(file)) ? reachedLines(search, synced) : undefined;
  const pointedStarts = packages.flatMap(({ pointer }) => (pointer && pointer.file === pointed ? pointer.starts : []));
  const needsPattern = (file: string, { line, start }: Mention): boolean => {
    if (file === pointed && pointedStarts.includes(start)) return false;
    return reached ? !reached.has(`${file}:${line}`) : !packageFiles.has(file);
  };
  const places = files.flatMap((found) =>
    withPatterns({ ...found, mentions: found.mentions.filter((mention) => needsPattern(found.file, mention)) }, names),
  );

  // History also vouches for what was raised by mistake, such as `cff-version`. A plan refuses to change that.
  const isAccepted = (some: PatternPlace[]): boolean => !hasErrors(planRelease(search, synced, some).diagnostics);
  const inTargets = places.filter(({ file }) => packageFiles.has(file));
  const accepted =
    inTargets.length === 0 || isAccepted(inTargets)
      ? inTargets
      : [...groupBy(inTargets, ({ file }) => file).values()].filter(isAccepted).flat();
  return [...accepted, ...places.filter(({ file }) => !packageFiles.has(file))];
}

/** The lines, as `file:line`, that a release changes without a pattern. It is `undefined` if no plan can be made. */
function reachedLines(search: Search, synced: readonly PackageFile[]): Set<string> | undefined {
  if (synced.length === 0) return new Set();
  const { files, diagnostics } = planRelease(search, synced, []);
  if (hasErrors(diagnostics)) return undefined;
  return new Set(files.flatMap(({ path, changes }) => changes.map(({ line }) => `${path}:${line}`)));
}

/** Plans the next major release of a project whose targets are `synced`, and whose patterns reach `places`. */
function planRelease(
  { survey, version }: Search,
  synced: readonly PackageFile[],
  places: readonly PatternPlace[],
): SyncPlan {
  const { targets } = survey;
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

  const store = forkStore(survey.store);
  const input = join(store.cwd, 'somesy.toml');
  store.drafts.delete(input);
  const draft = open(store, input, toml, { text, always: true });
  return planSync({ store, targets, overrides: {}, file: { draft, prefix: [] }, purpose: 'trial' });
}
