import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { PACKAGE_JSON_FORMAT } from './manifest.js';
import { NPM_PACKAGING } from './packaging.js';
import { PUBLISHED_TARBALL } from './published.js';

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

export const NPM: Ecosystem = {
  targets: [packageJson],
  published: PUBLISHED_TARBALL,
  manifests: { 'package.json': packageJson },
  packaging: NPM_PACKAGING,
};
