import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { pythonDependencies } from './packages/dependencies.js';
import { identifyProject, uvMembers } from './packages/identity.js';
import { PDM_LOCK, PIXI_LOCK, POETRY_LOCK, UV_LOCK } from './packages/locks.js';
import { PUBLISHED_DISTRIBUTION } from './published.js';
import { PYPROJECT_FORMAT } from './pyproject/index.js';
import { PYTHON_RELEASE_TOOLS } from './release-tools.js';
import { SETUP_CFG_FORMAT } from './setup-cfg/index.js';
import { SETUP_PY_FORMAT } from './setup-py/index.js';

const pyproject: Target = {
  id: 'pyproject',
  kind: 'manifest',
  rank: 10,
  title: 'pyproject.toml',
  file: 'pyproject.toml',
  letter: 'p',
  input: { rank: 1, tables: [['tool', 'somesy']] },
  olderKeys: { file: 'pyproject_toml_file' },
  format: PYPROJECT_FORMAT,
};

const setupCfg: Target = {
  id: 'setup_cfg',
  kind: 'manifest',
  rank: 70,
  title: 'setup.cfg',
  file: 'setup.cfg',
  // Most of these files hold only the settings of other tools.
  recognises: (text: string): boolean => /^[ \t]*\[metadata\]/m.test(text) && /^[ \t]*name\s*[=:]/im.test(text),
  format: SETUP_CFG_FORMAT,
};

const setupPy: Target = {
  id: 'setup_py',
  kind: 'manifest',
  rank: 75,
  title: 'setup.py',
  likelyFiles: ['setup.py'],
  isOptIn: true,
  format: SETUP_PY_FORMAT,
};

export const PYTHON: Ecosystem = {
  targets: [pyproject, setupCfg, setupPy],
  manifests: { 'pyproject.toml': pyproject, 'setup.cfg': setupCfg, 'setup.py': setupPy },
  packaging: {
    identify: identifyProject,
    members: uvMembers,
    dependencies: pythonDependencies,
    locks: [UV_LOCK, POETRY_LOCK, PDM_LOCK, PIXI_LOCK],
  },
  published: PUBLISHED_DISTRIBUTION,
  releaseTools: PYTHON_RELEASE_TOOLS,
};
