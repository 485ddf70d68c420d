// What to write instead of a value of the wrong type.

import { toml } from '../documents/toml/syntax.js';
import { isList, isTable, type Path, textAt, type Value, valueAt } from '../documents/value.js';
import type { Target } from '../rows/target.js';
import type { InputFile } from './discover.js';
import { pairIn, tableIn } from './notation.js';
import { pathInFile } from './places.js';
import { inputSchema } from './schema.js';
import { isListAt, isTableAt, schemaAt } from './schema-parts.js';

/** Valid values for the keys where "a text" or "a list" would say too little. */
const EXAMPLES: Readonly<Record<string, Value>> = {
  license: 'MIT',
  inherit: ['version', 'license'],
  people: [{ 'given-names': 'Jane', 'family-names': 'Doe', author: true }],
  entities: [{ name: 'Example Lab', author: true }],
  affiliation: ['Example Institute', { name: 'Example University', rorid: '02nv7yv05' }],
  identifiers: [{ type: 'url', value: 'https://example.org/tool' }],
  paper: { title: 'An example', doi: '10.1234/example' },
  funding: [{ funder: 'Example Foundation', award: '42' }],
  skip: { cff: ['version'] },
  extra: [{ file: 'README.md', pattern: 'Version {version}' }],
  keys: { version: 'appVersion' },
};

/** The remedy for the value at `path`, which is missing or of the wrong type. For an entry it shows the whole list. */
export function remedyForValue(file: InputFile, targets: readonly Target[], path: Path): string {
  const schema = inputSchema(targets);
  const keyPath = path.slice(0, path.findLastIndex((step) => typeof step === 'string') + 1);
  const typedPath = pathInFile(file, keyPath);
  const key = String(typedPath.at(-1));
  const typed = valueAt(file.draft.document.data, typedPath);
  if (typed === undefined) {
    const example = valueAt(EXAMPLES, [keyPath.at(-3) ?? '', 0, key]);
    return example === undefined ? 'Add it.' : `Add it, like ${pairIn(file, key, example)}.`;
  }

  const switchedOff = targets.find(({ id }) => [`config,${id}_file`, `config,skip,${id}`].includes(path.join()));
  if (switchedOff && typeof typed === 'boolean') {
    return `To leave that file alone, write ${pairIn(file, `no_sync_${switchedOff.id}`, true)}.`;
  }
  if (file.draft.syntax === toml) {
    if (isTable(typed) && isTableAt(schema, [...keyPath, 0])) {
      return `Write ${tableIn(file, [...keyPath, 0])}, with two pairs of brackets, above each entry.`;
    }
    if (isTable(valueAt(typed, [0])) && isTableAt(schema, keyPath)) {
      return `Write ${tableIn(file, keyPath)} once, with one pair of brackets.`;
    }
    if (isTable(typed) && keyPath.slice(0, -1).join() === 'config,skip') {
      return `Put a path in quotes, like \`skip."${key}.${Object.keys(typed)[0]}"\`.`;
    }
  }

  const fits = (value: Value): boolean => schemaAt(schema, keyPath)?.safeParse(value).success ?? false;
  const meant = conversionsOf(typed, key).find(fits);
  if (meant !== undefined) return `Write ${pairIn(file, key, meant)}.`;
  if (fits(true)) return `Write ${pairIn(file, key, true)} or ${pairIn(file, key, false)}.`;
  // A person's `skip` is a list, unlike that of `config`.
  const example = key === 'skip' && keyPath[0] === 'project' ? ['pyproject'] : valueAt(EXAMPLES, [key]);
  if (example === undefined && isTableAt(schema, keyPath)) return `Put the keys in ${tableIn(file, keyPath)}.`;
  return `Write it like ${pairIn(file, key, example ?? (isListAt(schema, keyPath) ? ['…', '…'] : '…'))}.`;
}

/** What the writer of a value may have meant, such as `true` by "yes" or a list by "a, b". */
function conversionsOf(typed: Value, key: string): Value[] {
  // Each wrong entry of a list gets a remedy, so quoting a long list in all of them would take quadratic time.
  if (isList(typed) && typed.length > 10) return [];
  const text = textAt(typed);
  if (text === undefined) {
    const texts = textsIn(typed);
    return texts.length > 1 ? [[typed], texts, ...texts] : [[typed], ...texts, ...texts.map((one) => [one])];
  }
  if (/^(?:true|yes|on|1)$/i.test(text)) return [true];
  if (/^(?:false|no|off|0)$/i.test(text)) return [false];
  // The name of a paper's author has a comma of its own: "Doe, Jane".
  const entries = text.split(key === 'authors' ? /;| and / : /[,;]/).map((entry) => entry.trim());
  return [entries.filter(Boolean)].filter(({ length }) => length);
}

/** The texts at any depth, such as "MIT" in `{ text = "MIT" }`. */
function textsIn(value: Value): string[] {
  if (isList(value)) return value.flatMap(textsIn);
  return isTable(value) ? Object.values(value).flatMap(textsIn) : [textAt(value) ?? []].flat();
}
