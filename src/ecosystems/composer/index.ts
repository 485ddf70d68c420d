import { plainIdentity } from '../../packaging/graph.js';
import type { Target } from '../../rows/target.js';
import type { Ecosystem, Packaging } from '../ecosystem.js';
import { composerDependencies } from './dependencies.js';
import { COMPOSER_LOCK } from './lock.js';
import { COMPOSER_FORMAT } from './manifest.js';

const composer: Target = {
  id: 'composer',
  kind: 'manifest',
  rank: 80,
  title: 'composer.json',
  file: 'composer.json',
  format: COMPOSER_FORMAT,
};

const COMPOSER_PACKAGING: Packaging = {
  identify: plainIdentity,
  dependencies: composerDependencies,
  locks: [COMPOSER_LOCK],
};

export const COMPOSER: Ecosystem = {
  targets: [composer],
  manifests: { 'composer.json': composer },
  packaging: COMPOSER_PACKAGING,
};
