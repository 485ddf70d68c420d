import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { JULIA_FORMAT } from './manifest.js';
import { JULIA_PACKAGING } from './packaging.js';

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

export const JULIA: Ecosystem = {
  targets: [julia],
  manifests: { 'JuliaProject.toml': julia, 'Project.toml': julia },
  packaging: JULIA_PACKAGING,
};
