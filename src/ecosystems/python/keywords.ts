import type { KeywordRules } from '../../rows/keywords.js';

/** Builds join the keywords with commas: https://packaging.python.org/en/latest/specifications/core-metadata/#keywords */
export const WITHOUT_COMMAS: NonNullable<KeywordRules['limit']> = {
  accept: (stated: readonly string[]): string[] => stated.filter((keyword) => !keyword.includes(',')),
  reason: 'in the metadata of a Python package, a comma ends a keyword',
};
