import { setFlagsFromString } from 'node:v8';

/**
 * In a large run, V8's optimiser cannot keep up with the many small functions that become hot at once, and the run ends
 * before their code is ready. Without inlining it takes a fifth less.
 */
export function tuneForLargeRun(): void {
  setFlagsFromString('--no-turbo-inlining');
}

/** Saved bytecode, ours and Node's, is accepted only under the usual flags. */
export function undoTuning(): void {
  setFlagsFromString('--turbo-inlining');
}
