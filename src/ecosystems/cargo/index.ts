import type { Ecosystem } from '../ecosystem.js';
import { cargo } from './manifest.js';

export const CARGO: Ecosystem = { targets: [cargo] };
