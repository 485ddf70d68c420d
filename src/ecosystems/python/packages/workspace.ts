import { join } from 'node:path';
import { toml } from '../../../documents/toml/syntax.js';
import { textAt, textsAt, valueAt } from '../../../documents/value.js';
import { isParsed } from '../../../drafts/draft.js';
import type { Target } from '../../../rows/target.js';
import type { Identity } from '../../graph.js';
import {
  filesMatching,
  type Manifest,
  manifestAt,
  manifestOf,
  openedText,
  type ProjectFiles,
  pathFrom,
  type Side,
  sidesOf,
} from '../../project-files.js';
import { pyproject } from '../pyproject/index.js';
import { setupCfg } from '../setup-cfg/index.js';

export const PYPROJECT_TOML = 'pyproject.toml';

export function identifyProject(manifest: Manifest, files: ProjectFiles): Identity {
  const stated = (side: Side, key: string): string | undefined =>
    textAt(manifest[side], ['project', key]) ?? textAt(manifest[side], ['tool', 'poetry', key]);
  const draft = files.store.drafts.get(join(manifest.folder, 'setup.cfg'));
  const setup = draft && isParsed(draft) ? manifestOf(files, draft) : undefined;
  const inSetup = (side: Side, key: string): string | undefined => textAt(setup?.[side], ['metadata', key]);
  return {
    name: sidesOf((side) => stated(side, 'name') ?? inSetup(side, 'name')),
    version: sidesOf(
      (side) =>
        stated(side, 'version') ??
        pointedVersion(pyproject, manifest, files, side) ??
        (setup && pointedVersion(setupCfg, setup, files, side)) ??
        inSetup(side, 'version')?.match(/^v?\d.*/)?.[0],
    ),
  };
}

/** A dynamic version can only change if the run has its file open. */
function pointedVersion(target: Target, manifest: Manifest, files: ProjectFiles, side: Side): string | undefined {
  const read = (file: string): string | undefined => openedText(files, pathFrom(manifest.folder, file))?.[side];
  const pointer = target.versionPointer?.(manifest.before, read);
  const text = pointer && read(pointer.file);
  if (!pointer || text === undefined) return undefined;
  const [found] = pointer.find(text);
  return found ? text.slice(found.start, found.end) : pointer.evaluate?.(text);
}

/** https://docs.astral.sh/uv/concepts/projects/workspaces/ */
export function uvMembers(root: string, files: ProjectFiles): string[] {
  const workspace = valueAt(manifestAt(files, join(root, PYPROJECT_TOML), toml)?.before, ['tool', 'uv', 'workspace']);
  const excluded = textsAt(workspace, ['exclude']).map((pattern) => `!${pattern}`);
  return filesMatching(files, root, [...textsAt(workspace, ['members']), ...excluded], PYPROJECT_TOML);
}
