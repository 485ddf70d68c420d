import { join } from 'node:path';
import { toml } from '../../../documents/toml/syntax.js';
import { textAt, textsAt, valueAt } from '../../../documents/value.js';
import { pathFrom } from '../../../files/paths.js';
import { PEP_440 } from '../../../model/versions/pep440.js';
import type { Identity } from '../../../packaging/graph.js';
import {
  filesMatching,
  type Manifest,
  manifestAt,
  openedText,
  type ProjectFiles,
  type Side,
  type Sides,
  sidesOf,
} from '../../../packaging/project-files.js';
import type { Format } from '../../../rows/target.js';
import type { OtherEcosystems } from '../../ecosystem.js';
import { PYPROJECT_FORMAT } from '../pyproject/index.js';
import { SETUP_CFG_FORMAT } from '../setup-cfg/index.js';
import { SETUP_PY_FORMAT } from '../setup-py/index.js';

const FORMATS: Readonly<Record<string, Format>> = {
  'pyproject.toml': PYPROJECT_FORMAT,
  'setup.cfg': SETUP_CFG_FORMAT,
  'setup.py': SETUP_PY_FORMAT,
};

/** The name and the version may each be in any manifest of a folder. A later manifest is read only if it is needed. */
export function identifyProject({ folder }: Manifest, files: ProjectFiles, others: OtherEcosystems): Identity {
  let name: Sides<string | undefined> = { before: undefined, after: undefined };
  for (const [file, format] of Object.entries(FORMATS)) {
    const manifest = manifestAt(files, join(folder, file), format.syntax);
    if (!manifest) continue;
    name = sidesOf((side) => name[side] ?? statedIn(manifest, side, 'name'));
    const version = sidesOf(
      (side) =>
        pointedVersion(format, manifest, files, others, side) ??
        statedIn(manifest, side, 'version')?.match(/^v?\d.*/)?.[0] ??
        crateVersion(manifest, files, others, side),
    );
    if (version.before ?? version.after) return { name, version, versionHolder: manifest };
  }
  return { name, version: { before: undefined, after: undefined } };
}

function statedIn(manifest: Manifest, side: Side, key: string): string | undefined {
  return [['project'], ['tool', 'poetry'], ['metadata']]
    .map((table) => textAt(manifest[side], [...table, key]))
    .find(Boolean);
}

/** A dynamic version is read only if the run has its file open, because otherwise it cannot change. */
function pointedVersion(
  format: Format,
  manifest: Manifest,
  files: ProjectFiles,
  others: OtherEcosystems,
  side: Side,
): string | undefined {
  const read = (file: string): string | undefined => openedText(files, pathFrom(manifest.folder, file))?.[side];
  const pointer = format.versionPointer?.(manifest.before, read, others.versionIn);
  const text = pointer && read(pointer.file);
  if (!pointer || text === undefined) return undefined;
  const [found] = pointer.find(text);
  return found ? text.slice(found.start, found.end) : pointer.evaluate?.(text);
}

/** maturin takes a dynamic version from the crate: https://www.maturin.rs/metadata */
function crateVersion(
  { before, folder }: Manifest,
  files: ProjectFiles,
  others: OtherEcosystems,
  side: Side,
): string | undefined {
  if (textAt(before, ['build-system', 'build-backend']) !== 'maturin') return undefined;
  const crate = textAt(before, ['tool', 'maturin', 'manifest-path']) ?? 'Cargo.toml';
  return others.identify(pathFrom(folder, crate), files)?.version[side];
}

const PYPROJECT_TOML = 'pyproject.toml';

/** https://docs.astral.sh/uv/concepts/projects/workspaces/ */
export function uvMembers(root: string, files: ProjectFiles): string[] {
  const workspace = valueAt(manifestAt(files, join(root, PYPROJECT_TOML), toml)?.before, ['tool', 'uv', 'workspace']);
  const excluded = textsAt(workspace, ['exclude']).map((pattern) => `!${pattern}`);
  return filesMatching(files, root, [...textsAt(workspace, ['members']), ...excluded], PYPROJECT_TOML);
}

export function samePythonVersion(locked: string, version: string): boolean {
  return PEP_440.accepts(locked) && PEP_440.means(locked, version);
}
