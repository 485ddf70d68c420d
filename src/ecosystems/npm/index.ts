import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { packageJsonFormat } from './manifest.js';
import { npmPackaging } from './packaging.js';
import { publishedTarball } from './published.js';

const packageJson: Target = {
  id: 'package_json',
  kind: 'manifest',
  rank: 90,
  title: 'package.json',
  file: 'package.json',
  letter: 'j',
  input: { rank: 2, tables: [['somesy']] },
  olderKeys: { isOn: 'sync_package_json' },
  format: packageJsonFormat,
};

export const NPM: Ecosystem = {
  targets: [packageJson],
  published: publishedTarball,
  manifests: { 'package.json': packageJson },
  packaging: npmPackaging,
};
