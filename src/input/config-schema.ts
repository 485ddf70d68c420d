import * as z from 'zod/mini';
import { WARNING_CODES } from '../diagnostics/codes.js';
import { FIELDS, spellKey, TEXT_FIELDS } from '../model/project.js';
import type { Target } from '../rows/target.js';
import { described, filled, ONE_OR_MORE, oneOf, oneOrMore, optional, readLine, textReadBy } from './values.js';

/** What a package can take from the root. `people` includes the entities. */
export const INHERITABLE = [...TEXT_FIELDS, 'keywords', 'people'] as const;

/** What `extra` can write to a key. */
export const EXTRA_FIELDS = [...TEXT_FIELDS, 'keywords'] as const;

function names(words: readonly string[], name: string): z.ZodMiniArray<z.ZodMiniString<string>> {
  const spellings = [...new Set([...words, ...words.map(spellKey)])];
  return z.array(described(textReadBy(oneOf(words, name)), `One of these is ${name}.`, { enum: spellings }));
}

function keyed<Schema extends z.ZodMiniType>(
  keys: readonly string[],
  schema: (key: string) => Schema,
): Record<string, Schema> {
  return Object.fromEntries(keys.map((key) => [key, schema(key)]));
}

const PATHS = oneOrMore(filled(readLine));

const EXTRA = z.strictObject({
  file: described(textReadBy(filled(readLine)), 'The path of the file, relative to the input.'),
  keys: optional(
    z.strictObject(
      keyed(EXTRA_FIELDS, (field) =>
        optional(PATHS, `The dotted path of the key that gets the ${spellKey(field)}, or several.`, ONE_OR_MORE),
      ),
    ),
    'For a TOML, JSON, YAML or XML file: from a field to the key that gets it.',
  ),
  pattern: optional(z.string(), 'For any text file: literal text around one field in braces, such as {version}.'),
});

const GENERAL = {
  show_info: optional(z.boolean(), 'Log like -v.'),
  verbose: optional(z.boolean(), 'Log like -vv.'),
  debug: optional(z.boolean(), 'Log like -vvv.'),
  input_file: optional(z.string(), 'Accepted and ignored.'),
  merge_codemeta: optional(z.boolean(), 'False makes codemeta.json anew on each sync. Default: true.'),
  enrich_codemeta: optional(
    z.boolean(),
    'Whether codemeta.json gets languages and requirements from the manifests. Default: only a new file.',
  ),
  pass_validation: optional(
    z.boolean(),
    'Allow an input without its required fields, and do not warn of faults in targets.',
  ),
  ignore: optional(names(WARNING_CODES, 'the code of a warning'), 'The codes of warnings to silence.'),
  people_order: optional(
    z.enum(['keep', 'input']),
    'Whether the people in a file keep their order or get that of the input. Default: "keep".',
  ),
  packages: optional(
    PATHS,
    'The folders or globs of further packages, or "auto" for the members of all workspaces.',
    ONE_OR_MORE,
  ),
  inherit: optional(
    names(INHERITABLE, 'a field to inherit'),
    'The fields that packages take from this input unless they state them.',
  ),
  extra: optional(z.array(EXTRA), 'Other files that repeat a field.'),
  pyproject_toml_file: optional(PATHS, 'An older name of pyproject_file.', ONE_OR_MORE),
  sync_package_json: optional(z.boolean(), 'An older switch: false is no_sync_package_json = true.'),
};

export type Extra = z.output<typeof EXTRA>;

/** The `config` table as it is written. The keys of each target are read by name. */
export type ConfigTable = z.output<z.ZodMiniObject<typeof GENERAL, z.core.$strict>> & {
  readonly skip?: Readonly<Record<string, readonly string[] | undefined>>;
  readonly [key: `${string}_file`]: string | string[] | undefined;
  readonly [key: `${'no_sync' | 'sync' | 'merge'}_${string}`]: boolean | undefined;
};

export function configSchema(targets: readonly Target[]): z.ZodMiniType<ConfigTable> {
  const fields = names(FIELDS, 'a field');
  const perTarget = targets.flatMap(({ id, title }) => [
    [`${id}_file`, optional(PATHS, `The path of ${title}, or several, relative to the input.`, ONE_OR_MORE)],
    [`no_sync_${id}`, optional(z.boolean(), `Leave ${title} alone.`)],
  ]);
  const skip = Object.fromEntries(
    targets.map(({ id, title }) => [id, optional(fields, `The fields to leave alone in ${title}.`)]),
  );
  const shape = {
    ...Object.fromEntries(perTarget),
    skip: optional(z.strictObject(skip), 'Fields to leave alone, for each target.'),
    ...GENERAL,
  };
  return z.strictObject(shape) as z.ZodMiniType as z.ZodMiniType<ConfigTable>;
}
