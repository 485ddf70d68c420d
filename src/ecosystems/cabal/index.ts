import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { CABAL_FORMAT } from './manifest.js';

const cabal: Target = {
  id: 'cabal',
  kind: 'manifest',
  rank: 88,
  title: 'Cabal files',
  likelyFiles: ['*.cabal'],
  isOptIn: true,
  format: CABAL_FORMAT,
};

export const CABAL: Ecosystem = { targets: [cabal] };
