import { join } from 'node:path';
import { toml } from '../../../documents/toml/syntax.js';
import { textsAt, valueAt } from '../../../documents/value.js';
import { filesMatching, manifestAt, type ProjectFiles } from '../../../packaging/project-files.js';

const PYPROJECT_TOML = 'pyproject.toml';

/** https://docs.astral.sh/uv/concepts/projects/workspaces/ */
export function uvMembers(root: string, files: ProjectFiles): string[] {
  const workspace = valueAt(manifestAt(files, join(root, PYPROJECT_TOML), toml)?.before, ['tool', 'uv', 'workspace']);
  const excluded = textsAt(workspace, ['exclude']).map((pattern) => `!${pattern}`);
  return filesMatching(files, root, [...textsAt(workspace, ['members']), ...excluded], PYPROJECT_TOML);
}
