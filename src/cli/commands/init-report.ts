import type { ReportLine, ReportSection } from '../../init/report.js';
import { type Colors, printable } from '../report/style.js';

const TITLE_WIDTH = 9;
const TEXT_WIDTH = 90;

/** Lays out the sections as text. If `room` is given, the longest are shortened until all fit into that many lines. */
export function sectionLines(sections: readonly ReportSection[], colors: Colors, room: number | undefined): string[] {
  const laidOut = (most: number): string[] =>
    sections.flatMap(({ title, lines }) => {
      const shown =
        lines.length > most + 1
          ? [...lines.slice(0, most), `... and ${lines.length - most} more; -v shows all`]
          : lines;
      return shown
        .flatMap((line) => layOut(line, room === undefined ? undefined : 2))
        .map((line, index) => (index === 0 ? colors.bold(title.padEnd(TITLE_WIDTH)) : ' '.repeat(TITLE_WIDTH)) + line);
    });
  if (room === undefined) return laidOut(Number.POSITIVE_INFINITY);
  let most = room;
  while (most > 1 && laidOut(most).length > room) most--;
  return laidOut(most);
}

function layOut(entry: ReportLine, mostLines: number | undefined): string[] {
  const parts = [entry].flat().map(printable);
  const text = parts.join(' ');
  if (text.length <= TEXT_WIDTH) return [text];
  const all =
    parts.length > 1 ? parts : (text.match(new RegExp(String.raw`\S.{0,${TEXT_WIDTH - 3}}(?= |$)|\S+`, 'g')) ?? []);
  const shown = all.slice(0, mostLines).map((line, index) => (index > 0 ? `  ${line}` : line));
  return shown.length < all.length ? shown.with(-1, `${shown.at(-1)} ...`) : shown;
}
