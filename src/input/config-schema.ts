import * as z from 'zod/mini';
import { WARNING_CODES } from '../diagnostics/codes.js';
import { CREDIT_FIELDS, FIELDS, OTHER_FIELDS, spellKey, TEXT_FIELDS } from '../model/project.js';
import type { Target } from '../rows/target.js';
import { BOOLEAN, described, filled, ONE_OR_MORE, oneOf, oneOrMore, optional, readLine, textReadBy } from './values.js';

/** What a package can take from the root. `people` includes the entities. */
export const INHERITABLE = [...TEXT_FIELDS, 'keywords', ...CREDIT_FIELDS, 'people'] as const;

/** What `skip` can name of each person. */
export const PERSON_DETAILS = [
  ...['email', 'orcid', 'rorid', 'website', 'affiliation', 'alias', 'address', 'city', 'region', 'post_code'],
  ...['country', 'tel', 'fax', 'location', 'date_start', 'date_end', 'contribution'],
];

/** All names that `skip` takes. */
export const SKIPPABLE = [...FIELDS, 'people', ...PERSON_DETAILS, ...OTHER_FIELDS];

/** What `extra` can write to a key. */
export const EXTRA_FIELDS = [...TEXT_FIELDS, 'keywords'] as const;

function names(
  words: readonly string[],
  name: string,
  aliases: Readonly<Record<string, string>> = {},
): z.ZodMiniArray<z.ZodMiniString<string>> {
  const spellings = [...new Set([...words, ...words.map(spellKey), ...Object.keys(aliases)])];
  return z.array(described(textReadBy(oneOf(words, name, aliases)), `One of these is ${name}.`, { enum: spellings }));
}

function keyed<Schema extends z.ZodMiniType>(
  keys: readonly string[],
  schema: (key: string) => Schema,
): Record<string, Schema> {
  return Object.fromEntries(keys.map((key) => [key, schema(key)]));
}

const PATHS = oneOrMore(filled(readLine));

const EXTRA = z.strictObject({
  file: described(
    oneOrMore(filled(readLine)),
    'The path of the file, a glob, or several, relative to the input.',
    ONE_OR_MORE,
  ),
  keys: optional(
    z.strictObject(
      keyed(EXTRA_FIELDS, (field) =>
        optional(PATHS, `The dotted path of the key that gets the ${spellKey(field)}, or several.`, ONE_OR_MORE),
      ),
    ),
    'For a TOML, JSON, YAML or XML file: from a field to the key that gets it.',
  ),
  pattern: optional(
    oneOrMore(String),
    'For any text file: literal text around fields in braces, such as {version} or {major}.{minor}, or several.',
    ONE_OR_MORE,
  ),
  scheme: optional(z.enum(['semver', 'pep440']), 'The scheme that the version is converted to. Default: none.'),
});

const GENERAL = {
  show_info: optional(BOOLEAN, 'Log like -v.'),
  verbose: optional(BOOLEAN, 'Log like -vv.'),
  debug: optional(BOOLEAN, 'Log like -vvv.'),
  input_file: optional(z.string(), 'Accepted and ignored.'),
  merge_codemeta: optional(BOOLEAN, 'False makes codemeta.json anew on each sync. Default: true.'),
  enrich_codemeta: optional(
    BOOLEAN,
    'Whether codemeta.json gets languages and requirements from the manifests. Default: only a new file.',
  ),
  pass_validation: optional(
    BOOLEAN,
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
    names(INHERITABLE, 'a field to inherit', { authors: 'people' }),
    'The fields that packages take from this input unless they state them.',
  ),
  version_from: optional(
    textReadBy(filled(readLine)),
    'The file that has the version, in place of `project.version`: a target, a file of `extra`, or the one that a manifest points to.',
  ),
  citation_version: optional(
    z.enum(['current', 'release']),
    '"release" keeps development versions out of citation files. Default: "current".',
  ),
  extra: optional(z.array(EXTRA), 'Other files that repeat a field.'),
  pyproject_toml_file: optional(PATHS, 'An older name of pyproject_file.', ONE_OR_MORE),
  sync_package_json: optional(BOOLEAN, 'An older switch: false is no_sync_package_json = true.'),
};

export type Extra = z.output<typeof EXTRA>;

/** The `config` table as it is written. The keys of each target are read by name. */
export type ConfigTable = z.output<z.ZodMiniObject<typeof GENERAL, z.core.$strict>> & {
  readonly skip?: Readonly<Record<string, readonly string[] | undefined>>;
  readonly [key: `${string}_file`]: string | string[] | undefined;
  readonly [key: `${'no_sync' | 'sync' | 'merge'}_${string}`]: boolean | undefined;
};

export function configSchema(targets: readonly Target[]): z.ZodMiniType<ConfigTable> {
  const fields = names(SKIPPABLE, 'a field');
  const perTarget = targets.flatMap(({ id, title }) => [
    [`${id}_file`, optional(PATHS, `The path of ${title}, or several, relative to the input.`, ONE_OR_MORE)],
    [`no_sync_${id}`, optional(BOOLEAN, `Leave ${title} alone.`)],
  ]);
  const skip = Object.fromEntries(
    targets.map(({ id, title }) => [id, optional(fields, `The fields to leave alone in ${title}.`)]),
  );
  const shape = {
    ...Object.fromEntries(perTarget),
    skip: optional(z.catchall(z.object(skip), fields), "Fields to leave alone, for a target's id or a file's path."),
    ...GENERAL,
  };
  return z.strictObject(shape) as z.ZodMiniType as z.ZodMiniType<ConfigTable>;
}
