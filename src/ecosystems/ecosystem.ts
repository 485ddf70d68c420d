import type { Target } from '../rows/target.js';

/** All that somesy knows about one language, build tool or kind of file. */
export interface Ecosystem {
  readonly targets: readonly Target[];
}
