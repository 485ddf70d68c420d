import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { PIXI_FORMAT } from './manifest.js';

const pixi: Target = {
  id: 'pixi',
  kind: 'manifest',
  rank: 95,
  title: 'pixi.toml',
  likelyFiles: ['pixi.toml'],
  isOptIn: true,
  format: PIXI_FORMAT,
};

export const PIXI: Ecosystem = { targets: [pixi] };
