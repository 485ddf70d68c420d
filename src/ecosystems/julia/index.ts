import type { Ecosystem } from '../ecosystem.js';
import { julia } from './manifest.js';

export const JULIA: Ecosystem = { targets: [julia] };
