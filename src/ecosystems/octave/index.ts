import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { OCTAVE_FORMAT } from './manifest.js';

const octave: Target = {
  id: 'octave',
  kind: 'manifest',
  rank: 65,
  title: "Octave's DESCRIPTION",
  likelyFiles: ['DESCRIPTION'],
  isOptIn: true,
  releaseDate: ['date'],
  // R's file of this name has `Package` instead of `Name`.
  recognises: (text: string): boolean => /^name\s*:/im.test(text) && !/^Package:/m.test(text),
  format: OCTAVE_FORMAT,
};

export const OCTAVE: Ecosystem = { targets: [octave] };
