import { styleText } from 'node:util';
import type { Output } from '../terminal.js';
import { wrap } from './wrap.js';

type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';

export type Colors = Readonly<Record<Style, (text: string) => string>>;

export function colorsFor(output: Output): Colors {
  const styled =
    (style: Style) =>
    (text: string): string =>
      output.hasColor ? styleText(style, text, { validateStream: false }) : text;
  return {
    bold: styled('bold'),
    dim: styled('dim'),
    red: styled('red'),
    green: styled('green'),
    yellow: styled('yellow'),
    cyan: styled('cyan'),
  };
}

/** Replaces control characters, so that text from a user's file cannot move the cursor or start a new line. */
export function printable(text: string): string {
  return text.replace(/[^ -~\u00a0-\uffff]/g, (sign) => (/\s/.test(sign) ? ' ' : '\uFFFD'));
}

export function lines(texts: readonly string[]): string {
  return texts.map((text) => `${text}\n`).join('');
}

/** Like `lines`, for sentences. On a terminal they are wrapped, and the rest of each is indented. */
export function messageLines({ columns }: Output, texts: readonly string[]): string {
  return lines(texts.flatMap((text) => wrap(text, columns, text.startsWith(' ') ? '    ' : '  ')));
}
