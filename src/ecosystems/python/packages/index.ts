import type { Packaging } from '../../ecosystem.js';
import { pythonDependencies } from './dependencies.js';
import { PDM_LOCK, PIXI_LOCK, POETRY_LOCK } from './hashed-locks.js';
import { identifyProject, PYTHON_MANIFESTS } from './identity.js';
import { UV_LOCK } from './uv-lock.js';
import { uvMembers } from './workspace.js';

export const PYTHON_PACKAGING: Packaging = {
  manifests: PYTHON_MANIFESTS,
  identify: identifyProject,
  members: uvMembers,
  dependencies: pythonDependencies,
  locks: [UV_LOCK, POETRY_LOCK, PDM_LOCK, PIXI_LOCK],
};
