import { toml } from '../../documents/toml/syntax.js';
import type { Ecosystem } from '../ecosystem.js';
import { plainIdentity } from '../graph.js';
import { juliaDependencies } from './dependencies.js';
import { JULIA_LOCK } from './lock.js';
import { julia } from './manifest.js';

export const JULIA: Ecosystem = {
  targets: [julia],
  packaging: {
    manifests: { 'JuliaProject.toml': toml, 'Project.toml': toml },
    identify: plainIdentity,
    dependencies: juliaDependencies,
    locks: [JULIA_LOCK],
  },
};
