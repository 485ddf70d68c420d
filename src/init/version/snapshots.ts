import { spawnSync } from 'node:child_process';

/** The project at an earlier version. */
export interface Snapshot {
  readonly revision: string;
  readonly version: string;
}

/**
 * The texts of files at revisions, through one process: https://git-scm.com/docs/git-cat-file#_batch_output.
 * Nothing for a file that git does not have. A partial clone is not asked to fetch it.
 */
export function readAt(cwd: string, wanted: readonly { revision: string; file: string }[]): (string | undefined)[] {
  if (wanted.length === 0) return [];
  const { stdout } = spawnSync('git', ['-c', 'protocol.allow=never', 'cat-file', '--batch'], {
    cwd,
    input: wanted.map(({ revision, file }) => `${revision}:./${file.replaceAll('\n', ' ')}\n`).join(''),
    maxBuffer: 1 << 30,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const output = stdout ?? Buffer.alloc(0);
  let offset = 0;
  return wanted.map(() => {
    const end = output.indexOf('\n', offset);
    if (end < 0) return undefined;
    const [, kind, size] = /^[\da-f]+ (\w+) (\d+)$/.exec(output.toString('latin1', offset, end)) ?? [];
    offset = size === undefined ? end + 1 : end + Number(size) + 2;
    return kind === 'blob' ? output.toString('utf8', end + 1, offset - 1) : undefined;
  });
}
