import { groupBy } from '../../group-by.js';
import { shortened } from '../../model/text.js';
import type { Cell, PackageStatus } from '../types.js';
import { columnFor, cut, firstFew, inColumn, type Style, WIDTH } from './layout.js';
import { fieldsOf, signOf } from './table.js';

/** A value that is not the wanted one. */
interface Difference extends Cell {
  readonly place: string;
  /** A place that has the wanted value. */
  readonly source: string;
}

/** A line of the list. The first line of a group shows the wanted value, and has no state. */
interface Entry {
  readonly state?: Cell['state'];
  readonly place: string;
  readonly texts: readonly string[];
}

const MOST_GROUPS = 5;
const MOST_PLACES = 3;
const MOST_DETAILS = 3;

const LEAD_IN = 12;

function differencesOf({ input, versionSource, files }: PackageStatus): Difference[] {
  const agreeing = (field: string): string[] =>
    files.flatMap(({ path, fields }) =>
      fields.filter((cell) => cell.field === field && cell.state === 'in-sync').map(({ file }) => file ?? path),
    );
  return files.flatMap(({ path, fields }) =>
    fields
      .filter(({ found, wanted }) => found !== undefined && wanted !== undefined)
      .map((cell) => {
        const [first = (cell.field === 'version' && versionSource) || 'expected', ...others] = agreeing(cell.field);
        const place = [cell.file ?? path, cell.line].filter(Boolean).join(':');
        return { ...cell, place, source: input ?? (others.length > 0 ? `${first} +${others.length}` : first) };
      }),
  );
}

/** If many places have the same value, only the first is listed, with a count of the others. */
function entriesOf(group: readonly [Difference, ...Difference[]], { showsAll }: Style): Entry[] {
  const alike = groupBy(group, ({ state, found, details }) => JSON.stringify([state, details ?? found]));
  const found = [...alike.values()].flatMap((same): Entry[] => {
    const [{ state, place, found: value = '', details }] = same;
    const all = details ?? [value];
    const texts = showsAll ? all : shortened(all, MOST_DETAILS, (more) => `… and ${more} more`);
    if (same.length > MOST_PLACES && !showsAll) return [{ state, place: `${place} +${same.length - 1}`, texts }];
    return [...new Set(same.map((one) => one.place))].map((each) => ({ state, place: each, texts }));
  });
  const [{ source, wanted }] = group;
  return [{ place: source, texts: [wanted || '(nothing)'] }, ...found];
}

/** The offset from which long texts are shown, so that their first difference from the wanted text is visible. */
function startOf(group: readonly Difference[], room: number): number {
  const starts = group.map(({ found = '', wanted = '', details }) => {
    if (details) return 0;
    const signs = [...wanted];
    const at = [...found].findIndex((sign, index) => sign !== signs[index]);
    return at < 0 ? [...found].length : at;
  });
  const first = starts.reduce((least, start) => Math.min(least, start));
  return first < room - LEAD_IN ? 0 : first - LEAD_IN;
}

/** The lines for each field with a difference: the wanted value, with the other values below it. */
export function differenceLines(packages: readonly PackageStatus[], style: Style): string[] {
  const differences = packages.flatMap(differencesOf);
  const byField = groupBy(differences, ({ field }) => field);
  const fields = fieldsOf(differences).map((field) => {
    const groups = groupBy(byField.get(field) ?? [], ({ source, wanted }) => `${source}\n${wanted}`);
    return { field, groups: [...groups.values()].map((group) => ({ group, entries: entriesOf(group, style) })) };
  });
  const places = fields.flatMap(({ groups }) => groups.flatMap(({ entries }) => entries.map(({ place }) => place)));
  const column = columnFor(places);
  const room = WIDTH - column - 6;

  const groupLines = ({ group, entries }: { group: readonly Difference[]; entries: readonly Entry[] }): string[] => {
    const start = startOf(group, room);
    return firstFew(entries, MOST_GROUPS + 1, style, ({ state, place, texts }) =>
      texts.map((text, index) => {
        const value = cut(start > 0 ? `…${[...text].slice(start).join('')}` : text, room);
        const head = `${state ? signOf(state, style) : ' '} ${inColumn(place, column)}`;
        const painted = state ? head : style.paint.dim(head);
        return `  ${index > 0 ? ' '.repeat(column + 2) : painted}  ${value}`;
      }),
    );
  };
  return fields.flatMap(({ field, groups }) => [
    style.paint.bold(field),
    ...firstFew(groups, MOST_GROUPS, style, groupLines),
  ]);
}
