import { R_VERSION } from '../../model/versions/r.js';
import { type ArchiveFiles, type Declaration, declaredIn, type Published } from '../../packaging/published.js';
import { R_FORMAT } from './manifest.js';

/**
 * `R CMD build` adds the field `Packaged`, and a binary package has `Built`:
 * https://cran.r-project.org/doc/manuals/R-exts.html#The-DESCRIPTION-file
 */
export const PUBLISHED_R_PACKAGE: Published = {
  scheme: R_VERSION,
  members: ['DESCRIPTION'],
  declarations: ({ paths, text, data }: ArchiveFiles): Declaration[] =>
    paths
      .filter((path) => /^[^/]+\/DESCRIPTION$/.test(path) && /^(?:Packaged|Built):/m.test(text(path)))
      .map((path) => ({ path, ...declaredIn(R_FORMAT, data(path, R_FORMAT)) })),
};
