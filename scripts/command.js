import { build } from 'esbuild';
import { BUNDLING } from './plugins.js';

/** Bundles the command into the folder `dist`, and gives esbuild's result. */
export function buildCommand(dist) {
  return build({ ...BUNDLING, entryPoints: ['src/cli/main.ts'], format: 'cjs', outfile: `${dist}/cli.cjs` });
}
