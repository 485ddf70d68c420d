import { plainIdentity } from '../../packaging/graph.js';
import type { Target } from '../../rows/target.js';
import type { Ecosystem, Packaging } from '../ecosystem.js';
import { juliaDependencies } from './dependencies.js';
import { JULIA_LOCK } from './lock.js';
import { JULIA_FORMAT } from './manifest.js';

const julia: Target = {
  id: 'julia',
  kind: 'manifest',
  rank: 40,
  title: 'Project.toml',
  file: 'Project.toml',
  letter: 'l',
  input: { rank: 3, tables: [['tool', 'somesy']] },
  format: JULIA_FORMAT,
};

const JULIA_PACKAGING: Packaging = {
  identify: plainIdentity,
  dependencies: juliaDependencies,
  locks: [JULIA_LOCK],
};

export const JULIA: Ecosystem = {
  targets: [julia],
  manifests: { 'JuliaProject.toml': julia, 'Project.toml': julia },
  packaging: JULIA_PACKAGING,
};
