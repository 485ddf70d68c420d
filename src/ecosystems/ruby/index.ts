import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { GEMSPEC_FORMAT } from './manifest.js';

const gemspec: Target = {
  id: 'gemspec',
  kind: 'manifest',
  rank: 87,
  title: 'gemspec files',
  likelyFiles: ['*.gemspec'],
  isOptIn: true,
  format: GEMSPEC_FORMAT,
};

export const RUBY: Ecosystem = { targets: [gemspec] };
