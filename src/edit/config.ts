import { oneOrList, textsAt, type Value } from '../documents/value.js';
import type { ConfigTable } from '../input/config-schema.js';
import type { InputFile } from '../input/discover.js';
import { pathKey } from '../input/settings.js';
import { hyphenated } from '../model/project.js';
import type { Target } from '../rows/target.js';
import { claimInInput, statedAt } from './claim.js';

/** Claims a value for a key of `config`. `undefined` removes the key. */
export function setConfig(file: InputFile, key: string, value: Value | undefined): void {
  claimInInput(file, { path: ['config', key], value, field: key });
}

/** Claims the fields that `skip` has for a target's id or a file's path. An empty list removes the key. */
export function setSkip(file: InputFile, key: string, fields: readonly string[]): void {
  const value = fields.length > 0 ? fields : undefined;
  claimInInput(file, { path: ['config', 'skip', key], value, field: 'skip', isDotted: true });
}

/** Adds a field, or a detail of people such as `email`, to what `skip` has for a target's id or a file's path. */
export function addSkip(file: InputFile, key: string, field: string): void {
  setSkip(file, key, [...new Set([...textsAt(statedAt(file, ['config', 'skip', key])), hyphenated(field)])]);
}

/** Claims the paths of a target. The key is removed if there are none, or only the usual one. */
export function setPaths(file: InputFile, config: ConfigTable, target: Target, paths: readonly string[]): void {
  const isUsual = paths.join() === target.file;
  setConfig(file, pathKey(config, target), isUsual ? undefined : oneOrList(paths));
}
