import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { NEXTFLOW_FORMAT } from './manifest.js';

const nextflow: Target = {
  id: 'nextflow',
  kind: 'manifest',
  rank: 86,
  title: 'nextflow.config',
  likelyFiles: ['nextflow.config'],
  isOptIn: true,
  format: NEXTFLOW_FORMAT,
};

export const NEXTFLOW: Ecosystem = { targets: [nextflow] };
