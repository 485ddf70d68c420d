import type { Paper } from '../model/credit.js';
import type { Party } from '../model/people.js';

/**
 * A kind of file that says who made a project or how to cite it, and that somesy never writes. What it says ranks
 * below the targets and above git. A reader throws a TextError for a text that it cannot parse.
 */
export interface Witness {
  /** Globs for its files, the most trusted first. `name` is the project's. */
  files(name: string): readonly string[];
  /** The people whom the file names, in its order. Whoever is no `author` is a contributor. */
  people?(text: string): Party[];
  works?(text: string): CitedWork[] | Promise<CitedWork[]>;
}

/** A paper, or a deposit of software, that a file refers to. */
export interface CitedWork {
  readonly reference: Paper;
  readonly kind: 'paper' | 'software';
  /**
   * - `asked`: the file asks its readers to cite this.
   * - `aside`: it does so in words that may well be about someone else's work, such as "please also cite".
   * - `mentioned`: it does not ask. Such a work is never chosen, but it can complete another record of the same work.
   */
  readonly standing: 'asked' | 'aside' | 'mentioned';
  /** It was picked out of prose, rather than read from named fields. */
  readonly isGuess?: boolean;
  /** For a manuscript, which does not know its DOI yet: how the DOIs of its journal start. */
  readonly doiPrefix?: string;
}
