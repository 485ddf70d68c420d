import type { FileTree } from '../files/tree.js';
import { tuneForLargeRun, undoTuning } from './tuning.js';

// A run that has read this much is long enough for V8 to optimise its code.
const MANY_FILES = 100;
const MANY_BYTES = 500_000;

/** Runs `work` on a tree that notices when the run is large. */
export function tunedForSize<Result>(work: (watch: (tree: FileTree) => FileTree) => Result): Result {
  // Later releases of V8 have a quicker compiler in between, and may have other flags.
  if (!process.versions.v8.startsWith('11.')) return work((tree) => tree);
  let files = 0;
  let total = 0;
  let isTuned = false;
  const watch = (tree: FileTree): FileTree => ({
    ...tree,
    read(path: string, limit?: number): Uint8Array {
      const bytes = tree.read(path, limit);
      files++;
      total += bytes.length;
      if (!isTuned && (files > MANY_FILES || total > MANY_BYTES)) {
        isTuned = true;
        tuneForLargeRun();
      }
      return bytes;
    },
  });
  try {
    return work(watch);
  } finally {
    if (isTuned) undoTuning();
  }
}
