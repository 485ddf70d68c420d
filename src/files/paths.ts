import { type PlatformPath, posix, sep, win32 } from 'node:path';

const nodePath = sep === '/' ? posix : win32;

// Each function takes the platform's rules as its last argument, so that Windows paths can be tested anywhere.

/** A path from a config file, which may have been typed on any system. */
export function withForwardSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}

/** A path as messages, diffs and lock files show it. */
export function relativePath(from: string, to: string, platform: PlatformPath = nodePath): string {
  const isBelow = to.startsWith(from) && (to.length === from.length || to[from.length] === platform.sep);
  const relative = isBelow ? to.slice(from.length + 1) : platform.relative(from, to);
  return (platform.sep === '/' ? relative : relative.replaceAll(platform.sep, '/')) || '.';
}

/** Whether `path` is in the folder `root`, and in no `.git` there. */
export function isInside(root: string, path: string, platform: PlatformPath = nodePath): boolean {
  const relative = relativePath(root, path, platform);
  if (platform.isAbsolute(relative) || relative === '..' || relative.startsWith('../')) return false;
  return !(relative.startsWith('.') || relative.includes('/.')) || !`/${relative}/`.toLowerCase().includes('/.git/');
}

/** `folder`, its parent, and so on up to the root of the file system. */
export function ancestors(folder: string, platform: PlatformPath = nodePath): string[] {
  const all = [folder];
  for (let parent = platform.dirname(folder); parent !== all.at(-1); parent = platform.dirname(parent))
    all.push(parent);
  return all;
}

/** `join` for a clean folder and a plain name, at a fraction of its cost. */
export function childPath(folder: string, name: string): string {
  return folder.endsWith(nodePath.sep) ? folder + name : folder + nodePath.sep + name;
}
