import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { CARGO_FORMAT } from './manifest.js';
import { CARGO_PACKAGING } from './packaging.js';
import { PUBLISHED_CRATE } from './published.js';

const cargo: Target = {
  id: 'rust',
  kind: 'manifest',
  rank: 20,
  title: 'Cargo.toml',
  file: 'Cargo.toml',
  letter: 'r',
  input: {
    rank: 5,
    tables: [
      ['package', 'metadata', 'somesy'],
      ['workspace', 'metadata', 'somesy'],
    ],
  },
  format: CARGO_FORMAT,
};

export const CARGO: Ecosystem = {
  targets: [cargo],
  published: PUBLISHED_CRATE,
  manifests: { 'Cargo.toml': cargo },
  packaging: CARGO_PACKAGING,
};
