import { ALL_CONTRIBUTORS } from './all-contributors/index.js';
import { JOSS_PAPER, MYST, QUARTO } from './manuscripts/index.js';
import { MODULE_AUTHORS } from './python/authors.js';
import { R_CITATION } from './r/citation.js';
import { CITATION_NOTE, README } from './readme/index.js';
import type { Witness } from './witness.js';

/**
 * The witnesses, with the most trusted one first. They are not listed with the ecosystems, because a sync does not load
 * them.
 */
export const WITNESSES: readonly Witness[] = [
  R_CITATION,
  CITATION_NOTE,
  README,
  JOSS_PAPER,
  QUARTO,
  MYST,
  MODULE_AUTHORS,
  ALL_CONTRIBUTORS,
];
