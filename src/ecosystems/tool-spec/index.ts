import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { TOOL_SPEC_FORMAT } from './descriptor.js';

const toolSpec: Target = {
  id: 'tool_spec',
  kind: 'descriptor',
  rank: 120,
  title: 'tool.yml',
  likelyFiles: ['src/tool.yml'],
  format: TOOL_SPEC_FORMAT,
};

export const TOOL_SPEC: Ecosystem = { targets: [toolSpec] };
