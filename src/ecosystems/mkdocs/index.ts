import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { MKDOCS_FORMAT } from './site.js';

const mkdocs: Target = {
  id: 'mkdocs',
  kind: 'docs',
  rank: 100,
  title: 'mkdocs.yml',
  file: 'mkdocs.yml',
  likelyFiles: ['mkdocs.yaml', 'docs/mkdocs.yml', 'docs/mkdocs.yaml', 'doc/mkdocs.yml'],
  letter: 'd',
  format: MKDOCS_FORMAT,
};

export const MKDOCS: Ecosystem = { targets: [mkdocs] };
