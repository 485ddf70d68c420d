import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { R_FORMAT } from './manifest.js';
import { PUBLISHED_R_PACKAGE } from './published.js';

const r: Target = {
  id: 'r',
  kind: 'manifest',
  rank: 60,
  title: "R's DESCRIPTION",
  file: 'DESCRIPTION',
  releaseDate: ['Date'],
  // Other projects use this file name for prose, and Octave uses it for a format of its own.
  recognises: (text: string): boolean => /^Package:/m.test(text),
  format: R_FORMAT,
};

export const R: Ecosystem = { targets: [r], published: PUBLISHED_R_PACKAGE };
