import { readFileSync } from 'node:fs';
import { SourceMap, type SourceOrigin } from 'node:module';

/** A line of a stack trace, such as `    at async Xy (/opt/somesy/dist/somesy.cjs:12:345)`. */
const FRAME = /^ +at (?:async )?(?:(?<caller>.+?) \()?(?<file>.+):(?<line>\d+):(?<column>\d+)\)?$/;

/** The minified command, and what leads back from it to the sources. */
interface Bundle {
  readonly lines: readonly string[];
  readonly map: SourceMap;
}

/**
 * The stack trace of an error, with the names and places of the sources, as in `at finish (src/drafts/finish.ts:40:7)`.
 * Node can do that by itself, but only if it parses the source map at every start.
 */
export function stackTraceOf(error: Error): string {
  let bundle: Bundle | undefined;
  const lines = (error.stack ?? error.message).split('\n').map((text) => {
    const { caller, file, line, column } = FRAME.exec(text)?.groups ?? {};
    if (file !== __filename) return text;
    bundle ??= readBundle();
    const origin = originOf(bundle, Number(line), Number(column));
    const path = origin?.fileName.replace(/^.*?\/(?=src\/|node_modules\/)/, '');
    const place = origin ? `${path}:${origin.lineNumber}:${origin.columnNumber}` : 'somesy.cjs';
    return caller
      ? `    at ${nameInSources(bundle, caller, Number(line), Number(column))} (${place})`
      : `    at ${place}`;
  });
  return lines.join('\n');
}

function readBundle(): Bundle {
  return {
    lines: readBuiltFile(__filename).split('\n'),
    map: new SourceMap(JSON.parse(readBuiltFile(`${__filename}.map`))),
  };
}

/** An executable has the files of the build inside it. Bun lacks Node's module for that. */
function readBuiltFile(path: string): string {
  const sea = process.getBuiltinModule('node:sea');
  return sea?.isSea() ? sea.getAsset(path, 'utf8') : readFileSync(path, 'utf8');
}

/** Lines and columns count from one, as in a stack trace. */
function originOf({ map }: Bundle, line: number, column: number): SourceOrigin | undefined {
  const origin = map.findOrigin(line, column);
  return 'fileName' in origin ? origin : undefined;
}

/**
 * The name of the function that a frame is in. Of `Object.Xy [as run]` that is `Xy`, and the source map has its real
 * name where it is declared, which is the last use of `Xy` before the frame's place. A method has kept its name.
 */
function nameInSources(bundle: Bundle, caller: string, line: number, column: number): string {
  const name = /[\w$]+(?= \[|$)/.exec(caller)?.[0];
  if (!name) return '<anonymous>';
  const use = new RegExp(`(?<![\\w$.])${name.replaceAll('$', '\\$')}(?![\\w$])`, 'g');
  for (let at = line; at > 0; at--) {
    const text = bundle.lines[at - 1]?.slice(0, at === line ? column : undefined) ?? '';
    const last = [...text.matchAll(use)].at(-1);
    if (last) return originOf(bundle, at, last.index + 1)?.name ?? name;
  }
  return name;
}
