import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { MESON_FORMAT } from './manifest.js';

const meson: Target = {
  id: 'meson',
  kind: 'manifest',
  rank: 82,
  title: 'meson.build',
  likelyFiles: ['meson.build'],
  isOptIn: true,
  format: MESON_FORMAT,
};

export const MESON: Ecosystem = { targets: [meson] };
