import { ERROR_CODES, WARNING_CODES } from '../../diagnostics/codes.js';
import { SIMPLE_FIELDS } from '../../edit/fields.js';
import { FORMAT_NAMES } from '../../export/formats/names.js';
import { GIVEN_ROLES } from '../../model/people.js';
import { hyphenated } from '../../model/project.js';
import { BUMPS } from '../../model/versions/bump.js';
import { type Call, type Command, EXIT, type Flag, nextWordsOf, SHELLS } from '../command.js';
import {
  CHECK_FLAGS,
  DRY_RUN_FLAG,
  FORMAT_FLAG,
  GLOBAL_TOPIC,
  INPUT_FLAG,
  SYNC_FLAGS,
  TARGETS_TOPIC,
} from '../flags.js';
import { runCheck } from './check.js';
import { runSync } from './sync.js';

const TEXT_OR_JSON: Flag = { ...FORMAT_FLAG, choices: ['text', 'json'], help: 'text (default) or json' };
const ROLE_FLAG: Flag = {
  name: 'role',
  value: 'ROLE',
  choices: GIVEN_ROLES,
  help: 'Take only this role away; may repeat',
};

const FIELD_NAMES = SIMPLE_FIELDS.map(hyphenated);

const OUTPUT_FLAG: Flag = {
  name: 'output-file',
  short: 'o',
  value: 'FILE',
  help: 'Where to write the result (default: stdout)',
};

/** The choices of a command that has them only for its first argument. */
function first(words: readonly string[]): (earlier: readonly string[]) => readonly string[] {
  return (earlier: readonly string[]): readonly string[] => (earlier.length === 0 ? words : []);
}

