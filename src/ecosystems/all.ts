import { cargo } from './cargo/manifest.js';
import { cff } from './citation/cff/index.js';
import { codemeta } from './citation/codemeta/index.js';
import { composer } from './composer/manifest.js';
import { cwl } from './cwl/descriptor.js';
import { fpm } from './fortran/manifest.js';
import { julia } from './julia/manifest.js';
import { mkdocs } from './mkdocs/site.js';
import { packageJson } from './npm/manifest.js';
import { pom } from './maven/manifest.js';
import { pyproject } from './python/pyproject/index.js';
import { r } from './r/manifest.js';
import { setupCfg } from './python/setup-cfg/index.js';
import type { Target } from '../rows/target.js';
import { toolSpec } from './tool-spec/descriptor.js';
import { zenodo } from './citation/zenodo/index.js';

/**
 * The one list of targets. Flags, config keys and help are made from it.
 * Where files disagree, `init` trusts the manifests in this order.
 */
export const TARGETS: readonly Target[] = [
  ...[pyproject, cargo, pom, julia, fpm, r, setupCfg, composer, packageJson],
  ...[mkdocs, cwl, toolSpec, cff, codemeta, zenodo],
];
