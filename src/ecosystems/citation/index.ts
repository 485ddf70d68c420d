import type { Ecosystem } from '../ecosystem.js';
import { cff } from './cff/index.js';
import { codemeta } from './codemeta/index.js';
import { zenodo } from './zenodo/index.js';

export const CITATION: Ecosystem = { targets: [cff, codemeta, zenodo] };
