import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { groupBy } from '../../group-by.js';
import { type Colors, printable } from './style.js';

const EXCERPT_WIDTH = 100;
/** If there are no more than this many warnings, all are shown. */
const FEW_WARNINGS = 20;
const SHOWN_OF_A_KIND = 5;
/** For each old value, at most this many files are listed, and at most this many lines for each file. */
const FEW_FILES = 10;
const FEW_LINES = 8;

/** Diagnostics as text. An old value is one warning here, with a list of its places. */
export function diagnosticLines(diagnostics: readonly Diagnostic[], colors: Colors, showAll: boolean): string[] {
  const isOldValue = ({ code }: Diagnostic): boolean => code === 'old-value';
  const oldValues = [...groupBy(diagnostics.filter(isOldValue), ({ message }) => message).values()];
  return [
    ...oldValues.flatMap((places) => oldValueLines(places, colors, showAll)),
    ...sampledLines(
      diagnostics.filter((diagnostic) => !isOldValue(diagnostic)),
      colors,
      showAll,
    ),
  ];
}

function oldValueLines(
  [first, ...others]: readonly [Diagnostic, ...Diagnostic[]],
  colors: Colors,
  showAll: boolean,
): string[] {
  const cut = (items: readonly string[], most: number, rest: (more: number) => string): readonly string[] =>
    showAll || items.length <= most + 1 ? items : [...items.slice(0, most), rest(items.length - most)];
  const files = [...groupBy(others, ({ file }) => file)].map(([file = '', places]) => {
    const numbers = cut(
      places.flatMap(({ line }) => line?.toString() ?? []),
      FEW_LINES,
      (more) => `and ${more} more`,
    );
    return `  also in ${printable(file)}${numbers.length > 0 ? `:${numbers.join(', ')}` : ''}`;
  });
  const [head = '', ...remedy] = linesOf(first, colors);
  return [
    head,
    ...cut(files, FEW_FILES, (more) => colors.dim(`  ... and in ${more} more files; -v shows them all.`)),
    ...remedy,
  ];
}

/**
 * Without `showAll`, only a few warnings of each code are shown when there are very many. All errors are always shown.
 */
function sampledLines(diagnostics: readonly Diagnostic[], colors: Colors, showAll: boolean): string[] {
  const describe = (diagnostic: Diagnostic): string[] => linesOf(diagnostic, colors);
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (showAll || warnings.length <= FEW_WARNINGS) return [...warnings, ...errors].flatMap(describe);

  const sampled = [...groupBy(warnings, ({ code }) => code)].flatMap(([code, group]) => {
    const more = group.length - SHOWN_OF_A_KIND;
    const rest = more > 0 ? [colors.dim(`... and ${more} more of [${code}]; -v shows them all.`)] : [];
    return [...group.slice(0, SHOWN_OF_A_KIND).flatMap(describe), ...rest];
  });
  return [...sampled, ...errors.flatMap(describe)];
}

function linesOf(diagnostic: Diagnostic, colors: Colors): string[] {
  const { file, line, column, severity, code, message, remedy } = diagnostic;
  const place = printable([file ?? 'somesy', line, column].filter((part) => part !== undefined).join(':'));
  const label = severity === 'error' ? colors.red('error') : colors.yellow('warning');
  const head = `${colors.bold(place)}: ${label} ${colors.dim(`[${code}]`)} ${printable(message)}`;
  if (file === undefined) return [`${head} ${printable(remedy)}`];
  const advice = remedy.split('\n').map((text) => `  ${printable(text)}`);
  return [head, ...(severity === 'error' ? excerptLines(diagnostic, colors) : []), ...advice];
}

function excerptLines({ line, column, excerpt }: Diagnostic, colors: Colors): string[] {
  if (!excerpt || line === undefined || column === undefined) return [];
  const start = column > EXCERPT_WIDTH - 20 ? column - 40 : 0;
  const shown = printable(excerpt.slice(start, start + EXCERPT_WIDTH));
  const gutter = ' '.repeat(String(line).length);
  return [
    `  ${colors.dim(`${line} |`)} ${shown}`,
    `  ${colors.dim(`${gutter} |`)} ${' '.repeat(column - 1 - start)}${colors.red('^')}`,
  ];
}
