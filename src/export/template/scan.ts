import type { TextError } from '../../diagnostics/text-error.js';
import { templateError } from './errors.js';

/** Plain text, or the inside of a `{{ }}` or `{% %}` tag. */
export interface Piece {
  readonly kind: 'text' | 'expression' | 'statement';
  readonly content: string;
  readonly offset: number;
}

/** Splits a template at its tags. It also handles comments, `raw` blocks and whitespace control. */
export function cutAtTags(source: string): Piece[] {
  const pieces: Piece[] = [];
  let position = 0;
  let trimsStart = false;
  let rawStart: number | undefined;
  while (position < source.length || rawStart !== undefined) {
    const opening = rawStart === undefined ? /\{[{%#]/g : /\{%[-+]?\s*endraw\s*[-+]?%\}/g;
    opening.lastIndex = position;
    const offset = opening.exec(source)?.index;
    if (offset === undefined && rawStart !== undefined) throw unclosed('{% endraw %}', rawStart);

    let text = source.slice(position, offset);
    if (trimsStart) text = text.trimStart();
    if (offset !== undefined && source[offset + 2] === '-') text = text.trimEnd();
    pieces.push({ kind: 'text', content: text, offset: position });
    if (offset === undefined) break;

    const end = endOfTag(source, offset);
    const content = source.slice(offset + 2, end).replace(/^[-+]|[-+]$/g, '');
    const sign = source[offset + 1];
    if (rawStart !== undefined) rawStart = undefined;
    else if (sign === '%' && content.trim() === 'raw') rawStart = offset;
    else if (sign !== '#') pieces.push({ kind: sign === '%' ? 'statement' : 'expression', content, offset });
    trimsStart = source[end - 1] === '-';
    position = end + 2;
  }
  return pieces;
}

const STRING_OR_BRACE = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|%\}|[{}]/gs;

/** The offset of the closing delimiter. One inside a string or a dictionary is ignored. */
function endOfTag(source: string, offset: number): number {
  const start = offset + 2;
  if (source.startsWith('{#', offset)) {
    const end = source.indexOf('#}', start);
    if (end < 0) throw unclosed('#}', offset);
    return end;
  }
  const closing = source.startsWith('{%', offset) ? '%}' : '}}';
  let depth = 0;
  for (const { 0: found, index } of source.slice(start).matchAll(STRING_OR_BRACE)) {
    if (depth === 0 && source.startsWith(closing, start + index)) return start + index;
    if (found === '{') depth++;
    if (found === '}' || found === '%}') depth--;
    if (depth < 0) break;
  }
  throw unclosed(closing, offset);
}

function unclosed(closing: string, offset: number): TextError {
  return templateError('The tag is not closed.', `Close it with \`${closing}\`.`, offset);
}
