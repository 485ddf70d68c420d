import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { DATAPACKAGE_FORMAT } from './manifest.js';

const datapackage: Target = {
  id: 'datapackage',
  kind: 'manifest',
  rank: 97,
  title: 'datapackage.json',
  likelyFiles: ['datapackage.json'],
  isOptIn: true,
  format: DATAPACKAGE_FORMAT,
};

export const DATA_PACKAGE: Ecosystem = { targets: [datapackage] };
