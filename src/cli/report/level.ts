import type { ConfigTable } from '../../input/config-schema.js';
import type { Call } from '../command.js';

export const LEVEL = { quiet: -1, normal: 0, info: 1, verbose: 2, debug: 3 } as const;

/** How much to print. A flag has priority over `config`. */
export function levelOf({ flags }: Call, config: ConfigTable = {}): number {
  if (flags.has('quiet')) return LEVEL.quiet;
  const highest = (info: number, verbose: unknown, debug: unknown): number =>
    Math.max(info, verbose ? LEVEL.verbose : 0, debug ? LEVEL.debug : 0);
  return (
    highest(flags.get('info')?.length ?? 0, flags.has('verbose'), flags.has('debug')) ||
    highest(config.show_info ? LEVEL.info : 0, config.verbose, config.debug)
  );
}
