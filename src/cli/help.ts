import type { Command, Flag } from './command.js';
import { COMMANDS } from './commands/all.js';
import { GLOBAL_FLAGS } from './flags.js';

function section(title: string, rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return [`${title}:`, ...rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`)].join('\n');
}

function flagSections(flags: readonly Flag[]): string[] {
  const row = ({ name, short, value, takesMany, help }: Flag): [string, string] => [
    `${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}${takesMany ? '...' : ''}`,
    help,
  ];
  const groups = [...new Set(flags.map(({ group }) => group))];
  return groups.map((group) => section(group ?? 'Flags', flags.filter((flag) => flag.group === group).map(row)));
}

/** The help for one command, or the overview of all commands. */
export function helpText(command: Command | undefined): string {
  const paragraphs = command
    ? [
        `Usage: somesy ${[command.name, ...(command.operands ?? [])].join(' ')} [flags]`,
        `${command.summary}.`,
        ...flagSections([...command.flags(), ...GLOBAL_FLAGS]),
      ]
    : [
        'Usage: somesy COMMAND [flags]',
        "Keeps a project's metadata in one place and syncs it into every file that repeats it.",
        section(
          'Commands',
          COMMANDS.map(({ name, summary }) => [name, summary]),
        ),
        ...flagSections(GLOBAL_FLAGS),
        'somesy COMMAND --help lists the flags of a command.\nExit status: 0 done, 1 out of sync, 2 error.',
      ];
  return `${paragraphs.join('\n\n')}\n`;
}
