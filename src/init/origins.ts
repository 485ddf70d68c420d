import { groupBy } from '../group-by.js';
import { hyphenated } from '../model/project.js';
import { inWords } from '../model/text.js';

/** Where a value comes from that no target gives. */
export interface Origin {
  /** A field of the input, or words such as "name of annlee". */
  readonly field: string;
  /** A file, or words such as "git" and "the tag v1.2.0". */
  readonly source: string;
  /** It comes from git or from prose, so the input and the report say that it may be wrong. */
  readonly isGuess?: boolean | undefined;
}

/** The comment for a field's line in the input, if its value is a guess. */
export function guessComment(origins: readonly Origin[], field: string): string | undefined {
  const guess = origins.find((origin) => origin.isGuess && origin.field === field);
  return guess && `guessed from ${guess.source}`;
}

/** For example "the description and paper in README.md; the license in LICENSE". */
export function describeOrigins(origins: readonly Origin[], preposition: string): string {
  const phrases = [...groupBy(origins, ({ source }) => source)].map(
    ([source, own]) => `the ${inWords(own.map(({ field }) => hyphenated(field)))} ${preposition} ${source}`,
  );
  return phrases.join('; ');
}
