import { Computed, refusalOf, UNREAD } from '../../documents/code/syntax.js';
import type { ComputedTerm } from '../../documents/code/terms.js';
import type { Edit } from '../../documents/document.js';
import { isTable, type Path, sameValue, tableAt, textAt, type Value, valueAt } from '../../documents/value.js';
import type { Detail } from '../../drafts/draft.js';
import type { Project } from '../../model/project.js';
import { quote } from '../../model/text.js';
import { leaveOut } from '../slot.js';
import type { Row, TargetFile } from '../target.js';
import { apparentVersion } from './pointers.js';

/**
 * Adapts ordinary rows to a file of code. They change only literals that exist already. They warn if a value clearly
 * differs from that of the project and cannot be changed.
 */
export function codeRows(data: Value, rows: readonly Row[]): Row[] {
  const unread = valueAt(data, [UNREAD]);
  if (unread instanceof Computed) return [unreadRow(unread.term)];
  if (Object.keys(tableAt(data)).length === 0) return [];
  return rows.map((row) => ({
    ...row,
    read: (found: Value): Project => row.read(withKnownTexts(found, ({ value }) => value)),
    sync: (file: TargetFile): void => syncLiterals(row, file),
  }));
}

/**
 * Gives a computed address, such as `"#{spec.homepage}/issues"`, the value that it will have once the address at
 * `base` has become `wanted`. It follows by itself, and so needs no warning. Any other address stays as it is found.
 */
export function afterMove(data: Value, path: Path, base: Path, wanted: string | undefined): (found: string) => string {
  const old = valueAt(data, path) instanceof Computed ? textAt(data, base) : undefined;
  return (found: string): string => (old && wanted ? found.replace(old, () => wanted) : found);
}

function unreadRow({ doubt }: ComputedTerm): Row {
  const remedy = 'Correct the file if it is broken. Otherwise take it out of `config`, and sync it with `extra`.';
  return {
    field: 'version',
    read: (): Project => ({}),
    sync: ({ warn }: TargetFile): void =>
      warn('left-out', `The file is not understood, and stays as it is. ${doubt}`, remedy, [UNREAD]),
  };
}

/** Replaces each computed value in the data by the text that `textOf` gives for it, if there is one. */
function withKnownTexts(value: Value, textOf: (term: ComputedTerm) => string | undefined): Value {
  if (value instanceof Computed) return textOf(value.term) ?? value;
  if (!isTable(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withKnownTexts(part, textOf)]));
}

/** The best guess at the text of a computed value. */
function apparentText(term: ComputedTerm, { scheme }: Row, project: Project): string | undefined {
  if (scheme) return apparentVersion(term, scheme, project.version);
  return term.value ?? (term.doubt === undefined ? undefined : term.texts[0]);
}

function syncLiterals(row: Row, file: TargetFile): void {
  const data = withKnownTexts(file.data, (term) => apparentText(term, row, file.project));
  const declined = new Set<string>();
  const write = (edit: Edit, details?: readonly Detail[]): void => {
    const { path, value } = edit;
    const found = valueAt(file.data, path);
    if (found === undefined) return;
    const isSame = sameValue(valueAt(data, path), value);
    const reason = found instanceof Computed ? (found.term.doubt ?? 'it is computed') : refusalOf(file.data, edit);
    if (reason === undefined) file.write(edit, details);
    else if (!isSame) {
      declined.add(path.join());
      decline(row, file, edit, textAt(data, path), reason);
    }
  };
  // A warning about a change, for example that the version goes down, is dropped if the change is not made.
  const warn: TargetFile['warn'] = (code, message, remedy, path: Path): void => {
    const isNotMade = declined.has(path.join()) || valueAt(file.data, path) === undefined;
    if (!isNotMade) file.warn(code, message, remedy, path);
  };
  row.sync({ ...file, data, write, warn });
}

function decline(row: Row, file: TargetFile, { path, value }: Edit, found: string | undefined, reason: string): void {
  const wanted = textAt(value);
  if (row.scheme && found && wanted) {
    const message = `The version stays ${quote(found)} here, and the project's is ${quote(wanted)}: ${reason}.`;
    file.warn('unreached-version', message, 'Write it as one literal, or sync its definition with `extra`.', path);
  } else if (value === undefined) {
    const message = `${file.inputName} has no value for \`${path.at(-1)}\`, but somesy removes no argument from code.`;
    const remedy = 'Delete the argument by hand. If the file needs it, state a new value, or `skip` the field here.';
    file.warn('left-out', message, remedy, path);
  } else {
    leaveOut(file, `the ${row.field}${wanted ? ` ${quote(wanted)}` : ''}`, reason, path);
  }
}
