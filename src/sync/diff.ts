import { type StructuredPatchHunk, structuredPatch } from 'diff';
import { relativePath } from '../files/paths.js';
import type { Content } from './plan.js';

/** With more changed lines than this, finding the shortest diff takes seconds. The whole file then becomes one hunk. */
const MAX_EDITS = 2000;

/**
 * A diff that `git apply` accepts, with paths from `root`. It compares bytes, as git does, so that it also applies
 * to a file with a byte-order mark or in another encoding.
 */
export function unifiedDiff(contents: readonly Content[], root: string): Buffer {
  return Buffer.concat(
    contents.flatMap(({ realPath, before, after }) =>
      after ? fileDiff(relativePath(root, realPath), before, after) : [],
    ),
  );
}

function fileDiff(path: string, before: Uint8Array | undefined, after: Uint8Array): Buffer[] {
  const [from, to] = [`a/${path}`, `b/${path}`].map((name) => (/["\\\t\n]/.test(name) ? JSON.stringify(name) : name));
  // The tab tells git where a name with spaces ends.
  const end = path.includes(' ') ? '\t' : '';
  const header = [
    `diff --git ${from} ${to}`,
    ...(before ? [`--- ${from}${end}`] : ['new file mode 100644', '--- /dev/null']),
    `+++ ${to}${end}`,
  ];

  const [old = '', changed = ''] = [before ?? [], after].map((bytes) => Buffer.from(bytes).toString('latin1'));
  const hunks = structuredPatch('', '', old, changed, '', '', { context: 3, maxEditLength: MAX_EDITS })?.hunks ?? [
    wholeFile(old, changed),
  ];
  const range = (start: number, lines: number): string => `${lines === 0 ? start - 1 : start},${lines}`;
  const body = hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ]);
  return [Buffer.from(`${header.join('\n')}\n`), Buffer.from(`${body.join('\n')}\n`, 'latin1')];
}

function wholeFile(old: string, changed: string): StructuredPatchHunk {
  const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const marked = (sign: string, text: string): string[] =>
    linesOf(text).flatMap((line) =>
      line.endsWith('\n') ? [sign + line.slice(0, -1)] : [sign + line, '\\ No newline at end of file'],
    );
  return {
    oldStart: 1,
    oldLines: linesOf(old).length,
    newStart: 1,
    newLines: linesOf(changed).length,
    lines: [...marked('-', old), ...marked('+', changed)],
  };
}
