import { NPM_SEMVER } from '../../model/versions/semver.js';
import { type ArchiveFiles, type Declaration, declaredIn, type Published } from '../published.js';
import { packageJsonFormat } from './manifest.js';

// npm, pnpm, Yarn and Bun all pack into a folder `package`: https://docs.npmjs.com/cli/commands/npm-install
const PATH = 'package/package.json';

export function publishedTarball(): Published {
  return {
    scheme: NPM_SEMVER,
    members: ['package.json'],
    declarations: ({ paths, data }: ArchiveFiles): Declaration[] =>
      paths.includes(PATH) ? [{ path: PATH, ...declaredIn(packageJsonFormat(), data(PATH, packageJsonFormat())) }] : [],
  };
}
