import type { Mention, MentioningFile } from './mentions.js';
import type { OwnNames } from './names.js';

const NAME_KEY = /\b(?:name|artifactId|id|title)["']?\s*[:=>]\s*["'{]?([^"'<>,}\r\n]+)/gi;
/** How many lines above a version a name still belongs to it. */
const NEAR = 4;

/** Whether the name that goes with a version is the project's, as in the head of a manifest or a recipe. */
export function standsBesideName(
  { file, text }: Pick<MentioningFile, 'file' | 'text'>,
  { line }: Mention,
  names: OwnNames,
): boolean {
  const lines = text.split('\n');
  const namesIn = (some: readonly string[]): string[] =>
    [...some.join('\n').matchAll(NAME_KEY)].map(([, name = '']) => name);
  const siblings = /\.(?:json\w*|ya?ml)$/i.test(file) ? namesIn(siblingsOf(lines, line - 1)) : [];
  const candidates =
    siblings.length > 0 ? siblings : namesIn(lines.slice(Math.max(0, line - 1 - NEAR), line)).slice(-1);
  // A title may go on after the name: "tool: Predict tides".
  return candidates.some((name) => names.is(name.replace(/: .*/, '')));
}

/** The name of the TOML table that a mention stands in. */
export function tableAbove(text: string, { start }: Mention): string | undefined {
  return [...text.slice(0, start).matchAll(/^\[+([^\]\n]+)\]/gm)].at(-1)?.[1];
}

/** The other keys of the same mapping, going by their indentation. */
function siblingsOf(lines: readonly string[], index: number): string[] {
  const indentOf = (line = ''): number => (line.trim() === '' ? Number.POSITIVE_INFINITY : line.search(/\S/));
  const own = indentOf(lines[index]);
  const start = lines.findLastIndex((line, at) => at < index && indentOf(line) < own) + 1;
  const end = lines.findIndex((line, at) => at > index && indentOf(line) < own);
  return lines.slice(start, end < 0 ? undefined : end).filter((line) => indentOf(line) === own && !/^\s*-/.test(line));
}
