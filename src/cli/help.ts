import { fail } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggest.js';
import { quote } from '../model/text.js';
import type { Command, Flag } from './command.js';
import { FLAG_PAIRS, GLOBAL_FLAGS, GLOBAL_TOPIC, OTHER_TARGET_FLAGS, TARGETS_TOPIC } from './flags.js';
import { lines } from './report/style.js';
import { wrap } from './report/wrap.js';

/** Every page is laid out for this many columns, and a test keeps it within 32 lines. */
const WIDTH = 80;

/** Joins blocks of lines to a page, with an empty line between two. */
export function page(blocks: readonly (readonly string[])[]): string {
  return blocks
    .filter((block) => block.length > 0)
    .map(lines)
    .join('\n');
}

export function paragraph(text: string | undefined, width: number = WIDTH): string[] {
  return text === undefined ? [] : wrap(text, Math.min(width, WIDTH));
}

function table(title: string, rows: readonly (readonly [string, string])[]): string[] {
  if (rows.length === 0) return [];
  const width = Math.max(...rows.map(([left]) => left.length));
  const indent = ' '.repeat(width + 4);
  return [`${title}:`, ...rows.flatMap(([left, right]) => wrap(`  ${left.padEnd(width)}  ${right}`, WIDTH, indent))];
}

function synopsisOf({ name, short, value, takesMany }: Flag): string {
  return `${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}${takesMany ? '...' : ''}`;
}

function flagTable(flags: readonly Flag[], title = 'Flags'): string[] {
  return table(
    title,
    flags.map((flag) => [synopsisOf(flag), flag.help]),
  );
}

function exampleLines(examples: Command['examples']): string[] {
  return ['Examples:', ...Object.entries(examples).flatMap(([purpose, command]) => [`  # ${purpose}`, `  ${command}`])];
}

function overview(commands: readonly Command[]): string {
  return page([
    ["somesy keeps a project's metadata in somesy.toml, and syncs it into other files."],
    ['Usage: somesy COMMAND [flags]'],
    table(
      'Commands',
      commands.map(({ name, summary }) => [name, summary]),
    ),
    paragraph(
      'Every command takes -q to print only errors, and -v, -vv or -vvv to print more. The exit status is 0 when done, 1 if a file is out of sync, and 2 on an error.',
    ),
    exampleLines({
      'Make a somesy.toml from the files of your project': 'somesy init',
      'Show the flags and examples of a command': 'somesy help sync',
    }),
  ]);
}

function commandHelp({ name, summary, about, operands = [], flags, examples }: Command): string {
  const topicOf = ({ topic = name }: Flag): string => topic;
  const topics = new Set([...flags, ...GLOBAL_FLAGS].map(topicOf).filter((topic) => topic !== name));
  const more = [...topics].map((topic) => `\`somesy help ${topic}\``).join(', ');
  return page([
    paragraph([`${summary}.`, about].filter(Boolean).join(' ')),
    [`Usage: somesy ${[name, ...operands].join(' ')} [flags]`],
    flagTable(flags.filter((flag) => topicOf(flag) === name)),
    [`More flags: ${more}`],
    exampleLines(examples),
  ]);
}

function targetsHelp(): string {
  const width = Math.max(...FLAG_PAIRS.map(({ path }) => synopsisOf(path).length));
  return page([
    paragraph(
      'A target is a kind of file that somesy edits. `check` and every command that syncs take these flags. Any other target gets its path in somesy.toml.',
    ),
    table(
      'To give the path of a target (this may repeat), or to leave the target alone',
      FLAG_PAIRS.map(({ title, path, off }) => [title, `${synopsisOf(path).padEnd(width)}  ${synopsisOf(off)}`]),
    ),
    flagTable(OTHER_TARGET_FLAGS, 'Other flags'),
    exampleLines({ 'Sync a package.json in another folder': 'somesy sync --package-json-file web/package.json' }),
  ]);
}

function globalFlagsHelp(): string {
  return page([
    ['Every command takes these flags.'],
    flagTable(GLOBAL_FLAGS),
    exampleLines({ 'Sync, and show each value that changes': 'somesy sync -vv' }),
  ]);
}

/** The page that `somesy help WORD...` shows. */
export function helpFor(words: readonly string[], commands: readonly Command[]): string {
  if (words.length === 0) return overview(commands);
  const wanted = words.join(' ');
  if (wanted === TARGETS_TOPIC) return targetsHelp();
  if (wanted === GLOBAL_TOPIC) return globalFlagsHelp();
  const command = commands.find(({ name }) => name === wanted);
  if (command) return commandHelp(command);
  const known = [...commands.map(({ name }) => name), TARGETS_TOPIC, GLOBAL_TOPIC];
  const remedy = suggest(wanted, known, '`somesy help` lists the commands.', (meant) => `\`somesy help ${meant}\``);
  return fail('usage', `There is no help on ${quote(wanted)}.`, remedy);
}
