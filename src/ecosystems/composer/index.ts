import { json } from '../../documents/json/syntax.js';
import type { Ecosystem } from '../ecosystem.js';
import { plainIdentity } from '../graph.js';
import { COMPOSER_JSON, composerDependencies } from './dependencies.js';
import { COMPOSER_LOCK } from './lock.js';
import { composer } from './manifest.js';

export const COMPOSER: Ecosystem = {
  targets: [composer],
  packaging: {
    manifests: { [COMPOSER_JSON]: json },
    identify: plainIdentity,
    dependencies: composerDependencies,
    locks: [COMPOSER_LOCK],
  },
};
