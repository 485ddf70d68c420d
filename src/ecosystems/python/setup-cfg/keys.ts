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

/** Other names for a key. If a file has both `summary` and `description`, the second is the long description. */
const NAMES: Readonly<Record<string, readonly string[]>> = {
  description: ['summary', 'description'],
  url: ['url', 'home_page'],
};

/** A key of `[metadata]` as the file has it. Older files write keys with dashes and capitals. */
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

/** Removes each escaped `%%`. A `%(` that remains refers to another key. */
function referencesIn(text: string): string {
  return text.replaceAll('%%', '');
}

/** configparser has the same limit. */
const MAX_INTERPOLATIONS = 10;
const MAX_LENGTH = 10_000;

/** Replaces each `%(key)s` in a text by the value of that key. Returns `undefined` if one of the keys is missing. */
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

/** Python's configparser reads `%(key)s` as the value of another key, so a plain `%` must be written as `%%`. */
export const INTERPOLATION: View = { decode, encode };
