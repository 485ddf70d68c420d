import type { Ecosystem } from '../ecosystem.js';
import { r } from './manifest.js';
import { R_PACKAGE } from './published.js';

export const R: Ecosystem = { targets: [r], published: R_PACKAGE };
