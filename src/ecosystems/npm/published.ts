import { NPM_SEMVER } from '../../model/versions/semver.js';
import { type ArchiveFiles, type Declaration, declaredIn, type Published } from '../../packaging/published.js';
import { PACKAGE_JSON_FORMAT } from './manifest.js';

// npm, pnpm, Yarn and Bun all pack into a folder `package`: https://docs.npmjs.com/cli/commands/npm-install
const PATH = 'package/package.json';

export const PUBLISHED_TARBALL: Published = {
  scheme: NPM_SEMVER,
  members: ['package.json'],
  declarations: ({ paths, data }: ArchiveFiles): Declaration[] =>
    paths.includes(PATH) ? [{ path: PATH, ...declaredIn(PACKAGE_JSON_FORMAT, data(PATH, PACKAGE_JSON_FORMAT)) }] : [],
};
