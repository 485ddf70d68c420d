import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { FPM_FORMAT } from './manifest.js';

const fpm: Target = {
  id: 'fortran',
  kind: 'manifest',
  rank: 50,
  title: 'fpm.toml',
  file: 'fpm.toml',
  letter: 'f',
  input: {
    rank: 4,
    tables: [
      ['tool', 'somesy'],
      ['extra', 'somesy'],
    ],
  },
  format: FPM_FORMAT,
};

export const FORTRAN: Ecosystem = { targets: [fpm] };
