import type { ReportLine, ReportSection } from '../../init/report.js';
import { shortened } from '../../model/text.js';
import { colorsFor, printable } from '../report/style.js';
import { wrap } from '../report/wrap.js';
import type { Output } from '../terminal.js';

const TITLE_WIDTH = 9;
/** The width of the text beside the titles, unless a terminal has its own. */
const TEXT_WIDTH = 90;

/** Lays out the sections as text. If `room` is given, the longest are shortened until all fit into that many lines. */
export function sectionLines(sections: readonly ReportSection[], output: Output, room: number | undefined): string[] {
  const colors = colorsFor(output);
  const width = output.columns === undefined ? TEXT_WIDTH : output.columns - TITLE_WIDTH;
  const laidOut = (most: number): string[] =>
    sections.flatMap(({ title, lines }) => {
      return shortened(lines, most, (more) => `... and ${more} more; -v shows all`)
        .flatMap((line) => layOut(line, width, room === undefined ? undefined : 2))
        .map((line, index) => (index === 0 ? colors.bold(title.padEnd(TITLE_WIDTH)) : ' '.repeat(TITLE_WIDTH)) + line);
    });
  if (room === undefined) return laidOut(Number.POSITIVE_INFINITY);
  let most = room;
  while (most > 1 && laidOut(most).length > room) most--;
  return laidOut(most);
}

function layOut(entry: ReportLine, width: number, mostLines: number | undefined): string[] {
  const parts = [entry].flat().map(printable);
  const text = parts.join(' ');
  if (text.length <= width) return [text];
  const all = parts.flatMap((part, index) => wrap(index > 0 ? `  ${part}` : part, width, '  '));
  const shown = all.slice(0, mostLines);
  return shown.length < all.length ? shown.with(-1, `${shown.at(-1)} ...`) : shown;
}
