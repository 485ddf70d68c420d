import type { Store } from '../drafts/store.js';
import type { Target } from '../rows/target.js';

/** One run of `init`. */
export interface InitRun {
  readonly store: Store;
  readonly targets: readonly Target[];
  /** The absolute path of the input to write. */
  readonly output: string;
  /** Whether the first sync may add what files lack. */
  readonly unify: boolean;
  onProgress?(step: string): void;
}
