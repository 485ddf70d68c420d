import { setFlagsFromString } from 'node:v8';

/**
 * The steps of V8's optimiser that a large run is better off without. Hundreds of small functions become hot at once,
 * and with these steps the run would end before their code is ready.
 */
const COSTLY_STEPS = ['inlining', 'inline-array-builtins', 'escape', 'loop-peeling', 'load-elimination'];

export function tuneForLargeRun(): void {
  for (const step of COSTLY_STEPS) setFlagsFromString(`--no-turbo-${step}`);
  // Most of what is read stays in use, and each early collection would copy it.
  setFlagsFromString('--semi-space-growth-factor=16');
}

/** Saved bytecode, ours and Node's, is accepted only under the usual flags. */
export function undoTuning(): void {
  for (const step of COSTLY_STEPS) setFlagsFromString(`--turbo-${step}`);
  setFlagsFromString('--semi-space-growth-factor=2');
}
