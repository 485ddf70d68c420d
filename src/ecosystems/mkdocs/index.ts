import type { Ecosystem } from '../ecosystem.js';
import { mkdocs } from './site.js';

export const MKDOCS: Ecosystem = { targets: [mkdocs] };
