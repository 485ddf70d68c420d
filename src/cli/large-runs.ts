import type { FileTree } from '../files/tree.js';
import { tuneForLargeRun, undoTuning } from './tuning.js';

/** A run that has read this much is long enough for V8 to optimise its code. */
const LARGE_BYTES = 100_000;

/** Runs `work` on a tree that notices when the run is large. */
export function tunedForSize<Result>(work: (watch: (tree: FileTree) => FileTree) => Result): Result {
  let total = 0;
  const watch = (tree: FileTree): FileTree => ({
    ...tree,
    read(path: string, limit?: number): Uint8Array {
      const bytes = tree.read(path, limit);
      if (total <= LARGE_BYTES && total + bytes.length > LARGE_BYTES) tuneForLargeRun();
      total += bytes.length;
      return bytes;
    },
  });
  try {
    return work(watch);
  } finally {
    if (total > LARGE_BYTES) undoTuning();
  }
}
