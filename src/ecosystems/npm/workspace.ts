// https://docs.npmjs.com/cli/using-npm/workspaces, https://pnpm.io/workspaces, https://yarnpkg.com/features/workspaces,
// https://bun.com/docs/install/workspaces

import { join } from 'node:path';
import { json } from '../../documents/json/syntax.js';
import { textAt, textsAt, valueAt } from '../../documents/value.js';
import { yaml } from '../../documents/yaml/syntax.js';
import { type Identity, type LocalPackage, type Packages, plainIdentity, reachable } from '../../packaging/graph.js';
import {
  filesMatching,
  hasFile,
  type Manifest,
  manifestAt,
  type ProjectFiles,
  searchableText,
  sidesOf,
} from '../../packaging/project-files.js';
import { NPM_LOCK_NAMES } from './lock-search.js';

const PACKAGE_JSON = 'package.json';

/** `yarn` is Yarn 2 or later. */
type Installer = 'npm' | 'pnpm' | 'yarn-1' | 'yarn' | 'bun';

/** A folder in which the installer is run. It is a workspace, or a single package. */
export interface Workspace {
  readonly folder: string;
  readonly root: LocalPackage | undefined;
  /** This includes the members of nested workspaces. It includes the root only if that lists itself. */
  readonly members: ReadonlySet<LocalPackage>;
  /** It is `undefined` if no file shows which installer is used. */
  readonly installer: Installer | undefined;
  /** The installer's own file of settings, which may hold catalogs and overrides. */
  readonly settings: Manifest | undefined;
}

export function identifyPackage(manifest: Manifest): Identity {
  return {
    ...plainIdentity(manifest),
    license: sidesOf((side) => textAt(manifest[side], ['license']) ?? textAt(manifest[side], ['license', 'type'])),
  };
}

function pnpmSettings(folder: string, files: ProjectFiles): Manifest | undefined {
  return manifestAt(files, join(folder, 'pnpm-workspace.yaml'), yaml);
}

export function npmMembers(root: string, files: ProjectFiles): string[] {
  const workspaces = valueAt(manifestAt(files, join(root, PACKAGE_JSON), json)?.before, ['workspaces']);
  const lists = [
    textsAt(valueAt(workspaces, ['packages']) ?? workspaces),
    textsAt(pnpmSettings(root, files)?.before, ['packages']),
  ];
  const stated = lists.some(({ length }) => length > 0) ? lists : [lernaPatterns(root, files)];
  return [...new Set(stated.flatMap((patterns) => filesMatching(files, root, patterns, PACKAGE_JSON)))];
}

/**
 * Lerna can link packages that are not a workspace of any installer:
 * https://lerna.js.org/docs/api-reference/configuration
 */
function lernaPatterns(root: string, files: ProjectFiles): string[] {
  const settings = manifestAt(files, join(root, 'lerna.json'), json);
  return settings ? textsAt(valueAt(settings.before, ['packages']) ?? ['packages/*']) : [];
}

export function workspaceAt(folder: string, packages: Packages): Workspace {
  const { files } = packages;
  const root = packages.inFolder(folder);
  const installer = installerIn(folder, root, files);
  return {
    folder,
    root,
    members: reachable(packages.membersOf(folder), (member) => packages.membersOf(member.folder)),
    installer,
    settings:
      (installer === 'pnpm' ? undefined : manifestAt(files, join(folder, '.yarnrc.yml'), yaml)) ??
      pnpmSettings(folder, files),
  };
}

function installerIn(folder: string, root: Manifest | undefined, files: ProjectFiles): Installer | undefined {
  const has = (...names: string[]): boolean => names.some((name) => hasFile(files, join(folder, name)));
  const named = /^(?:yarn@1\.|yarn|pnpm|npm|bun)/.exec(textAt(root?.before, ['packageManager']) ?? '')?.[0];
  if (named === 'yarn@1.') return 'yarn-1';
  if (named === 'yarn' || named === 'pnpm' || named === 'npm' || named === 'bun') return named;
  if (has('pnpm-lock.yaml', 'pnpm-workspace.yaml')) return 'pnpm';
  if (has('bun.lock', 'bun.lockb')) return 'bun';
  const yarnLock = searchableText(files, join(folder, 'yarn.lock'));
  if (has('.yarnrc.yml') || yarnLock?.includes('\n__metadata:')) return 'yarn';
  if (yarnLock !== undefined) return 'yarn-1';
  return has(...NPM_LOCK_NAMES) ? 'npm' : undefined;
}
