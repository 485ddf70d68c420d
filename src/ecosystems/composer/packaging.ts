import { plainIdentity } from '../../packaging/graph.js';
import type { Packaging } from '../ecosystem.js';
import { composerDependencies } from './dependencies.js';
import { COMPOSER_LOCK } from './lock.js';

export const COMPOSER_PACKAGING: Packaging = {
  identify: plainIdentity,
  dependencies: composerDependencies,
  locks: [COMPOSER_LOCK],
};
