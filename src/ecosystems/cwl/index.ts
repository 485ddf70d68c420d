import type { Ecosystem } from '../ecosystem.js';
import { cwl } from './descriptor.js';

export const CWL: Ecosystem = { targets: [cwl] };
