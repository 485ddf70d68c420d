import type { Ecosystem } from '../ecosystem.js';
import { r } from './manifest.js';

export const R: Ecosystem = { targets: [r] };
