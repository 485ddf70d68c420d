import type { Packaging } from '../ecosystem.js';
import { plainIdentity } from '../graph.js';
import { juliaDependencies } from './dependencies.js';
import { JULIA_LOCK } from './lock.js';

export function juliaPackaging(): Packaging {
  return {
    identify: plainIdentity,
    dependencies: juliaDependencies,
    locks: [JULIA_LOCK],
  };
}
