import type { Value } from '../documents/value.js';
import type { ConfigTable } from '../input/config-schema.js';
import type { InputFile } from '../input/discover.js';
import { pathInFile } from '../input/places.js';
import { isOff, pathKey } from '../input/settings.js';
import type { Target } from '../rows/target.js';

export interface TargetChoice {
  readonly target: Target;
  readonly isOn: boolean;
  /** Nothing leaves the paths as they are, and an empty list goes back to the usual one. */
  readonly paths?: readonly string[] | undefined;
}

/** Claims the fewest changes to `config` that give these choices. */
export function configure(file: InputFile, config: ConfigTable, choices: readonly TargetChoice[]): void {
  const set = (key: string, value: Value | undefined): void => {
    file.draft.claims.push({ path: pathInFile(file, ['config', key]), value, field: key, source: 'your answer' });
  };
  for (const { target, isOn, paths } of choices) {
    if (isOn === isOff(config, target)) set(`no_sync_${target.id}`, !isOn);
    if (!paths) continue;
    const isUsual = paths.length === 0 || paths.join() === target.file;
    set(pathKey(config, target), isUsual ? undefined : paths.length === 1 ? paths[0] : paths);
  }
}
