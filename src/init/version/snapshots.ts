import { blobsIn, runGit } from '../../files/git.js';

/** The project at an earlier version. */
export interface Snapshot {
  readonly revision: string;
  readonly version: string;
}

/** The texts of files at revisions. Nothing for one that git does not have: a partial clone is not asked to fetch it. */
export function readAt(cwd: string, wanted: readonly { revision: string; file: string }[]): (string | undefined)[] {
  if (wanted.length === 0) return [];
  const questions = wanted.map(({ revision, file }) => `${revision}:./${file.replaceAll('\n', ' ')}\n`).join('');
  const blobs = blobsIn(runGit(cwd, ['-c', 'protocol.allow=never', 'cat-file', '--batch'], questions).output);
  return wanted.map((_, index) => blobs[index]?.toString());
}
