import type { Target } from '../../rows/target.js';
import type { Ecosystem } from '../ecosystem.js';
import { mainFiles } from './main-files.js';
import { MSBUILD_FORMAT } from './manifest.js';

const msbuild: Target = {
  id: 'msbuild',
  kind: 'manifest',
  rank: 89,
  title: 'MSBuild files',
  likelyFiles: ['*.csproj', '*.fsproj', '*.vbproj', '*.props'],
  isOptIn: true,
  findFiles: mainFiles,
  format: MSBUILD_FORMAT,
};

export const MSBUILD: Ecosystem = { targets: [msbuild] };
