import type { Edit } from '../../documents/document.js';
import { tableAt, textAt, type Value } from '../../documents/value.js';
import { leaveOut } from '../../rows/slot.js';
import type { TargetFile } from '../../rows/target.js';
import type { View } from '../../rows/view.js';

export const KEY_ORDER: readonly string[] = [
  ...['Type', 'Package', 'Title', 'Version', 'Date', 'Authors@R', 'Author', 'Maintainer', 'Description'],
  ...['License', 'URL', 'BugReports', 'Depends', 'Imports', 'Suggests', 'Encoding'],
];

const WIDTH = 80;

/** A field's words on one line. A line with only a full stop stands for an empty one. */
export function unwrap(text: string): string {
  return text
    .replace(/\n[ \t]+\.[ \t]*(?=\n|$)/g, '')
    .replace(/[ \t\r\n]+/g, ' ')
    .trim();
}

/** How the file indents a continued line. Code has a layout of its own, so it is no example. */
export function indentOf(data: Value): string {
  const { Description, 'Authors@R': _code, ...others } = tableAt(data);
  const indents = [Description, ...Object.values(others)].map((value) => /\n([ \t]+)/.exec(textAt(value) ?? '')?.[1]);
  return indents.find(Boolean) ?? '    ';
}

/** A paragraph as the value of `field`. */
export function wrap(field: string, text: string, indent: string): string {
  const [first = '', ...words] = unwrap(text).split(' ');
  let wrapped = first;
  let column = `${field}: ${first}`.length;
  for (const word of words) {
    const fits = column + 1 + word.length <= WIDTH || word === '.';
    wrapped += fits ? ` ${word}` : `\n${indent}${word}`;
    column = (fits ? column + 1 : indent.length) + word.length;
  }
  return wrapped;
}

function isAscii({ value }: Edit): boolean {
  return !/\P{ASCII}/u.test(textAt(value) ?? '');
}

/** R needs `Encoding` for any text beyond ASCII. It holds for the package's code too, so it is never changed. */
export const ENCODING: View = {
  encode(edit: Edit, file: TargetFile): Edit[] {
    const declared = textAt(file.data, ['Encoding'])?.trim() || 'UTF-8';
    if (/^utf-?8$/i.test(declared) || isAscii(edit) || edit.value === textAt(file.data, edit.path)) return [edit];
    leaveOut(file, `the new \`${edit.path.join()}\``, `it is not ASCII, and \`Encoding\` is ${declared}`, edit.path);
    return [];
  },
  companion: (edit: Edit, data: Value): Edit | undefined =>
    isAscii(edit) || textAt(data, ['Encoding'])?.trim()
      ? undefined
      : { path: ['Encoding'], value: 'UTF-8', keyOrder: KEY_ORDER },
};
