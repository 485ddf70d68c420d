import { WARNING_CODES } from '../diagnostics/codes.js';
import { hyphenated } from '../model/project.js';
import type { Target } from '../rows/target.js';
import { EXTRA_FIELDS, INHERITABLE, SKIPPABLE } from './field-names.js';
import type { Key, TableOf } from './keys.js';
import { filledText, flag, key, requiredKey, tableOf } from './keys.js';
import type { Shape } from './shapes.js';
import { choiceOf, LINES, listOf, oneOrMore, onUse, textReadBy } from './shapes.js';
import { oneOf, readLine } from './values.js';

function names(
  words: readonly string[],
  name: string,
  aliases: Readonly<Record<string, string>> = {},
): Shape<string[]> {
  const described = (): object => ({
    description: `One of these is ${name}.`,
    enum: [...new Set([...words, ...words.map(hyphenated), ...Object.keys(aliases)])],
  });
  return listOf(textReadBy(oneOf(words, name, aliases), described));
}

function paths(description: string): Key<string[]> {
  return key(LINES, description);
}

function keysShape(): Shape<Readonly<Record<string, string[] | undefined>>> {
  const keyFor = (field: string): Key<string[]> =>
    paths(`The dotted path of the key that gets the ${hyphenated(field)}, or several.`);
  return tableOf(Object.fromEntries(EXTRA_FIELDS.map((field) => [field, keyFor(field)])));
}

const EXTRA = {
  file: requiredKey(paths('The path of the file, a glob, or several, relative to the input.')),
  keys: key(onUse(keysShape), 'For a TOML, JSON, YAML or XML file: from a field to the key that gets it.'),
  pattern: key(
    oneOrMore(String),
    'For any text file: literal text around fields in braces, such as {version} or {major}.{minor}, or several.',
  ),
  scheme: key(choiceOf(['semver', 'pep440']), 'The scheme that the version is converted to. Default: none.'),
};

const GENERAL = {
  show_info: flag('Log like -v.'),
  verbose: flag('Log like -vv.'),
  debug: flag('Log like -vvv.'),
  input_file: key(textReadBy(String), 'Accepted and ignored.'),
  merge_codemeta: flag('False makes codemeta.json anew on each sync. Default: true.'),
  enrich_codemeta: flag(
    'Whether codemeta.json gets languages and requirements from the manifests. Default: only a new file.',
  ),
  pass_validation: flag('Allow an input without its required fields, and do not warn of faults in targets.'),
  ignore: key(names(WARNING_CODES, 'the code of a warning'), 'The codes of warnings to silence.'),
  people_order: key(
    choiceOf(['keep', 'input']),
    'Whether the people in a file keep their order or get that of the input. Default: "keep".',
  ),
  packages: paths('The folders or globs of further packages, or "auto" for the members of all workspaces.'),
  inherit: key(
    names(INHERITABLE, 'a field to inherit', { authors: 'people' }),
    'The fields that packages take from this input unless they state them.',
  ),
  version_from: filledText(
    readLine,
    'The file that has the version, in place of `project.version`: a target, a file of `extra`, or the one that a manifest points to.',
  ),
  citation_version: key(
    choiceOf(['current', 'release']),
    '"release" keeps development versions out of citation files. Default: "current".',
  ),
  extra: key(listOf(tableOf(EXTRA)), 'Other files that repeat a field.'),
  pyproject_toml_file: paths('An older name of pyproject_file.'),
  sync_package_json: flag('An older switch: false is no_sync_package_json = true.'),
};

export type Extra = TableOf<typeof EXTRA>;

/** The `config` table as it is written. The keys of each target are read by name. */
export type ConfigTable = TableOf<typeof GENERAL> & {
  readonly skip?: Readonly<Record<string, readonly string[] | undefined>>;
  readonly [key: `${string}_file`]: string | string[] | undefined;
  readonly [key: `${'no_sync' | 'sync' | 'merge'}_${string}`]: boolean | undefined;
};

function skipShape(targets: readonly Target[]): Shape {
  const fields = names(SKIPPABLE, 'a field');
  const fieldsIn = (title: string): Key => key(fields, `The fields to leave alone in ${title}.`);
  const byId = Object.fromEntries(targets.map(({ id, title }) => [id, fieldsIn(title)]));
  return tableOf(byId, fieldsIn('the file with this path'));
}

export function configShape(targets: readonly Target[]): Shape<ConfigTable> {
  const keys: Record<string, Key> = {};
  for (const { id, title } of targets) {
    keys[`${id}_file`] = paths(`The path of ${title}, or several, relative to the input.`);
    keys[`no_sync_${id}`] = flag(`Leave ${title} alone.`);
  }
  const skips = onUse(() => skipShape(targets));
  keys.skip = key(skips, "Fields to leave alone, for a target's id or a file's path.");
  return tableOf(Object.assign(keys, GENERAL)) as Shape as Shape<ConfigTable>;
}
