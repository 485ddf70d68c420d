import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { CMAKE_FORMAT } from './manifest.js';

const cmake: Target = {
  id: 'cmake',
  kind: 'manifest',
  rank: 83,
  title: 'CMakeLists.txt',
  likelyFiles: ['CMakeLists.txt'],
  isOptIn: true,
  format: CMAKE_FORMAT,
};

export const CMAKE: Ecosystem = { targets: [cmake] };
