import { setConfig } from '../edit/config.js';
import type { ConfigTable } from '../input/config-schema.js';
import type { InputFile } from '../input/discover.js';
import { isOff, pathKey } from '../input/settings.js';
import type { Target } from '../rows/target.js';

export interface TargetChoice {
  readonly target: Target;
  readonly isOn: boolean;
  /** `undefined` leaves the paths as they are, and an empty list goes back to the usual path. */
  readonly paths?: readonly string[] | undefined;
}

/** Claims the fewest changes to `config` that give these choices. */
export function configure(file: InputFile, config: ConfigTable, choices: readonly TargetChoice[]): void {
  for (const { target, isOn, paths } of choices) {
    if (isOn === isOff(config, target)) setConfig(file, `no_sync_${target.id}`, !isOn);
    if (!paths) continue;
    const isUsual = paths.length === 0 || paths.join() === target.file;
    setConfig(file, pathKey(config, target), isUsual ? undefined : paths.length === 1 ? paths[0] : paths);
  }
}
