import { sleep } from './streams.js';
import { hasCode } from './system-error.js';

const PATIENCE_MS = 2000;
const PAUSE_MS = 50;

export class FileInUseError extends Error {
  readonly remedy = 'Close the file in that program, and run somesy again.';

  constructor(cause: unknown) {
    super('another program has it open.', { cause });
  }
}

/**
 * Windows refuses to replace a file that another program has open. A virus scanner or an indexer lets go of it after a
 * moment, so `replace` is tried again until our patience ends.
 */
export function retryWhileInUse(replace: () => void, platform: string = process.platform): void {
  for (let waited = 0; ; waited += PAUSE_MS) {
    try {
      replace();
      return;
    } catch (cause) {
      if (platform !== 'win32' || !hasCode(cause, 'EPERM', 'EACCES', 'EBUSY')) throw cause;
      if (waited >= PATIENCE_MS) throw new FileInUseError(cause);
    }
    sleep(PAUSE_MS);
  }
}
