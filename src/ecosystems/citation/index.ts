import CFF_TEMPLATE from '../../../templates/CITATION.cff?raw';
import CODEMETA_TEMPLATE from '../../../templates/codemeta.json?raw';
import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { CFF_FORMAT } from './cff/index.js';
import { CODEMETA_FORMAT } from './codemeta/index.js';
import { ZENODO_FORMAT } from './zenodo/index.js';

const cff: Target = {
  id: 'cff',
  kind: 'citation',
  rank: 130,
  title: 'CITATION.cff',
  file: 'CITATION.cff',
  letter: 'c',
  releaseDate: ['date-released'],
  template: CFF_TEMPLATE,
  format: CFF_FORMAT,
};

const codemeta: Target = {
  id: 'codemeta',
  kind: 'citation',
  rank: 140,
  title: 'codemeta.json',
  file: 'codemeta.json',
  letter: 'm',
  mergeKey: 'merge_codemeta',
  optionKey: 'enrich_codemeta',
  releaseDate: ['dateModified'],
  template: CODEMETA_TEMPLATE,
  format: CODEMETA_FORMAT,
};

const zenodo: Target = {
  id: 'zenodo',
  kind: 'citation',
  rank: 150,
  title: '.zenodo.json',
  file: '.zenodo.json',
  releaseDate: ['publication_date'],
  format: ZENODO_FORMAT,
};

export const CITATION: Ecosystem = { targets: [cff, codemeta, zenodo] };
