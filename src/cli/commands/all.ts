import { FORMAT_NAMES } from '../../export/formats/names.js';
import { GIVEN_ROLES } from '../../model/people.js';
import type { Command, Flag } from '../command.js';
import { CHECK_FLAGS, DRY_RUN_FLAG, FORMAT_FLAG, INPUT_FLAG, syncFlags } from '../flags.js';
import { runCheck } from './check.js';
import { runSync } from './sync.js';

const TEXT_OR_JSON: Flag = { ...FORMAT_FLAG, choices: ['text', 'json'], help: 'text (default) or json' };
const ROLE_FLAG: Flag = {
  name: 'role',
  value: 'ROLE',
  choices: GIVEN_ROLES,
  help: 'Take only this role away; may repeat',
};

/** A hook runs `sync` or `check` on every commit, so the code of every other command loads only when it is used. */
export const COMMANDS: readonly Command[] = [
  {
    name: 'status',
    summary: 'Show where the files agree and differ; needs no input',
    flags: (): Flag[] => [INPUT_FLAG, TEXT_OR_JSON],
    run: async (call) => (await import('./status.js')).runStatus(call),
  },
  {
    name: 'sync',
    summary: 'Write the metadata into every file that repeats it',
    flags: (): Flag[] => [
      INPUT_FLAG,
      DRY_RUN_FLAG,
      { name: 'check', help: 'The same as somesy check' },
      ...CHECK_FLAGS,
      FORMAT_FLAG,
      ...syncFlags(),
    ],
    writes: 'always',
    run: runSync,
  },
  {
    name: 'check',
    summary: 'Write nothing, and exit 1 if a sync would change a file',
    flags: (): Flag[] => [
      INPUT_FLAG,
      ...CHECK_FLAGS,
      { name: 'dry-run', help: 'The same as --diff' },
      FORMAT_FLAG,
      ...syncFlags(),
    ],
    run: runCheck,
  },
  {
    name: 'init',
    summary: 'Write a somesy.toml from what the project already says',
    flags: (): Flag[] => [
      { name: 'output-file', short: 'o', value: 'FILE', help: 'Where to write it (default: somesy.toml)' },
      { name: 'overwrite', help: 'Replace an input that exists' },
      { name: 'unify', help: 'Let the first sync fill in what files lack' },
      { name: 'dry-run', help: 'Print the input, and write nothing' },
      { name: 'non-interactive', help: 'Ask nothing, and leave what is missing as commented lines' },
    ],
    run: async (call) => (await import('./init.js')).runInit(call),
  },
  {
    name: 'init config',
    summary: 'Choose the targets, and save that in the input',
    flags: (): Flag[] => [INPUT_FLAG],
    writes: 'always',
    run: async (call) => (await import('./init-config.js')).runInitConfig(call),
  },
  {
    name: 'get',
    summary: 'Print one field, such as version, for scripts',
    operands: ['FIELD'],
    flags: (): Flag[] => [INPUT_FLAG],
    run: async (call) => (await import('./get.js')).runGet(call),
  },
  {
    name: 'set',
    summary: 'Set one field in the input',
    operands: ['FIELD', 'VALUE'],
    flags: (): Flag[] => [
      INPUT_FLAG,
      { name: 'sync', help: 'Sync as well, in the same transaction' },
      DRY_RUN_FLAG,
      FORMAT_FLAG,
      ...syncFlags(),
    ],
    writes: 'always',
    run: async (call) => (await import('./set.js')).runSet(call),
  },
  {
    name: 'people',
    summary: 'List everyone, with their roles',
    flags: (): Flag[] => [INPUT_FLAG, TEXT_OR_JSON],
    run: async (call) => (await import('./people.js')).runPeople(call),
  },
  {
    name: 'people add',
    summary: 'Add someone, such as "Ann Lee <ann@example.org>", and sync',
    operands: ['[NAME]'],
    flags: (): Flag[] => [
      INPUT_FLAG,
      { ...ROLE_FLAG, help: 'author (default), publication_author, maintainer or contributor; may repeat' },
      { name: 'orcid', value: 'ORCID', help: 'Their ORCID, bare or as a URL' },
      { name: 'affiliation', value: 'NAME', help: 'Where they work' },
      { name: 'organization', help: 'The name is that of an organisation or a team' },
      DRY_RUN_FLAG,
      FORMAT_FLAG,
      ...syncFlags(),
    ],
    writes: 'always',
    run: async (call) => (await import('./people-edit.js')).runPeopleAdd(call),
  },
  {
    name: 'people remove',
    summary: 'Remove someone by name, email or ORCID, and sync',
    operands: ['NAME'],
    flags: (): Flag[] => [INPUT_FLAG, ROLE_FLAG, DRY_RUN_FLAG, FORMAT_FLAG, ...syncFlags()],
    writes: 'always',
    run: async (call) => (await import('./people-edit.js')).runPeopleRemove(call),
  },
  {
    name: 'bump',
    summary: 'Set a new version and sync it',
    operands: ['major|minor|patch|pre|dev|from-git|VERSION'],
    flags: (): Flag[] => [
      INPUT_FLAG,
      { name: 'pre', value: 'STAGE', choices: ['alpha', 'beta', 'rc'], help: 'Start a pre-release: alpha, beta or rc' },
      { name: 'in', value: 'FOLDER', help: 'Raise the version of this package alone' },
      { name: 'date', value: 'YYYY-MM-DD', help: 'The day of the release (default: today)' },
      { name: 'commit', help: 'Commit the changed files' },
      { name: 'tag', help: 'Commit the changed files, and tag that commit' },
      DRY_RUN_FLAG,
      FORMAT_FLAG,
      ...syncFlags(),
    ],
    writes: 'always',
    run: async (call) => (await import('./bump.js')).runBump(call),
  },
  {
    name: 'fill',
    summary: 'Render a Jinja2 template with the metadata',
    flags: (): Flag[] => [
      INPUT_FLAG,
      {
        name: 'template',
        short: 't',
        value: 'FILE',
        help: 'The template, or authors for a built-in one (default: stdin)',
      },
      { name: 'output-file', short: 'o', value: 'FILE', help: 'Where to write the result (default: stdout)' },
    ],
    writes: 'output',
    run: async (call) => (await import('./fill.js')).runFill(call),
  },
  {
    name: 'export',
    summary: `Print the metadata as ${FORMAT_NAMES.join(', ')}`,
    operands: ['FORMAT'],
    flags: (): Flag[] => [
      INPUT_FLAG,
      { name: 'paper', help: 'Cite the paper instead of the project' },
      { name: 'output-file', short: 'o', value: 'FILE', help: 'Where to write the result (default: stdout)' },
    ],
    writes: 'output',
    run: async (call) => (await import('./export.js')).runExport(call),
  },
  {
    name: 'schema',
    summary: 'Print the JSON Schema of the input',
    flags: (): Flag[] => [],
    run: async (call) => (await import('./schema.js')).runSchema(call),
  },
];
