import type { Ecosystem } from '../ecosystem.js';
import { pyproject } from './pyproject/index.js';
import { setupCfg } from './setup-cfg/index.js';

export const PYTHON: Ecosystem = { targets: [pyproject, setupCfg] };
