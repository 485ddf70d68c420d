// `[workspace.package]` holds one version for all members that say `version.workspace = true`.

import { Failure } from '../../diagnostics/diagnostic.js';
import { textAt, type Value, valueAt } from '../../documents/value.js';
import { conflict } from '../../drafts/claims.js';
import { type Claim, placeOf } from '../../drafts/draft.js';
import { quote } from '../../model/text.js';
import { SEMVER } from '../../model/versions/semver.js';
import { inheritedVersionRow, isSynced, type Manifest, manifestIn } from '../../packaging/project-files.js';
import { type Row, type TargetFile, Unfit, type Workspace } from '../../rows/target.js';
import { fitVersion, version } from '../../rows/version.js';
import { isInherited, OWN_VERSION, SHARED_VERSION, workspaceRootOf } from './workspace.js';

/** The rows that a crate needs for the version of its workspace. */
export function sharedVersionRows(data: Value): Row[] {
  const own = textAt(data, OWN_VERSION);
  // If a root crate and its workspace have the same version, both are updated.
  if (own !== undefined && own === textAt(data, SHARED_VERSION))
    return [version(SHARED_VERSION, SEMVER, { required: true })];
  if (!isInherited(valueAt(data, OWN_VERSION)) || valueAt(data, ['workspace']) !== undefined) return [];
  return [inheritedVersionRow(joinRootCrate), inheritedVersionRow(reportMismatch, { isLate: true })];
}

/** If a member should have another version than its workspace, this gives the claim that would change the workspace. */
function mismatchOf(
  { project }: TargetFile,
  workspace: Workspace,
): { root: Manifest; shared: string; claim: Claim } | undefined {
  if (!project.version) return undefined;
  const { manifest, files } = manifestIn(workspace);
  const root = workspaceRootOf(manifest, files);
  const shared = textAt(root?.after, SHARED_VERSION);
  const value = fitVersion(SEMVER, project.version, shared);
  if (!root || shared === undefined || value === shared || value instanceof Unfit) return undefined;
  return { root, shared, claim: { field: 'version', source: workspace.source, path: SHARED_VERSION, value } };
}

/** If a member and the synced root crate get the same version, the workspace gets that version too. */
function joinRootCrate(file: TargetFile, workspace: Workspace): void {
  const { root, claim } = mismatchOf(file, workspace) ?? {};
  if (root && claim && isSynced(root) && textAt(root.after, OWN_VERSION) === claim.value) root.draft.claims.push(claim);
}

function reportMismatch(file: TargetFile, workspace: Workspace): void {
  const mismatch = mismatchOf(file, workspace);
  if (!mismatch) return;
  const { root, shared, claim } = mismatch;
  const other = root.draft.claims.find(({ path }) => path.join() === SHARED_VERSION.join());
  if (other) throw new Failure([conflict(other, claim, placeOf(workspace.draft, OWN_VERSION))]);
  const message = `The crate inherits the version ${quote(shared)} from ${root.draft.name}, and the project's is ${quote(String(claim.value))}.`;
  const remedy = 'Sync `workspace.package.version` there with `extra`, or give the crate a version of its own.';
  file.warn('unreached-version', message, remedy, OWN_VERSION);
}
