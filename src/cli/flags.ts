import { TARGETS } from '../ecosystems/all.js';
import type { ConfigTable } from '../input/config-schema.js';
import type { Overrides } from '../input/settings.js';
import type { Target } from '../rows/target.js';
import type { Call, Flag } from './command.js';
import { isUnderPreCommit } from './pre-commit.js';

export const GLOBAL_FLAGS: readonly Flag[] = [
  { name: 'info', short: 'v', help: 'List every file and warning; -vv is --verbose, -vvv is --debug' },
  { name: 'verbose', help: 'Also show each input and each changed value' },
  { name: 'debug', help: 'Also show the metadata as read, and stack traces' },
  { name: 'quiet', short: 'q', help: 'Print errors only' },
  { name: 'version', help: 'Print the version of somesy' },
  { name: 'help', short: 'h', help: 'Print this help' },
].map((flag) => ({ ...flag, group: 'Everywhere' }));

export const INPUT_FLAG: Flag = {
  name: 'input-file',
  short: 'i',
  value: 'FILE',
  help: 'The input (default: somesy.toml, or a manifest with a somesy table)',
};
export const FORMAT_FLAG: Flag = {
  name: 'format',
  value: 'FORMAT',
  choices: ['text', 'json', 'github'],
  help: 'text (default), json, or github for workflow annotations',
};
export const DRY_RUN_FLAG: Flag = { name: 'dry-run', help: 'Write nothing, and print a diff that git apply accepts' };

export const CHECK_FLAGS: readonly Flag[] = [
  { name: 'diff', help: 'When checking, also print the diff' },
  { name: 'strict', help: 'When checking, also exit 1 on a warning' },
  { name: 'git', help: 'When checking, warn of uncredited commit authors and of a higher release tag' },
  { name: 'staged', help: 'Check what git would commit' },
  { name: 'archive', value: 'FILE', takesMany: true, help: 'Check built packages or source archives' },
];

function stemOf({ id, flag }: Target): string {
  return flag ?? id.replaceAll('_', '-');
}

/** The flags that choose what is synced. */
export function syncFlags(): Flag[] {
  const group = 'Targets (a path flag may repeat)';
  return [
    {
      name: 'packages',
      short: 'k',
      value: 'FOLDER',
      help: 'Packages in place of those in config: a folder, a glob or auto; may repeat',
    },
    { name: 'two-way', help: 'Take newer edits of the files into the input, whatever the config says' },
    { name: 'one-way', help: 'Let the input win over every edit of the files' },
    { name: 'from', value: 'FILE', help: 'Take all that this file says differently into the input' },
    { name: 'merge', help: 'Update codemeta.json in place (default)' },
    { name: 'overwrite', help: 'Make codemeta.json anew' },
    { name: 'pass-validation', short: 'V', help: 'Allow an incomplete input, and do not warn of faults in targets' },
    { name: 'no-pass-validation', help: 'Validate, whatever the config says' },
    ...TARGETS.filter(({ isOptIn }) => !isOptIn).flatMap((target) => [
      {
        name: `${stemOf(target)}-file`,
        short: target.letter,
        value: 'FILE',
        help: `The path of ${target.title}`,
        group,
      },
      {
        name: `no-sync-${stemOf(target)}`,
        short: target.letter?.toUpperCase(),
        help: `Leave ${target.title} alone`,
        group,
      },
    ]),
    { name: 'sync-package-json', help: 'An old name of --no-sync-package-json', group },
  ];
}

export function overridesOf(call: Call): Overrides {
  const { flags } = call;
  const seesOnlyStaged = flags.has('staged') || isUnderPreCommit(call);
  if (flags.size === 0) return { seesOnlyStaged };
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
    seesOnlyStaged,
  };
}
