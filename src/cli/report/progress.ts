import type { Call } from '../command.js';

const QUIET_START_MS = 1000;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** A progress line on a terminal. It appears after a run has lasted a second, and is erased when the run ends. */
export function progressLine(
  { terminal: { err }, flags }: Call,
  now: () => number = Date.now,
): { show(step: string): void; clear(): void } {
  let due = now() + QUIET_START_MS;
  let isShown = false;
  return {
    show(step: string): void {
      if (now() < due || flags.has('quiet') || !err.isTerminal) return;
      due = now() + REDRAW_MS;
      isShown = true;
      err.write(ERASE_LINE + step);
    },
    clear(): void {
      if (isShown) err.write(ERASE_LINE);
    },
  };
}

/** Shows the steps that `work` reports, and erases the line even if `work` throws. */
export function withProgress<Result>(call: Call, work: (onProgress: (step: string) => void) => Result): Result {
  const progress = progressLine(call);
  try {
    return work(progress.show);
  } finally {
    progress.clear();
  }
}
