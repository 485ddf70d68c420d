import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { composerFormat } from './manifest.js';
import { composerPackaging } from './packaging.js';

const composer: Target = {
  id: 'composer',
  kind: 'manifest',
  rank: 80,
  title: 'composer.json',
  file: 'composer.json',
  format: composerFormat,
};

export const COMPOSER: Ecosystem = {
  targets: [composer],
  manifests: { 'composer.json': composer },
  packaging: composerPackaging,
};
