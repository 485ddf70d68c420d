import type { WarningCode } from '../diagnostics/codes.js';
import type { Edit } from '../documents/document.js';
import { type Path, sameValue, type Value, valueAt } from '../documents/value.js';
import type { Detail } from '../drafts/draft.js';
import type { Project } from '../model/project.js';
import type { Row, TargetFile } from './target.js';

/**
 * A view translates between a row and a file that stores values in its own way, such as with escapes or as one text.
 */
export interface View {
  /**
   * The path of the value that the view shows, if it does not show the whole file. The paths of the row start there.
   */
  readonly path?: Path;
  /** Turns the data of the file into the data that the row sees. */
  decode?(data: Value, project: Project): Value;
  /** Turns an edit of the row into edits of the file. */
  encode?(edit: Edit, file: TargetFile): readonly Edit[];
  /** A further edit that the file needs along with a change, such as a declaration. */
  companion?(edit: Edit, data: Value): Edit | undefined;
}

export function withView(view: View, row: Row): Row {
  const decode = (data: Value, project: Project): Value => (view.decode ? view.decode(data, project) : data);
  return {
    ...row,
    read: (data: Value): Project => row.read(decode(data, {})),
    sync(file: TargetFile): void {
      row.sync({
        ...file,
        data: decode(file.data, file.project),
        isReferenced: (path: Path): boolean => file.isReferenced(view.path ?? path),
        warn: (code: WarningCode, message: string, remedy: string, path: Path): void =>
          file.warn(code, message, remedy, view.path ?? path),
        write: (edit: Edit, details?: readonly Detail[]): void => write(view, file, edit, details),
      });
    },
  };
}

function write(view: View, file: TargetFile, edit: Edit, details: readonly Detail[] | undefined): void {
  const edits = view.encode?.(edit, file) ?? [edit];
  const change = edits.find(({ path, value }) => !sameValue(valueAt(file.data, path), value));
  const placed = details?.map((detail) => ({ ...detail, path: view.path ?? detail.path }));
  const companion = change && view.companion?.(change, file.data);
  if (companion) {
    const { path, value } = companion;
    file.write(companion, [{ field: path.join('.'), path, from: valueAt(file.data, path), to: value }]);
  }
  // A change is reported only once, even if it needs several edits.
  for (const each of edits) file.write(each, placed && (each === change ? placed : []));
}
