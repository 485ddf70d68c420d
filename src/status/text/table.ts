import { basename } from 'node:path/posix';
import { groupBy } from '../../group-by.js';
import { FIELDS, hyphenated } from '../../model/project.js';
import { type Cell, type FileStatus, STATES, type State } from '../types.js';
import { cut, padded, type Style, WIDTH, widthOf } from './layout.js';

const LOOKS: Readonly<Record<State, { sign: string; word: string; color: keyof Style['paint'] }>> = {
  'in-sync': { sign: '✓', word: 'in sync', color: 'green' },
  different: { sign: '✗', word: 'different', color: 'red' },
  absent: { sign: '·', word: 'absent', color: 'yellow' },
  skipped: { sign: '~', word: 'skipped', color: 'cyan' },
};

/** If there are more files than this, they get a second table, so that their names still have room. */
const MOST_COLUMNS = 10;
const GAP = 2;

export function signOf(state: State, { paint }: Style): string {
  return paint[LOOKS[state].color](LOOKS[state].sign);
}

/** The fields of some cells, in the order of a tidy input. */
export function fieldsOf(cells: readonly Cell[]): string[] {
  const order = FIELDS.map(hyphenated);
  const rank = (field: string): number => (order.includes(field) ? order.indexOf(field) : order.length);
  return [...new Set(cells.map(({ field }) => field))].sort((a, b) => rank(a) - rank(b));
}

/**
 * A table of fields against files. If the file names do not fit side by side, each gets its own row and a line down to
 * its column.
 */
export function tableLines(files: readonly FileStatus[], style: Style): string[] {
  if (files.length === 0) return [];
  if (files.length > MOST_COLUMNS) {
    return [...tableLines(files.slice(0, MOST_COLUMNS), style), '', ...tableLines(files.slice(MOST_COLUMNS), style)];
  }
  const fields = fieldsOf(files.flatMap((file) => file.fields));
  const margin = Math.max(...fields.map(widthOf)) + GAP;
  const isFlat = files.reduce((sum, { path }) => sum + widthOf(path) + GAP, margin) - GAP <= WIDTH;
  const widths = files.map(({ path }) => (isFlat ? widthOf(path) : 1) + GAP);
  const head = isFlat
    ? [files.map(({ path }) => path).join(' '.repeat(GAP))]
    : files.map(({ path }, index) => {
        const lines = '│'.padEnd(1 + GAP).repeat(index);
        return style.paint.dim(lines) + cut(path, WIDTH - margin - lines.length, 'end');
      });
  const body = fields.map((field) => {
    const signs = files.map((file, index) => {
      const state = file.fields.find((cell) => cell.field === field)?.state;
      return (state ? signOf(state, style) : ' ') + ' '.repeat((widths[index] ?? 1) - 1);
    });
    return (padded(field, margin) + signs.join('')).trimEnd();
  });
  return [...head.map((line) => ' '.repeat(margin) + line), ...body];
}

export function legendLine(cells: readonly Cell[], style: Style): string {
  const used = STATES.filter((state) => cells.some((cell) => cell.state === state));
  return used.map((state) => `${signOf(state, style)} ${style.paint.dim(LOOKS[state].word)}`).join('   ');
}

/** The table for many packages. It shows for each field how many files are in each state. */
export function countLines(files: readonly FileStatus[], { paint }: Style): string[] {
  const cells = files.flatMap((file) => file.fields);
  const byField = groupBy(cells, ({ field }) => field);
  const fields = fieldsOf(cells);
  const margin = Math.max(0, ...fields.map(widthOf));
  const column = (text: string, state: State): string => text.padStart(LOOKS[state].word.length + GAP + 1);
  const body = fields.map((field) => {
    const counts = STATES.map((state) => {
      const count = byField.get(field)?.filter((cell) => cell.state === state).length ?? 0;
      return count > 0 ? paint[LOOKS[state].color](column(String(count), state)) : column('', state);
    });
    return (padded(field, margin) + counts.join('')).trimEnd();
  });
  return fields.length > 0
    ? [' '.repeat(margin) + STATES.map((state) => column(LOOKS[state].word, state)).join(''), ...body]
    : [];
}

/** Counts the files by name, as in `412 package.json, 3 Cargo.toml`. */
export function kindsOf(files: readonly FileStatus[]): string {
  const groups = [...groupBy(files, ({ path }) => basename(path))].sort((a, b) => b[1].length - a[1].length);
  return groups.map(([name, group]) => `${group.length} ${name}`).join(', ');
}