/** A hook runs `sync` or `check` on every commit, so the code of every other command loads only when it is used. */
export const COMMANDS: readonly Command[] = [
  {
    name: 'status',
    summary: 'Show where the files agree and differ',
    about: 'It writes nothing, and works without a somesy.toml too.',
    examples: {
      'Compare the files of this project': 'somesy status',
      'Show long lists whole': 'somesy status -v',
    },
    flags: [INPUT_FLAG, TEXT_OR_JSON],
    run: async (call) => (await import('./status.js')).runStatus(call),
  },
  {
    name: 'sync',
    summary: 'Write the metadata into every file that repeats it',
    about: 'It changes only the values that differ, and writes either all files or none.',
    examples: {
      'Update the files after you have edited somesy.toml': 'somesy sync',
      'See the changes first': 'somesy sync --dry-run',
      'Keep what someone has changed in CITATION.cff': 'somesy sync --from CITATION.cff',
    },
    flags: [
      INPUT_FLAG,
      DRY_RUN_FLAG,
      { name: 'check', help: 'Do the same as `somesy check`' },
      ...CHECK_FLAGS,
      FORMAT_FLAG,
      ...SYNC_FLAGS,
    ],
    writes: 'always',
    run: runSync,
  },
  {
    name: 'check',
    summary: 'Say what a sync would change, and write nothing',
    about: 'It exits with 1 if a file is out of sync.',
    examples: {
      'Check the files, and show the diff': 'somesy check --diff',
      'In CI, fail on a warning too': 'somesy check --strict',
      'In a git hook, check what is about to be committed': 'somesy check --staged',
    },
    flags: [INPUT_FLAG, ...CHECK_FLAGS, { name: 'dry-run', help: 'Do the same as --diff' }, FORMAT_FLAG, ...SYNC_FLAGS],
    run: runCheck,
  },
  {
    name: 'init',
    summary: 'Write a somesy.toml from what the project already says',
    about: 'Where files differ from each other, they keep their own values.',
    examples: {
      'See what somesy.toml would be': 'somesy init --dry-run',
      'Write it': 'somesy init',
      'Start again, and let the first sync fill in what files lack': 'somesy init --overwrite --unify',
    },
    flags: [
      { ...OUTPUT_FLAG, help: 'Where to write it (default: somesy.toml)' },
      { name: 'overwrite', help: 'Replace a somesy.toml that exists' },
      { name: 'unify', help: 'Let the first sync fill in what files lack' },
      { name: 'dry-run', help: 'Print somesy.toml, and write nothing' },
      { name: 'non-interactive', help: 'Ask nothing, and leave missing values as comments' },
    ],
    run: async (call) => (await import('./init.js')).runInit(call),
  },
  {
    name: 'init config',
    summary: 'Choose which files to sync',
    about: 'It asks questions on a terminal, and saves the answers in somesy.toml.',
    examples: {
      'Switch a file off, or give its path': 'somesy init config',
    },
    flags: [INPUT_FLAG],
    writes: 'always',
    run: async (call) => (await import('./init-config.js')).runInitConfig(call),
  },
  {
    name: 'get',
    summary: 'Print one field, such as the version',
    about: `FIELD is one of ${FIELD_NAMES.join(', ')}.`,
    examples: {
      'Print the version, for use in a script': 'somesy get version',
      'Print the keywords, one on each line': 'somesy get keywords',
    },
    operands: ['FIELD'],
    choices: first(FIELD_NAMES),
    flags: [INPUT_FLAG],
    run: async (call) => (await import('./get.js')).runGet(call),
  },
  {
    name: 'set',
    summary: 'Set one field in somesy.toml',
    about: `FIELD is one of ${FIELD_NAMES.join(', ')}, paper.`,
    examples: {
      'Change the licence in every file': 'somesy set license MIT --sync',
      'Change the keywords in somesy.toml alone': 'somesy set keywords "tides, oceans"',
      'Cite a paper, from its BibTeX entry': 'somesy set paper paper.bib --sync',
    },
    operands: ['FIELD', 'VALUE'],
    choices: (earlier) => (earlier.join() === 'paper' ? 'files' : first([...FIELD_NAMES, 'paper'])(earlier)),
    flags: [
      INPUT_FLAG,
      { name: 'sync', help: 'Also update the other files' },
      DRY_RUN_FLAG,
      FORMAT_FLAG,
      ...SYNC_FLAGS,
    ],
    writes: 'always',
    run: async (call) => (await import('./set.js')).runSet(call),
  },
  {
    name: 'people',
    summary: 'List everyone, with their roles',
    about: 'To change the list, use `somesy people add` or `somesy people remove`.',
    examples: {
      'Show a table': 'somesy people',
      'Print the list for a script': 'somesy people --format json',
    },
    flags: [INPUT_FLAG, TEXT_OR_JSON],
    run: async (call) => (await import('./people.js')).runPeople(call),
  },
  {
    name: 'people add',
    summary: 'Add a person or an organisation, and sync',
    about: 'For someone who is listed already, it adds the roles and details. Without a NAME, it asks.',
    examples: {
      'Add a co-author': 'somesy people add "Ann Lee <ann@example.org>" --orcid 0000-0002-1694-233X',
      'Make her a maintainer too': 'somesy people add "Ann Lee" --role maintainer',
    },
    operands: ['[NAME]'],
    flags: [
      INPUT_FLAG,
      { ...ROLE_FLAG, help: 'author (default), publication_author, maintainer or contributor; may repeat' },
      { name: 'orcid', value: 'ORCID', help: 'Their ORCID, bare or as a URL' },
      { name: 'affiliation', value: 'NAME', help: 'Where they work' },
      { name: 'organization', help: 'NAME is an organisation or a team' },
      DRY_RUN_FLAG,
      FORMAT_FLAG,
      ...SYNC_FLAGS,
    ],
    writes: 'always',
    run: async (call) => (await import('./people-edit.js')).runPeopleAdd(call),
  },
  {
    name: 'people remove',
    summary: 'Remove someone, or one of their roles, and sync',
    about: 'NAME may also be their email or their ORCID.',
    examples: {
      'Take one role away': 'somesy people remove "Ann Lee" --role maintainer',
      'Remove someone from every file': 'somesy people remove ann@example.org',
    },
    operands: ['NAME'],
    flags: [INPUT_FLAG, ROLE_FLAG, DRY_RUN_FLAG, FORMAT_FLAG, ...SYNC_FLAGS],
    writes: 'always',
    run: async (call) => (await import('./people-edit.js')).runPeopleRemove(call),
  },
  {
    name: 'bump',
    summary: 'Set a new version, and sync',
    about: 'It also moves the release date. It never pushes.',
    examples: {
      'Go from 1.2.3 to 1.3.0, commit, and tag the commit': 'somesy bump minor --tag',
      'Start a release candidate of the next major version': 'somesy bump major --pre rc',
      'See what a version of your choice would change': 'somesy bump 3.0.0 --dry-run',
    },
    operands: ['major|minor|patch|pre|dev|from-git|VERSION'],
    choices: first([...BUMPS, 'from-git']),
    flags: [
      INPUT_FLAG,
      { name: 'pre', value: 'STAGE', choices: ['alpha', 'beta', 'rc'], help: 'Start a pre-release: alpha, beta or rc' },
      { name: 'in', value: 'FOLDER', help: 'Raise the version of this package alone' },
      { name: 'date', value: 'YYYY-MM-DD', help: 'The day of the release (default: today)' },
      { name: 'commit', help: 'Commit the changed files' },
      { name: 'tag', help: 'Commit the changed files, and tag that commit' },
      DRY_RUN_FLAG,
      FORMAT_FLAG,
      ...SYNC_FLAGS,
    ],
    writes: 'always',
    run: async (call) => (await import('./bump.js')).runBump(call),
  },
  {
    name: 'fill',
    summary: 'Fill a Jinja2 template with the metadata',
    examples: {
      'Write a list of the authors, with the built-in template': 'somesy fill -t authors -o AUTHORS.md',
    },
    flags: [
      INPUT_FLAG,
      { name: 'template', short: 't', value: 'FILE', help: 'The template, or `authors` (default: stdin)' },
      OUTPUT_FLAG,
    ],
    writes: 'output',
    run: async (call) => (await import('./fill.js')).runFill(call),
  },
  {
    name: 'export',
    summary: 'Print a citation, or all of the metadata',
    about: `FORMAT is one of ${FORMAT_NAMES.join(', ')}.`,
    examples: {
      'Print a BibTeX entry for the project': 'somesy export bibtex',
      'Write the metadata to a file': 'somesy export json -o metadata.json',
    },
    operands: ['FORMAT'],
    choices: first(FORMAT_NAMES),
    flags: [INPUT_FLAG, { name: 'paper', help: 'Cite the paper instead of the project' }, OUTPUT_FLAG],
    writes: 'output',
    run: async (call) => (await import('./export.js')).runExport(call),
  },
  {
    name: 'schema',
    summary: 'Print the JSON Schema of somesy.toml',
    about: 'An editor can use it to complete and check the keys.',
    examples: {
      'Print the schema': 'somesy schema',
    },
    flags: [],
    run: async (call) => (await import('./schema.js')).runSchema(call),
  },
  {
    name: 'explain',
    summary: 'Explain an error or a warning',
    about: 'Its CODE stands in square brackets in the message.',
    examples: {
      'Learn what a warning means, and what to do': 'somesy explain stale-date',
      'List all codes': 'somesy explain',
    },
    operands: ['[CODE]'],
    choices: first([...ERROR_CODES, ...WARNING_CODES]),
    flags: [],
    run: async (call) => (await import('./explain.js')).runExplain(call),
  },
  {
    name: 'completion',
    summary: 'Print a script with which Tab completes these commands',
    about: `SHELL is one of ${SHELLS.join(', ')}. Add the line for your shell to its file.`,
    examples: {
      'In ~/.bashrc': 'eval "$(somesy completion bash)"',
      'In ~/.zshrc': 'eval "$(somesy completion zsh)"',
      'In ~/.config/fish/config.fish': 'somesy completion fish | source',
      'In the file that $PROFILE names': 'somesy completion powershell | Out-String | Invoke-Expression',
    },
    operands: ['SHELL'],
    choices: first(SHELLS),
    flags: [],
    run: async (call) => (await import('../completion/scripts.js')).runCompletion(call),
  },
  {
    name: 'help',
    summary: 'Show the flags and examples of a command',
    examples: {
      'Learn how to add a co-author': 'somesy help people add',
      'List the flags that choose the files': `somesy help ${TARGETS_TOPIC}`,
    },
    operands: ['[COMMAND]', '[SUBCOMMAND]'],
    choices: (earlier) => [
      ...nextWordsOf(COMMANDS, earlier).map(({ word }) => word),
      ...(earlier.length === 0 ? [TARGETS_TOPIC, GLOBAL_TOPIC] : []),
    ],
    flags: [],
    async run({ operands, terminal }: Call): Promise<number> {
      terminal.out.write((await import('../help.js')).helpFor(operands, COMMANDS));
      return EXIT.done;
    },
  },
];
