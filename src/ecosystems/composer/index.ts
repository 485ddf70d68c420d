import type { Ecosystem } from '../ecosystem.js';
import { composer } from './manifest.js';

export const COMPOSER: Ecosystem = { targets: [composer] };
