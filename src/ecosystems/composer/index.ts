import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { COMPOSER_FORMAT } from './manifest.js';
import { COMPOSER_PACKAGING } from './packaging.js';

const composer: Target = {
  id: 'composer',
  kind: 'manifest',
  rank: 80,
  title: 'composer.json',
  file: 'composer.json',
  format: COMPOSER_FORMAT,
};

export const COMPOSER: Ecosystem = {
  targets: [composer],
  manifests: { 'composer.json': composer },
  packaging: COMPOSER_PACKAGING,
};
