import { toml } from '../../documents/toml/syntax.js';
import type { Ecosystem } from '../ecosystem.js';
import { cargoDependencies } from './dependencies.js';
import { CARGO_LOCK } from './lock.js';
import { cargo } from './manifest.js';
import { CRATE } from './published.js';
import { CARGO_TOML, cargoMembers, identifyCrate, SHARED_VERSION } from './workspace.js';

export const CARGO: Ecosystem = {
  targets: [cargo],
  published: CRATE,
  packaging: {
    manifests: { [CARGO_TOML]: toml },
    identify: identifyCrate,
    handedDown: SHARED_VERSION,
    members: cargoMembers,
    dependencies: cargoDependencies,
    locks: [CARGO_LOCK],
  },
};
