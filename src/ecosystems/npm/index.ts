import { json } from '../../documents/json/syntax.js';
import type { Ecosystem } from '../ecosystem.js';
import { npmDependencies } from './dependencies.js';
import { BUN_BINARY_LOCK, BUN_LOCK } from './locks/bun.js';
import { NPM_LOCK } from './locks/npm.js';
import { PNPM_LOCK } from './locks/pnpm.js';
import { YARN_LOCK } from './locks/yarn.js';
import { packageJson } from './manifest.js';
import { NPM_TARBALL } from './published.js';
import { identifyPackage, npmMembers, PACKAGE_JSON } from './workspace.js';

export const NPM: Ecosystem = {
  targets: [packageJson],
  published: NPM_TARBALL,
  packaging: {
    manifests: { [PACKAGE_JSON]: json },
    identify: identifyPackage,
    members: npmMembers,
    dependencies: npmDependencies,
    locks: [NPM_LOCK, PNPM_LOCK, YARN_LOCK, BUN_LOCK, BUN_BINARY_LOCK],
  },
};
