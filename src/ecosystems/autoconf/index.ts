import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { autoconfFormat } from './manifest.js';

const autoconf: Target = {
  id: 'autoconf',
  kind: 'manifest',
  rank: 85,
  title: 'configure.ac',
  likelyFiles: ['configure.ac', 'configure.in'],
  isOptIn: true,
  format: autoconfFormat,
};

export const AUTOCONF: Ecosystem = { targets: [autoconf] };
