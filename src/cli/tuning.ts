import { setFlagsFromString } from 'node:v8';

/**
 * The steps of V8's optimiser that a large run is better off without. Hundreds of small functions become hot at once,
 * and with these steps the run would end before their code is ready. A compilation that is under way can take these
 * flags changing, which is not true of all: one for the size of inlined code makes V8 abort.
 */
const COSTLY_STEPS = ['inlining', 'inline-array-builtins', 'escape', 'loop-peeling', 'load-elimination'];

export function tuneForLargeRun(): void {
  for (const step of COSTLY_STEPS) setFlagsFromString(`--no-turbo-${step}`);
}

/** Saved bytecode, ours and Node's, is accepted only under the usual flags. A chunk that loads meanwhile is compiled. */
export function undoTuning(): void {
  for (const step of COSTLY_STEPS) setFlagsFromString(`--turbo-${step}`);
}
