import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { pixiFormat } from './manifest.js';

const pixi: Target = {
  id: 'pixi',
  kind: 'manifest',
  rank: 95,
  title: 'pixi.toml',
  likelyFiles: ['pixi.toml'],
  isOptIn: true,
  format: pixiFormat,
};

export const PIXI: Ecosystem = { targets: [pixi] };
