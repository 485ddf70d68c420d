import type { ErrorCode, WarningCode } from '../../diagnostics/codes.js';
import { type Diagnostic, errorsIn } from '../../diagnostics/diagnostic.js';
import { groupBy } from '../../group-by.js';
import { shortened } from '../../model/text.js';
import type { Output } from '../terminal.js';
import { colorsFor, printable } from './style.js';
import { wrap } from './wrap.js';

const INDENT = '  ';
const EXCERPT_WIDTH = 100;
const MIN_EXCERPT_WIDTH = 20;
/** If there are no more than this many warnings, all are shown. */
const FEW_WARNINGS = 20;
const SHOWN_OF_A_KIND = 5;
/** For each old value, at most this many files are listed, and at most this many lines for each file. */
const FEW_FILES = 10;
const FEW_LINES = 8;

/** Behind these codes lies a rule that one message cannot tell, so a person is pointed to `somesy explain`. */
const NEED_BACKGROUND: ReadonlySet<string> = new Set<ErrorCode | WarningCode>([
  'conflicting-values',
  'conflicting-edits',
  'extra-unsafe',
  'left-out',
  'stale-follower',
  'unreached-version',
  'edit-replaced',
  'edit-not-taken',
]);

/** Diagnostics as text. An old value is one warning here, with a list of its places. */
export function diagnosticLines(diagnostics: readonly Diagnostic[], output: Output, showAll: boolean): string[] {
  const isOldValue = ({ code }: Diagnostic): boolean => code === 'old-value';
  const oldValues = [...groupBy(diagnostics.filter(isOldValue), ({ message }) => message).values()];
  const others = diagnostics.filter((diagnostic) => !isOldValue(diagnostic));
  return [
    ...oldValues.flatMap((places) => oldValueLines(places, output, showAll)),
    ...sampledLines(others, output, showAll),
    ...pointerLines(diagnostics, output),
  ];
}

/** A run points to one explanation at most, and only on a terminal, so that logs stay short. */
function pointerLines(diagnostics: readonly Diagnostic[], output: Output): string[] {
  const code = diagnostics.find((diagnostic) => NEED_BACKGROUND.has(diagnostic.code))?.code;
  return code && output.isTerminal ? [colorsFor(output).dim(`To learn more, run \`somesy explain ${code}\`.`)] : [];
}

function oldValueLines(
  [first, ...others]: readonly [Diagnostic, ...Diagnostic[]],
  output: Output,
  showAll: boolean,
): string[] {
  const cut = (items: readonly string[], most: number, rest: (more: number) => string): readonly string[] =>
    showAll ? items : shortened(items, most, rest);
  const files = [...groupBy(others, ({ file }) => file)].map(([file = '', places]) => {
    const lines = places.flatMap(({ line }) => line?.toString() ?? []);
    const numbers = cut(lines, FEW_LINES, (more) => `and ${more} more`);
    return `  also in ${printable(file)}${numbers.length > 0 ? `:${numbers.join(', ')}` : ''}`;
  });
  return [
    ...wrap(headOf(first, output), output.columns, INDENT),
    ...cut(files, FEW_FILES, (more) => colorsFor(output).dim(`  ... and in ${more} more files; -v shows them all.`)),
    ...remedyLines(first, output),
  ];
}

/**
 * Without `showAll`, only a few warnings of each code are shown when there are very many. All errors are always shown.
 */
function sampledLines(diagnostics: readonly Diagnostic[], output: Output, showAll: boolean): string[] {
  const describe = (diagnostic: Diagnostic): string[] => linesOf(diagnostic, output);
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  const errors = errorsIn(diagnostics);
  if (showAll || warnings.length <= FEW_WARNINGS) return [...warnings, ...errors].flatMap(describe);

  const sampled = [...groupBy(warnings, ({ code }) => code)].flatMap(([code, group]) => {
    const more = group.length - SHOWN_OF_A_KIND;
    const rest = more > 0 ? [colorsFor(output).dim(`... and ${more} more of [${code}]; -v shows them all.`)] : [];
    return [...group.slice(0, SHOWN_OF_A_KIND).flatMap(describe), ...rest];
  });
  return [...sampled, ...errors.flatMap(describe)];
}

function linesOf(diagnostic: Diagnostic, output: Output): string[] {
  const { file, severity, remedy } = diagnostic;
  if (file === undefined) return wrap(`${headOf(diagnostic, output)} ${printable(remedy)}`, output.columns, INDENT);
  return [
    ...wrap(headOf(diagnostic, output), output.columns, INDENT),
    ...(severity === 'error' ? excerptLines(diagnostic, output) : []),
    ...remedyLines(diagnostic, output),
  ];
}

function headOf({ file, line, column, severity, code, message }: Diagnostic, output: Output): string {
  const colors = colorsFor(output);
  const place = printable([file ?? 'somesy', line, column].filter((part) => part !== undefined).join(':'));
  const label = severity === 'error' ? colors.red('error') : colors.yellow('warning');
  return `${colors.bold(place)}: ${label} ${colors.dim(`[${code}]`)} ${printable(message)}`;
}

/** The lines of a remedy after its first are a block to paste, so they are never wrapped. */
function remedyLines({ remedy }: Diagnostic, { columns }: Output): string[] {
  const [advice = '', ...block] = remedy.split('\n').map((text) => INDENT + printable(text));
  return [...wrap(advice, columns, INDENT), ...block];
}

function excerptLines({ line, column, excerpt }: Diagnostic, output: Output): string[] {
  if (!excerpt || line === undefined || column === undefined) return [];
  const colors = colorsFor(output);
  const margin = `${INDENT}${line} | `.length;
  // If the terminal broke the excerpt, the mark below it would point to the wrong place.
  const width = Math.max(MIN_EXCERPT_WIDTH, Math.min(EXCERPT_WIDTH, (output.columns ?? Infinity) - margin));
  const start = column > width * 0.8 ? column - Math.round(width * 0.4) : 0;
  const gutter = ' '.repeat(String(line).length);
  return [
    `${INDENT}${colors.dim(`${line} |`)} ${printable(excerpt.slice(start, start + width))}`,
    `${INDENT}${colors.dim(`${gutter} |`)} ${' '.repeat(column - 1 - start)}${colors.red('^')}`,
  ];
}
