import { setFlagsFromString } from 'node:v8';
import type { FileTree } from '../files/tree.js';

/** A run that has read this much is long enough for V8 to optimise its code. */
const LARGE_BYTES = 100_000;

/**
 * Runs `work` on a tree that notices when the run is large. V8's optimiser then cannot keep up with the many small
 * functions that become hot at once, and a run ends before their code is ready. Without inlining it takes a fifth less.
 */
export function tunedForSize<Result>(work: (watch: (tree: FileTree) => FileTree) => Result): Result {
  let total = 0;
  const watch = (tree: FileTree): FileTree => ({
    ...tree,
    read(path: string, limit?: number): Uint8Array {
      const bytes = tree.read(path, limit);
      if (total <= LARGE_BYTES && total + bytes.length > LARGE_BYTES) setFlagsFromString('--no-turbo-inlining');
      total += bytes.length;
      return bytes;
    },
  });
  try {
    return work(watch);
  } finally {
    // Saved bytecode, ours and Node's, is accepted only under the usual flags.
    if (total > LARGE_BYTES) setFlagsFromString('--turbo-inlining');
  }
}
