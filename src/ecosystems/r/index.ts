import { R_VERSION } from '../../model/versions/r.js';
import { type ArchiveFiles, type Declaration, declaredIn, type Published } from '../../packaging/published.js';
import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { R_FORMAT } from './manifest.js';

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

/**
 * `R CMD build` adds the field `Packaged`, and a binary package has `Built`:
 * https://cran.r-project.org/doc/manuals/R-exts.html#The-DESCRIPTION-file
 */
const PUBLISHED_R_PACKAGE: Published = {
  scheme: R_VERSION,
  members: ['DESCRIPTION'],
  declarations: ({ paths, text, data }: ArchiveFiles): Declaration[] =>
    paths
      .filter((path) => /^[^/]+\/DESCRIPTION$/.test(path) && /^(?:Packaged|Built):/m.test(text(path)))
      .map((path) => ({ path, ...declaredIn(R_FORMAT, data(path, R_FORMAT)) })),
};

export const R: Ecosystem = { targets: [r], published: PUBLISHED_R_PACKAGE };
