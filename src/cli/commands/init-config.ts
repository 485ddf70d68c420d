import { fail } from '../../diagnostics/diagnostic.js';
import type { Store } from '../../drafts/store.js';
import { setConfig, setPaths } from '../../edit/config.js';
import { relativePath } from '../../files/paths.js';
import { findTargetFiles } from '../../init/harvest.js';
import type { ConfigTable } from '../../input/config-schema.js';
import { loadRoot } from '../../input/packages.js';
import { isOff, pathKey } from '../../input/settings.js';
import type { Target } from '../../rows/target.js';
import { planClaims } from '../../sync/plan.js';
import { askMany, askText } from '../ask.js';
import type { Call } from '../command.js';
import { carryOutWithoutSync, withRun } from '../run.js';

/** A target as the questions offer it. */
interface Offer {
  readonly target: Target;
  readonly value: string;
  readonly label: string;
  /** The paths that `config` names, or else those that were found. */
  readonly paths: readonly string[];
  /** The list starts with the files that exist, and goes on with those that a sync creates. */
  readonly rank: number;
}

export async function runInitConfig(call: Call): Promise<number> {
  const started = withRun(call, (found) => found);
  const { store, file, targets } = started;
  if (!call.terminal.isInteractive()) {
    fail(
      'usage',
      '`init config` asks questions, so it needs a terminal.',
      `Edit the config table of ${file.draft.name} instead.`,
    );
  }
  const { config, folder } = loadRoot(started, file);
  const offers = targets.map((target) => offerOf(store, config, folder, target)).toSorted((a, b) => a.rank - b.rank);

  const wasOn = targets.filter((target) => !isOff(config, target)).map(({ id }) => id);
  const on = await askMany('Which files may somesy sync? Space selects, Enter goes on.', offers, wasOn);
  if (on.length === 0) fail('no-targets', 'Every target would be switched off.', 'Leave at least one of them on.');
  const moved = await askMany(
    'For which do you want to set the path?',
    offers.filter(({ value }) => on.includes(value)),
    [],
  );

  for (const { target, paths } of offers) {
    const isOn = on.includes(target.id);
    if (isOn === isOff(config, target)) setConfig(file, `no_sync_${target.id}`, !isOn);
    if (!moved.includes(target.id)) continue;
    const question = `Where is ${target.title}? Separate several paths with commas.`;
    const answer = await askText(question, () => undefined, paths.join(', ') || target.file);
    setPaths(file, config, target, answer.split(/\s*,\s*/).filter(Boolean));
  }
  return carryOutWithoutSync(call, planClaims(store, [file.draft]));
}

function offerOf(store: Store, config: ConfigTable, folder: string, target: Target): Offer {
  const named = [config[pathKey(config, target)] ?? []].flat();
  const paths =
    named.length > 0 ? named : findTargetFiles(store, target, folder).map((path) => relativePath(folder, path));
  const offer = (rank: number, note?: string): Offer => {
    const label = note ? `${target.title} (${note})` : target.title;
    return { target, value: target.id, label, paths, rank };
  };
  if (named.length > 0) return offer(0, named.join(', '));
  if (paths.length === 0) return target.template === undefined ? offer(2, 'not found') : offer(1, 'a sync creates it');
  return paths.join() === target.file ? offer(0) : offer(0, `found ${paths.join(', ')}; synced once its path is set`);
}
