import type { Ecosystem } from '../ecosystem.js';
import { packageJson } from './manifest.js';

export const NPM: Ecosystem = { targets: [packageJson] };
