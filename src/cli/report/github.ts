import { posix } from 'node:path';
import type { Diagnostic, Place } from '../../diagnostics/diagnostic.js';
import { projectRoot } from '../../drafts/store.js';
import { disk } from '../../files/disk.js';
import { relativePath } from '../../files/paths.js';
import type { PlannedFile } from '../../sync/changes.js';
import type { Call } from '../command.js';
import { describeChange } from './values.js';

type PathOf = (file: string) => string;

/**
 * GitHub expects the file of an annotation relative to the top of the repository, whichever folder the step runs in.
 */
export function annotatedPaths({ cwd, env }: Call): PathOf {
  if (!env.GITHUB_ACTIONS) return String;
  const folder = relativePath(projectRoot(disk, cwd), disk.realPath(cwd));
  return (file: string): string => posix.join(folder, file);
}

/** Makes a workflow command. The escapes stop a user's text from ending it or starting another. */
function annotation(level: string, { file, line, column }: Place, title: string, message: string): string {
  const properties = Object.entries({ file, line, col: column, title })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  return `::${level} ${properties.join(',')}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}

export function diagnosticAnnotations(diagnostics: readonly Diagnostic[], pathOf: PathOf): string[] {
  return diagnostics.map(({ severity, code, message, remedy, file, line, column }) =>
    annotation(severity, { file: file && pathOf(file), line, column }, `somesy ${code}`, `${message} ${remedy}`),
  );
}

export function changeAnnotations(files: readonly PlannedFile[], level: 'error' | 'notice', pathOf: PathOf): string[] {
  return files.flatMap(({ path, status, changes }) => {
    const file = pathOf(path);
    if (status === 'created')
      return annotation(level, { file }, 'somesy', 'The file is missing, and a sync creates it.');
    return changes.map((change) => annotation(level, { ...change, file }, 'somesy', describeChange(change)));
  });
}
