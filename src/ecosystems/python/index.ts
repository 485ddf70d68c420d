import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { pythonPackaging } from './packages/index.js';
import { publishedDistribution } from './published.js';
import { pyprojectFormat } from './pyproject/index.js';
import { setupCfgFormat } from './setup-cfg/index.js';
import { setupPyFormat } from './setup-py/index.js';

const pyproject: Target = {
  id: 'pyproject',
  kind: 'manifest',
  rank: 10,
  title: 'pyproject.toml',
  file: 'pyproject.toml',
  letter: 'p',
  input: { rank: 1, tables: [['tool', 'somesy']] },
  olderKeys: { file: 'pyproject_toml_file' },
  format: pyprojectFormat,
};

const setupCfg: Target = {
  id: 'setup_cfg',
  kind: 'manifest',
  rank: 70,
  title: 'setup.cfg',
  file: 'setup.cfg',
  // Most of these files hold only the settings of other tools.
  recognises: (text: string): boolean => /^[ \t]*\[metadata\]/m.test(text) && /^[ \t]*name\s*[=:]/im.test(text),
  format: setupCfgFormat,
};

const setupPy: Target = {
  id: 'setup_py',
  kind: 'manifest',
  rank: 75,
  title: 'setup.py',
  likelyFiles: ['setup.py'],
  isOptIn: true,
  format: setupPyFormat,
};

export const PYTHON: Ecosystem = {
  targets: [pyproject, setupCfg, setupPy],
  manifests: { 'pyproject.toml': pyproject, 'setup.cfg': setupCfg, 'setup.py': setupPy },
  packaging: pythonPackaging,
  published: publishedDistribution,
};
