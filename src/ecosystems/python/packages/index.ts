import { toml } from '../../../documents/toml/syntax.js';
import type { Packaging } from '../../ecosystem.js';
import { pythonDependencies } from './dependencies.js';
import { PDM_LOCK, PIXI_LOCK, POETRY_LOCK } from './hashed-locks.js';
import { UV_LOCK } from './uv-lock.js';
import { identifyProject, PYPROJECT_TOML, uvMembers } from './workspace.js';

export const PYTHON_PACKAGING: Packaging = {
  manifest: PYPROJECT_TOML,
  syntax: toml,
  identify: identifyProject,
  members: uvMembers,
  dependencies: pythonDependencies,
  locks: [UV_LOCK, POETRY_LOCK, PDM_LOCK, PIXI_LOCK],
};
