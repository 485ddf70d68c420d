import type { Packaging } from '../../ecosystem.js';
import { pythonDependencies } from './dependencies.js';
import { identifyProject } from './identity.js';
import { PDM_LOCK, PIXI_LOCK, POETRY_LOCK, UV_LOCK } from './locks.js';
import { uvMembers } from './workspace.js';

export const PYTHON_PACKAGING: Packaging = {
  identify: identifyProject,
  members: uvMembers,
  dependencies: pythonDependencies,
  locks: [UV_LOCK, POETRY_LOCK, PDM_LOCK, PIXI_LOCK],
};
