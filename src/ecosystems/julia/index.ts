import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { juliaFormat } from './manifest.js';
import { juliaPackaging } from './packaging.js';

const julia: Target = {
  id: 'julia',
  kind: 'manifest',
  rank: 40,
  title: 'Project.toml',
  file: 'Project.toml',
  letter: 'l',
  input: { rank: 3, tables: [['tool', 'somesy']] },
  format: juliaFormat,
};

export const JULIA: Ecosystem = {
  targets: [julia],
  manifests: { 'JuliaProject.toml': julia, 'Project.toml': julia },
  packaging: juliaPackaging,
};
