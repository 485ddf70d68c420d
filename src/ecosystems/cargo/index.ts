import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { cargoFormat } from './manifest.js';
import { cargoPackaging } from './packaging.js';
import { publishedCrate } from './published.js';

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
  format: cargoFormat,
};

export const CARGO: Ecosystem = {
  targets: [cargo],
  published: publishedCrate,
  manifests: { 'Cargo.toml': cargo },
  packaging: cargoPackaging,
};
