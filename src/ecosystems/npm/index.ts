import { NPM_SEMVER } from '../../model/versions/semver.js';
import { type ArchiveFiles, type Declaration, declaredIn, type Published } from '../../packaging/published.js';
import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { PACKAGE_JSON_FORMAT } from './manifest.js';
import { NPM_PACKAGING } from './packaging.js';
import { NPM_RELEASE_TOOLS } from './release-tools.js';

const packageJson: Target = {
  id: 'package_json',
  kind: 'manifest',
  rank: 90,
  title: 'package.json',
  file: 'package.json',
  letter: 'j',
  input: { rank: 2, tables: [['somesy']] },
  olderKeys: { isOn: 'sync_package_json' },
  format: PACKAGE_JSON_FORMAT,
};

// npm, pnpm, Yarn and Bun all pack into a folder `package`: https://docs.npmjs.com/cli/commands/npm-install
const PATH = 'package/package.json';

const PUBLISHED_TARBALL: Published = {
  scheme: NPM_SEMVER,
  members: ['package.json'],
  declarations: ({ paths, data }: ArchiveFiles): Declaration[] =>
    paths.includes(PATH) ? [{ path: PATH, ...declaredIn(PACKAGE_JSON_FORMAT, data(PATH, PACKAGE_JSON_FORMAT)) }] : [],
};

export const NPM: Ecosystem = {
  targets: [packageJson],
  published: PUBLISHED_TARBALL,
  manifests: { 'package.json': packageJson },
  packaging: NPM_PACKAGING,
  releaseTools: NPM_RELEASE_TOOLS,
};
