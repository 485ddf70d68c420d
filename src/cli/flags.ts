import { TARGETS } from '../ecosystems/all.js';
import type { ConfigTable } from '../input/config-schema.js';
import type { Overrides } from '../input/settings.js';
import type { Target } from '../rows/target.js';
import type { Call, Flag } from './command.js';
import { isUnderPreCommit } from './pre-commit.js';

/** These two pages of the help list flags that many commands share. */
export const GLOBAL_TOPIC = 'flags';
export const TARGETS_TOPIC = 'targets';

export const GLOBAL_FLAGS: readonly Flag[] = [
  { name: 'info', short: 'v', help: 'List every file and every warning' },
  { name: 'verbose', help: 'Also show each somesy.toml and each changed value (-vv)' },
  { name: 'debug', help: 'Also show the metadata as read, and stack traces (-vvv)' },
  { name: 'quiet', short: 'q', help: 'Print errors only' },
  { name: 'version', help: 'Print the version of somesy' },
  { name: 'help', short: 'h', help: 'Print the help of the command' },
].map((flag) => ({ ...flag, topic: GLOBAL_TOPIC }));

export const INPUT_FLAG: Flag = {
  name: 'input-file',
  short: 'i',
  value: 'FILE',
  help: 'Use this file in place of somesy.toml',
};
export const FORMAT_FLAG: Flag = {
  name: 'format',
  value: 'FORMAT',
  choices: ['text', 'json', 'github'],
  help: 'text (default), json, or github for annotations',
};
export const DRY_RUN_FLAG: Flag = { name: 'dry-run', help: 'Write nothing, and print the changes as a diff' };

export const CHECK_FLAGS: readonly Flag[] = [
  { name: 'diff', help: 'Also print the changes as a diff' },
  { name: 'strict', help: 'Also exit with 1 on a warning' },
  { name: 'git', help: 'Warn of missing commit authors and of newer tags' },
  { name: 'staged', help: 'Check what git would commit' },
  { name: 'archive', value: 'FILE', takesMany: true, help: 'Check built packages or source archives' },
].map((flag) => ({ ...flag, topic: 'check' }));

function stemOf({ id, flag }: Target): string {
  return flag ?? id.replaceAll('_', '-');
}

/** The flag for the path of a target, and the one that switches it off. An opt-in target has neither. */
export const FLAG_PAIRS: readonly { title: string; path: Flag; off: Flag }[] = TARGETS.filter(
  ({ isOptIn }) => !isOptIn,
).map((target) => {
  const { title, letter } = target;
  return {
    title,
    path: { name: `${stemOf(target)}-file`, short: letter, value: 'FILE', help: `The path of ${title}` },
    off: { name: `no-sync-${stemOf(target)}`, short: letter?.toUpperCase(), help: `Leave ${title} alone` },
  };
});

export const OTHER_TARGET_FLAGS: readonly Flag[] = [
  { name: 'sync-package-json', help: 'An old name of --no-sync-package-json' },
  { name: 'merge', help: 'Update codemeta.json in place (default)' },
  { name: 'overwrite', help: 'Write codemeta.json from scratch' },
  { name: 'pass-validation', short: 'V', help: 'Allow missing values and faulty targets' },
  { name: 'no-pass-validation', help: 'Validate, whatever somesy.toml says' },
];

const TARGET_FLAGS = [...FLAG_PAIRS.flatMap(({ path, off }) => [path, off]), ...OTHER_TARGET_FLAGS];

/** The flags that choose what is synced. */
export const SYNC_FLAGS: readonly Flag[] = [
  { name: 'two-way', help: 'Take newer edits of the files into somesy.toml' },
  { name: 'one-way', help: 'Let somesy.toml win over every edit of the files' },
  { name: 'from', value: 'FILE', help: 'Take the values of this file into somesy.toml' },
  { name: 'packages', short: 'k', value: 'FOLDER', help: 'Use these packages: a folder, a glob or auto' },
  ...TARGET_FLAGS.map((flag) => ({ ...flag, topic: TARGETS_TOPIC })),
];

export function overridesOf(call: Call): Overrides {
  const { flags } = call;

  // If two opposite flags are given, the later one counts.
  const either = (key: string, yes: string, no: string): [string, boolean][] => {
    const given = [...flags.keys()].findLast((name) => name === yes || name === no);
    return given ? [[key, given === yes]] : [];
  };
  const isOff = (target: Target): boolean =>
    flags.has(`no-sync-${stemOf(target)}`) || flags.has(`sync-${stemOf(target)}`);
  const switches: ConfigTable = Object.fromEntries([
    ...either('merge_codemeta', 'merge', 'overwrite'),
    ...either('two_way', 'two-way', 'one-way'),
    ...either('pass_validation', 'pass-validation', 'no-pass-validation'),
    ...TARGETS.filter(isOff).map(({ id }) => [`no_sync_${id}`, true]),
  ]);
  const files = TARGETS.map((target) => [target.id, flags.get(`${stemOf(target)}-file`)]).filter(([, paths]) => paths);
  return {
    switches,
    files: Object.fromEntries(files),
    packages: flags.get('packages'),
    from: flags.get('from'),
    seesOnlyStaged: flags.has('staged') || isUnderPreCommit(call),
  };
}
