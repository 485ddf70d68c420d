import { json } from '../../documents/json/syntax.js';
import type { Ecosystem } from '../ecosystem.js';
import { COMPOSER_JSON, composerDependencies, identifyComposerPackage } from './dependencies.js';
import { COMPOSER_LOCK } from './lock.js';
import { composer } from './manifest.js';

export const COMPOSER: Ecosystem = {
  targets: [composer],
  packaging: {
    manifests: { [COMPOSER_JSON]: json },
    identify: identifyComposerPackage,
    dependencies: composerDependencies,
    locks: [COMPOSER_LOCK],
  },
};
