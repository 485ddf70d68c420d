import * as z from 'zod/mini';
import { WARNING_CODES } from '../diagnostics/codes.js';
import { BLOCK_NAMES } from '../model/blocks.js';
import { hyphenated } from '../model/project.js';
import type { Target } from '../rows/target.js';
import { EXTRA_FIELDS, INHERITABLE, SKIPPABLE } from './field-names.js';
import { described, filledText, flag, key, LINES, oneOrMore, requiredKey, type Schema, text } from './schema-parts.js';
import { oneOf, readLine } from './values.js';

/** A list whose entries are among `words`. `noun` says what one of them is, such as "a field". */
function listFrom(
  words: readonly string[],
  noun: string,
  aliases: Readonly<Record<string, string>> = {},
): Schema<string[]> {
  const word = described(text(oneOf(words, noun, aliases)), {
    description: `One of these is ${noun}.`,
    enum: [...new Set([...words, ...words.map(hyphenated), ...Object.keys(aliases)])],
  });
  return z.array(word);
}

const EXTRA_KEYS = z.strictObject(
  Object.fromEntries(
    EXTRA_FIELDS.map((field) => [
      field,
      key(LINES, `The dotted path of the key that gets the ${hyphenated(field)}, or several.`),
    ]),
  ),
);

const EXTRA = z.strictObject({
  file: requiredKey(LINES, 'The path of the file, a glob, or several, relative to this file.'),
  keys: key(EXTRA_KEYS, 'For a TOML, JSON, YAML or XML file: from a field to the key that gets it.'),
  pattern: key(
    oneOrMore(String),
    'For any text file: literal text around fields in braces, such as {version} or {major}.{minor}, or several.',
  ),
  block: key(z.enum(BLOCK_NAMES), 'For any text file: what the lines between two marker comments are to hold.'),
  scheme: key(z.enum(['semver', 'pep440']), 'The scheme that the version is converted to. Default: none.'),
});

const GENERAL = {
  show_info: flag('Log like -v.'),
  verbose: flag('Log like -vv.'),
  debug: flag('Log like -vvv.'),
  input_file: key(z.string(), 'Accepted and ignored.'),
  merge_codemeta: flag('False makes codemeta.json anew on each sync. Default: true.'),
  enrich_codemeta: flag(
    'Whether codemeta.json gets languages and requirements from the manifests. Default: only a new file.',
  ),
  pass_validation: flag('Allow required fields to be missing, and do not warn of faults in targets.'),
  two_way: flag(
    'Take an edit of a synced file into this one, instead of replacing it. The newer edit wins. Default: false.',
  ),
  ignore: key(listFrom(WARNING_CODES, 'the code of a warning'), 'The codes of warnings to silence.'),
  people_order: key(
    z.enum(['keep', 'input']),
    'Whether the people in a file keep their order or get the order that they have here. Default: "keep".',
  ),
  packages: key(LINES, 'The folders or globs of further packages, or "auto" for the members of all workspaces.'),
  inherit: key(
    listFrom(INHERITABLE, 'a field to inherit', { authors: 'people' }),
    'The fields that packages take from this file unless they state them.',
  ),
  version_from: filledText(
    readLine,
    'The file that has the version, in place of `project.version`: a target, a file of `extra`, or the one that a manifest points to.',
  ),
  citation_version: key(
    z.enum(['current', 'release']),
    '"release" keeps development versions out of citation files. Default: "current".',
  ),
  extra: key(z.array(EXTRA), 'Other files that repeat a field.'),
  pyproject_toml_file: key(LINES, 'An older name of pyproject_file.'),
  sync_package_json: flag('An older switch: false is no_sync_package_json = true.'),
};

export type Extra = z.output<typeof EXTRA>;

/** The `config` table as it is written. The keys of each target are read by name. */
export type ConfigTable = z.output<z.ZodMiniObject<typeof GENERAL>> & {
  readonly skip?: Readonly<Record<string, readonly string[] | undefined>>;
  readonly [key: `${string}_file`]: string | string[] | undefined;
  readonly [key: `${'no_sync' | 'sync' | 'merge' | 'enrich'}_${string}`]: boolean | undefined;
};

function skipSchema(targets: readonly Target[]): Schema {
  const fields = listFrom(SKIPPABLE, 'a field');
  const fieldsIn = (title: string): Schema => key(fields, `The fields to leave alone in ${title}.`);
  const byId = z.object(Object.fromEntries(targets.map(({ id, title }) => [id, fieldsIn(title)])));
  return z.catchall(byId, fieldsIn('the file with this path'));
}

export function configSchema(targets: readonly Target[]): Schema<ConfigTable> {
  const keys: Record<string, Schema> = {};
  for (const { id, title } of targets) {
    keys[`${id}_file`] = key(LINES, `The path of ${title}, or several, relative to this file.`);
    keys[`no_sync_${id}`] = flag(`Leave ${title} alone.`);
  }
  keys.skip = key(skipSchema(targets), "Fields to leave alone, for a target's id or a file's path.");
  // TypeScript cannot see the keys that are named after the targets.
  return z.strictObject({ ...keys, ...GENERAL }) as Schema<ConfigTable>;
}
