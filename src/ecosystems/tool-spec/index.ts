import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { toolSpecFormat } from './descriptor.js';

const toolSpec: Target = {
  id: 'tool_spec',
  kind: 'descriptor',
  rank: 120,
  title: 'tool.yml',
  likelyFiles: ['src/tool.yml'],
  format: toolSpecFormat,
};

export const TOOL_SPEC: Ecosystem = { targets: [toolSpec] };
