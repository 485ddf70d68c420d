import { type PlatformPath, posix, sep, win32 } from 'node:path';

const nodePath = sep === '/' ? posix : win32;

// Some functions take the path rules of a platform as their last argument, so that Windows paths can be tested
// anywhere.

/** Normalises a path from a config file, which may have been typed on any system. */
export function withForwardSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}

/** Resolves a path that a file in `folder` has written. */
export function pathFrom(folder: string, ...relative: string[]): string {
  return nodePath.resolve(folder, ...relative.map(withForwardSlashes));
}

/** A relative path with forward slashes, as messages, diffs and lock files show it. */
export function relativePath(from: string, to: string, platform: PlatformPath = nodePath): string {
  const isBelow = to.startsWith(from) && (to.length === from.length || to[from.length] === platform.sep);
  const relative = isBelow ? to.slice(from.length + 1) : platform.relative(from, to);
  return (platform.sep === '/' ? relative : relative.replaceAll(platform.sep, '/')) || '.';
}

/** Whether `path` is inside the folder `root`, but not inside a `.git` folder there. */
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

/** A much faster `join`, for a normalised folder and a name without slashes. */
export function childPath(folder: string, name: string): string {
  return folder.endsWith(nodePath.sep) ? folder + name : folder + nodePath.sep + name;
}
