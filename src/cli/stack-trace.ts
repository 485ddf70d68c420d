import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';

/** A line of a stack trace, such as `    at async runSync (/opt/somesy/dist/somesy.cjs:12:345)`. */
const FRAME = /^ +at (?:(?<caller>.+?) \()?(?<file>.+):(?<line>\d+):(?<column>\d+)\)?$/;

/**
 * The stack trace of an error, with places in the bundle turned into places in the sources, such as
 * `src/sync/plan.ts:40:7`. Node can do that by itself, but only if it parses the source map at every start.
 */
export function stackTraceOf(error: Error): string {
  let map: SourceMap | undefined;
  const lines = (error.stack ?? error.message).split('\n').map((text) => {
    const { caller, file, line, column } = FRAME.exec(text)?.groups ?? {};
    if (file !== __filename) return text;
    map ??= new SourceMap(JSON.parse(readFileSync(`${__filename}.map`, 'utf8')));
    const place = placeInSources(map, Number(line), Number(column));
    return caller ? `    at ${nameInSources(map, caller)} (${place})` : `    at ${place}`;
  });
  return lines.join('\n');
}

/** A trace counts lines and columns from one, and a source map from zero. */
function placeInSources(map: SourceMap, line: number, column: number): string {
  const entry = map.findEntry(line - 1, column - 1);
  if (!('originalSource' in entry)) return `somesy.cjs:${line}:${column}`;
  const path = entry.originalSource.replace(/^.*?\/(?=src\/|node_modules\/)/, '');
  return `${path}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
}

/** If two files have a function `check`, the bundler calls one of them `check2`, and lists `check` in the map. */
function nameInSources(map: SourceMap, caller: string): string {
  return caller.replace(/(\w+?)\d+$/, (renamed, name: string) => (map.payload.names.includes(name) ? name : renamed));
}
