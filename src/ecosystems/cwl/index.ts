import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { CWL_FORMAT } from './descriptor.js';

const cwl: Target = {
  id: 'cwl',
  kind: 'descriptor',
  rank: 110,
  title: 'CWL descriptors',
  likelyFiles: ['*.cwl'],
  format: CWL_FORMAT,
};

export const CWL: Ecosystem = { targets: [cwl] };
