// https://github.com/composer/composer/blob/main/src/Composer/Package/Locker.php

import type { Document } from '../../documents/document.js';
import { unicodeEscape } from '../../documents/escape.js';
import { isList, isTable, Literal, type Path, tableAt, type Value, valueAt } from '../../documents/value.js';

/** The keys that the hash covers, in the order that it uses. Of `config`, it covers only `platform`. */
const HASHED = [
  ...['config', 'conflict', 'extra', 'minimum-stability', 'name', 'prefer-stable', 'provide', 'replace'],
  ...['repositories', 'require', 'require-dev', 'version'],
];

/** The `content-hash` for a composer.json, or for the same file with another `version`. */
export function contentHash(document: Document, version?: string): string {
  const platform = valueAt(document.data, ['config', 'platform']);
  const data: Readonly<Record<string, Value | undefined>> = {
    ...tableAt(document.data),
    config: platform && { platform },
    ...(version && { version }),
  };
  const pairs = HASHED.flatMap((key) => {
    const value = data[key];
    return value === undefined ? [] : `"${key}":${phpJson(value, [key], document)}`;
  });
  // The module is loaded here, because most runs need no hash.
  const { createHash } = process.getBuiltinModule('node:crypto');
  return createHash('md5')
    .update(pairs.length > 0 ? `{${pairs.join()}}` : '[]')
    .digest('hex');
}

/** Writes JSON as PHP does, with `/` and all characters outside ASCII escaped. */
function phpJson(value: Value, path: Path, document: Document): string {
  if (value instanceof Literal) return phpNumber(value.source);
  if (isList(value)) return `[${value.map((part, index) => phpJson(part, [...path, index], document)).join()}]`;
  if (!isTable(value)) {
    return JSON.stringify(value)
      .replaceAll('/', '\\/')
      .replace(/[\u0080-\uffff]/g, unicodeEscape);
  }
  // JavaScript puts numeric keys first, and PHP keeps the order of the text.
  const offsetOf = (key: string): number => document.keyOffsetOf([...path, key]);
  const entries = Object.entries(value).sort(([a], [b]) => offsetOf(a) - offsetOf(b));
  const parts = entries.map(([key, part]) => [phpJson(key, path, document), phpJson(part, [...path, key], document)]);
  // PHP writes a table as a list if it is empty, or if its keys are 0, 1, 2 and so on.
  if (entries.every(([key], index) => key === String(index))) return `[${parts.map(([, part]) => part).join()}]`;
  return `{${parts.map((pair) => pair.join(':')).join()}}`;
}

function phpNumber(source: string): string {
  if (/^-?\d+$/.test(source) && BigInt.asIntN(64, BigInt(source)) === BigInt(source)) return source;
  const number = Number(source);
  const isPlain = number === 0 || (Math.abs(number) >= 1e-4 && Math.abs(number) < 1e17);
  return isPlain ? String(number) : number.toExponential().replace(/^(-?\d)e/, '$1.0e');
}
