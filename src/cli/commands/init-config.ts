import { join } from 'node:path';
import { fail } from '../../diagnostics/diagnostic.js';
import { kindOf } from '../../drafts/store.js';
import { configure, type TargetChoice } from '../../init/config.js';
import { loadRoot } from '../../input/packages.js';
import { isOff, pathKey } from '../../input/settings.js';
import type { Target } from '../../rows/target.js';
import { planClaims } from '../../sync/plan.js';
import { askMany, askText } from '../ask.js';
import type { Call } from '../command.js';
import { carryOut, withRun } from '../run.js';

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
  const pathsOf = (target: Target): string[] => [config[pathKey(config, target)] ?? []].flat();
  const option = (target: Target): { value: string; label: string } => {
    const isThere =
      target.template !== undefined ||
      (target.file !== undefined && kindOf(store, join(folder, target.file)) === 'file');
    const note = pathsOf(target).join(', ') || (isThere ? '' : 'not found');
    return { value: target.id, label: note ? `${target.title} (${note})` : target.title };
  };

  const wasOn = targets.filter((target) => !isOff(config, target)).map(({ id }) => id);
  const on = await askMany('Which files may somesy sync? Space selects, Enter goes on.', targets.map(option), wasOn);
  if (on.length === 0) fail('no-targets', 'Every target would be switched off.', 'Leave at least one of them on.');
  const moved = await askMany(
    'For which do you want to set the path?',
    targets.filter(({ id }) => on.includes(id)).map(option),
    [],
  );

  const choices: TargetChoice[] = [];
  for (const target of targets) {
    const question = `Where is ${target.title}? Separate several paths with commas.`;
    const answer = moved.includes(target.id)
      ? await askText(question, () => undefined, pathsOf(target).join(', ') || target.file)
      : undefined;
    choices.push({ target, isOn: on.includes(target.id), paths: answer?.split(/\s*,\s*/).filter(Boolean) });
  }
  configure(file, config, choices);
  return carryOut(call, planClaims(store, [file.draft]));
}
