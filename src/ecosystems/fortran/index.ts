import type { Ecosystem } from '../ecosystem.js';
import { fpm } from './manifest.js';

export const FORTRAN: Ecosystem = { targets: [fpm] };
