import type { Edit } from '../../../documents/document.js';
import { Indirect, type Path, sameValue, tableAt, textAt, type Value, valueAt } from '../../../documents/value.js';
import { leaveOut } from '../../../rows/slot.js';
import type { TargetFile } from '../../../rows/target.js';
import type { View } from '../../../rows/view.js';

const USUAL_ORDER = [
  ...['name', 'version', 'description', 'long_description', 'long_description_content_type', 'url'],
  ...['author', 'author_email', 'maintainer', 'maintainer_email', 'license', 'license_files', 'keywords'],
  ...['classifiers', 'project_urls'],
];

/** Other names of a key. Where a file has both `summary` and `description`, the second is the long text. */
const NAMES: Readonly<Record<string, readonly string[]>> = {
  description: ['summary', 'description'],
  url: ['url', 'home_page'],
};

/** A key of `[metadata]` as the file spells it, if it has it. Dashes and capitals are older spellings. */
function keyInFile(data: Value, key: string): string {
  const present = Object.keys(tableAt(data, ['metadata']));
  const variantsOf = (name: string): string[] =>
    present.filter((found) => found.toLowerCase().replaceAll('-', '_') === name);
  return (NAMES[key] ?? [key]).flatMap(variantsOf)[0] ?? key;
}

export function pathOf(data: Value, key: string): Path {
  return ['metadata', keyInFile(data, key)];
}

export function keyOrderOf(data: Value): string[] {
  return USUAL_ORDER.map((key) => keyInFile(data, key));
}

/** Without `%%`, what is left of a `%(` refers to another key. */
function referencesIn(text: string): string {
  return text.replaceAll('%%', '');
}

/** As deep as configparser goes. */
const MAX_INTERPOLATIONS = 10;
const MAX_LENGTH = 10_000;

/** A text of `[metadata]` with the values of the keys that it refers to. Nothing if one of them is missing. */
export function interpolated(data: Value, text: string): string | undefined {
  let result = text;
  for (let round = 0; round < MAX_INTERPOLATIONS && result.length <= MAX_LENGTH; round++) {
    if (!referencesIn(result).includes('%(')) return result.replaceAll('%%', '%');
    result = result.replace(/%%|%\(([^)]+)\)s/g, (whole, key: string | undefined) =>
      key === undefined ? whole : (textAt(data, ['metadata', key]) ?? textAt(data, ['DEFAULT', key]) ?? whole),
    );
  }
  return undefined;
}

function decode(data: Value): Value {
  const read = (text: string): Value => {
    if (!referencesIn(text).includes('%(')) return text.replaceAll('%%', '%');
    const meaning = interpolated(data, text);
    return new Indirect(text, /^\s*(?:file|attr):/.test(meaning ?? '') ? undefined : meaning);
  };
  const entries = Object.entries(tableAt(data, ['metadata']));
  return { metadata: Object.fromEntries(entries.map(([key, value]) => [key, read(textAt(value) ?? '')])) };
}

function encode(edit: Edit, file: TargetFile): Edit[] {
  const { path, value } = edit;
  if (sameValue(value, valueAt(decode(file.data), path))) return [{ path, value: valueAt(file.data, path) }];
  if (typeof value === 'string') return [{ ...edit, value: value.replaceAll('%', '%%') }];

  const reference = `%(${path.at(-1)})s`;
  const texts = Object.values(tableAt(file.data, ['metadata'])).map((other) => textAt(other) ?? '');
  if (!texts.some((text) => referencesIn(text).includes(reference))) return [edit];
  leaveOut(file, `the empty ${path.at(-1)}`, `another key has ${reference} in it`, path);
  return [];
}

/** Python's configparser takes `%(key)s` for the value of another key, and needs `%%` for a `%`. */
export const INTERPOLATION: View = { decode, encode };
