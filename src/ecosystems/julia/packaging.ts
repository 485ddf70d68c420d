import { plainIdentity } from '../../packaging/graph.js';
import type { Packaging } from '../ecosystem.js';
import { juliaDependencies } from './dependencies.js';
import { JULIA_LOCK } from './lock.js';

export const JULIA_PACKAGING: Packaging = {
  identify: plainIdentity,
  dependencies: juliaDependencies,
  locks: [JULIA_LOCK],
};
