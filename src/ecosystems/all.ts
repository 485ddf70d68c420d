import { basename, extname } from 'node:path';
import type { Identity } from '../packaging/graph.js';
import { manifestAt, type ProjectFiles } from '../packaging/project-files.js';
import type { ReadFile } from '../rows/code/pointers.js';
import type { Target, VersionPointer } from '../rows/target.js';
import { AUTOCONF } from './autoconf/index.js';
import { CABAL } from './cabal/index.js';
import { CARGO } from './cargo/index.js';
import { CITATION } from './citation/index.js';
import { CMAKE } from './cmake/index.js';
import { COMPOSER } from './composer/index.js';
import { CWL } from './cwl/index.js';
import { DATA_PACKAGE } from './datapackage/index.js';
import type { Ecosystem, OtherEcosystems, ReleaseTool } from './ecosystem.js';
import { FORTRAN } from './fortran/index.js';
import { GRADLE } from './gradle/index.js';
import { JULIA } from './julia/index.js';
import { MAVEN } from './maven/index.js';
import { MESON } from './meson/index.js';
import { MKDOCS } from './mkdocs/index.js';
import { MSBUILD } from './msbuild/index.js';
import { NEXTFLOW } from './nextflow/index.js';
import { NPM } from './npm/index.js';
import { OCTAVE } from './octave/index.js';
import { PIXI } from './pixi/index.js';
import { PYTHON } from './python/index.js';
import { R } from './r/index.js';
import { ROS } from './ros/index.js';
import { RUBY } from './ruby/index.js';
import { TOOL_SPEC } from './tool-spec/index.js';

/** Every ecosystem that somesy knows. */
export const ECOSYSTEMS: readonly Ecosystem[] = [
  ...[NPM, CARGO, PYTHON, MAVEN, JULIA, FORTRAN, R, COMPOSER],
  ...[ROS, MESON, CMAKE, GRADLE, AUTOCONF, PIXI],
  ...[NEXTFLOW, RUBY, CABAL, MSBUILD, OCTAVE, DATA_PACKAGE],
  ...[MKDOCS, CWL, TOOL_SPEC, CITATION],
];

/** All targets, sorted by rank. The flags, config keys, help and JSON Schema are made from this list. */
export const TARGETS: readonly Target[] = ECOSYSTEMS.flatMap(({ targets }) => targets).sort((a, b) => a.rank - b.rank);

export const RELEASE_TOOLS: readonly ReleaseTool[] = ECOSYSTEMS.flatMap(({ releaseTools = [] }) => releaseTools);

/** Finds the target whose usual file name `path` has. The file need not be one that is synced. */
export function targetByName(targets: readonly Target[], path: string): Target | undefined {
  const name = basename(path);
  return targets.find(({ file, likelyFiles }) => file === name || likelyFiles?.includes(name));
}

export const OTHER_ECOSYSTEMS: OtherEcosystems = {
  identify(path: string, files: ProjectFiles): Identity | undefined {
    const name = basename(path);
    const { manifests, packaging } = ECOSYSTEMS.find((ecosystem) => ecosystem.manifests?.[name]) ?? {};
    const syntax = manifests?.[name]?.format.syntax;
    const manifest = syntax && manifestAt(files, path, syntax);
    return manifest && packaging?.identify(manifest, files, OTHER_ECOSYSTEMS);
  },
  versionIn: (manifest: string, read: ReadFile): VersionPointer | undefined =>
    targetByName(TARGETS, manifest)?.format.ownVersion?.(read),
};

/** All targets that a file may be of, by its name or its ending. A DESCRIPTION may be R's or Octave's. */
export function possibleTargets(targets: readonly Target[], path: string): Target[] {
  const names = [basename(path), `*${extname(path)}`];
  return targets.filter(({ file, likelyFiles }) => names.some((name) => file === name || likelyFiles?.includes(name)));
}
