// Remedies quote what to write in the syntax of the user's input, which is TOML or JSON.

import { printTomlValue } from '../documents/toml/print.js';
import { toml } from '../documents/toml/syntax.js';
import type { Path, Value } from '../documents/value.js';
import type { InputFile } from './discover.js';

/** A key with its value, in backticks. */
export function pairIn({ draft }: InputFile, key: string, value: Value): string {
  if (draft.syntax !== toml) return `\`"${key}": ${JSON.stringify(value, null, 1).replace(/\n */g, ' ')}\``;
  return `\`${/^[\w-]+$/.test(key) ? key : printTomlValue(key)} = ${printTomlValue(value)}\``;
}

/** The name of a table, in backticks. In TOML it is the header: `[project]`, or `[[project.people]]` for an entry. */
export function tableIn({ draft, prefix }: InputFile, path: Path): string {
  const name = [...prefix, ...path].filter((step) => typeof step === 'string').join('.');
  if (draft.syntax !== toml) return `\`${name}\``;
  return typeof path.at(-1) === 'number' ? `\`[[${name}]]\`` : `\`[${name}]\``;
}
