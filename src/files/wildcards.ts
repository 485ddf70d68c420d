import picomatch from 'picomatch';

/** A test of a path against a glob. Few projects have one, so the library is behind this file alone. */
export function globMatcher(pattern: string, options?: picomatch.PicomatchOptions): (path: string) => boolean {
  return picomatch(pattern, options);
}
