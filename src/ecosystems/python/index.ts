import type { Ecosystem } from '../ecosystem.js';
import { PYTHON_PACKAGING } from './packages/index.js';
import { PYTHON_DISTRIBUTION } from './published.js';
import { pyproject } from './pyproject/index.js';
import { setupCfg } from './setup-cfg/index.js';
import { setupPy } from './setup-py/index.js';

export const PYTHON: Ecosystem = {
  targets: [pyproject, setupCfg, setupPy],
  packaging: PYTHON_PACKAGING,
  published: PYTHON_DISTRIBUTION,
};
