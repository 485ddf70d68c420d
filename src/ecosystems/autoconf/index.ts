import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { AUTOCONF_FORMAT } from './manifest.js';

const autoconf: Target = {
  id: 'autoconf',
  kind: 'manifest',
  rank: 85,
  title: 'configure.ac',
  likelyFiles: ['configure.ac', 'configure.in'],
  isOptIn: true,
  format: AUTOCONF_FORMAT,
};

export const AUTOCONF: Ecosystem = { targets: [autoconf] };
