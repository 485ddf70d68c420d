import type { Edit } from '../../documents/document.js';
import { tableAt, textAt, textsAt, type Value } from '../../documents/value.js';
import { quote } from '../../model/text.js';
import { leaveOut } from '../../rows/slot.js';
import { type TargetFile, Unfit } from '../../rows/target.js';
import type { View } from '../../rows/view.js';

export const KEY_ORDER: readonly string[] = [
  ...['Type', 'Package', 'Title', 'Version', 'Date', 'Authors@R', 'Author', 'Maintainer', 'Description'],
  ...['License', 'URL', 'BugReports', 'Depends', 'Imports', 'Suggests', 'Encoding'],
];

const WIDTH = 80;

/** Joins the lines of a field. A line with only a full stop stands for an empty line, and is dropped. */
export function unwrap(text: string): string {
  return text
    .replace(/\n[ \t]+\.[ \t]*(?=\n|$)/g, '')
    .replace(/[ \t\r\n]+/g, ' ')
    .trim();
}

/** The indentation of continued lines in this file. `Authors@R` is ignored, because code has a layout of its own. */
export function indentOf(data: Value): string {
  const { Description, 'Authors@R': _code, ...others } = tableAt(data);
  const indents = [Description, ...Object.values(others)].map((value) => /\n([ \t]+)/.exec(textAt(value) ?? '')?.[1]);
  return indents.find(Boolean) ?? '    ';
}

/** Wraps a paragraph as the value of `field`. */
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

function declaredEncoding(data: Value): string | undefined {
  return textAt(data, ['Encoding'])?.trim() || undefined;
}

function isAscii(text: string): boolean {
  return !/\P{ASCII}/u.test(text);
}

/** The characters outside ASCII that an encoding has. Apart from UTF-8, R calls only Latin-1 and Latin-2 portable. */
function upperHalfOf(encoding: string): string {
  const part = /^(?:latin|iso-?8859-)([12])$/i.exec(encoding)?.[1];
  const bytes = Uint8Array.from({ length: 96 }, (_, index) => 160 + index);
  return part ? new TextDecoder(`iso-8859-${part}`).decode(bytes) : '';
}

/** The reason why a text cannot be written in the encoding that the file declares, or `undefined` if it can. */
export function beyondEncoding(text: string, data: Value): Unfit | undefined {
  const declared = declaredEncoding(data);
  if (!declared || /^utf-?8$/i.test(declared) || isAscii(text)) return undefined;
  const known = upperHalfOf(declared) + textsAt(Object.values(tableAt(data))).join('');
  const lacking = [...text].find((character) => !isAscii(character) && !known.includes(character));
  return lacking ? new Unfit(`\`Encoding\` is ${declared}, which has no ${quote(lacking)}`) : undefined;
}

/**
 * Adds `Encoding` when a text outside ASCII is written. An existing one is never changed, since it applies to the code
 * too.
 */
export const ENCODING: View = {
  encode(edit: Edit, file: TargetFile): Edit[] {
    const unfit = beyondEncoding(textAt(edit.value) ?? '', file.data);
    if (unfit) leaveOut(file, `the new \`${edit.path.join()}\``, unfit.reason, edit.path);
    return unfit ? [] : [edit];
  },
  companion: (edit: Edit, data: Value): Edit | undefined =>
    isAscii(textAt(edit.value) ?? '') || declaredEncoding(data)
      ? undefined
      : { path: ['Encoding'], value: 'UTF-8', keyOrder: KEY_ORDER },
};
