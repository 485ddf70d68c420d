import type { Packaging } from '../ecosystem.js';
import { plainIdentity } from '../graph.js';
import { composerDependencies } from './dependencies.js';
import { COMPOSER_LOCK } from './lock.js';

export function composerPackaging(): Packaging {
  return {
    identify: plainIdentity,
    dependencies: composerDependencies,
    locks: [COMPOSER_LOCK],
  };
}
