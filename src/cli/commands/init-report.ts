import type { Section } from '../../init/report.js';
import { type Colors, printable } from '../report/style.js';

const TITLE_WIDTH = 9;
const WIDTH = 100;
/** With the two closing lines and a prompt, that is a screen of 24. */
const MOST_LINES = 20;

/** The sections as text. Unless `showAll`, the longest ones are cut until they fit one screen. */
export function sectionLines(sections: readonly Section[], colors: Colors, showAll: boolean): string[] {
  const laidOut = (most: number): string[] =>
    sections.flatMap(({ title, lines }) => {
      const shown =
        lines.length > most + 1
          ? [...lines.slice(0, most), `... and ${lines.length - most} more; -v shows all`]
          : lines;
      return shown
        .flatMap((line) => wrap(printable(line), showAll ? undefined : 2))
        .map((line, index) => (index === 0 ? colors.bold(title.padEnd(TITLE_WIDTH)) : ' '.repeat(TITLE_WIDTH)) + line);
    });
  let most = showAll ? Number.POSITIVE_INFINITY : MOST_LINES;
  while (!showAll && most > 1 && laidOut(most).length > MOST_LINES) most--;
  return laidOut(most);
}

function wrap(text: string, mostLines: number | undefined): string[] {
  const all = text.match(new RegExp(String.raw`\S.{0,${WIDTH - TITLE_WIDTH - 3}}(?= |$)|\S+`, 'g')) ?? [];
  const shown = all.slice(0, mostLines).map((line, index) => (index > 0 ? `  ${line}` : line));
  return shown.length < all.length ? shown.with(-1, `${shown.at(-1)} ...`) : shown;
}
