import type { Ecosystem } from '../ecosystem.js';
import { toolSpec } from './descriptor.js';

export const TOOL_SPEC: Ecosystem = { targets: [toolSpec] };
