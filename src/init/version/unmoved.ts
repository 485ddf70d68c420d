// A place may hold only half of the version. This finds the other half, so that the report can name it.

import { splitNumbers } from '../../model/versions/parts.js';
import { COMMENT, labelOf } from './idioms.js';
import type { MentioningFile } from './mentions.js';
import { identifierWords, isProse } from './names.js';

export interface UnmovedLine {
  readonly file: string;
  readonly line: number;
  /** The name of the macro or key, such as `TOOL_VERSION_HEX`. */
  readonly label: string;
}

/** How many lines from a place its other half may stand. */
const NEAR = 5;
/** A name that is given a value, as in `"suffix": "rc1"`, `extra: str = ""` and `#define TOOL_SUFFIX "rc1"`. */
const ASSIGNED = /([\w.-]+)["']?(?=\s*(?:[:=](?!=)|>|<-)\s*\S|\s+["'\d])/g;
/** The words of a label that has the suffix. */
const SUFFIX_WORD =
  /^(?:suffix|pre ?release|qualifier|release ?level)$|(?:ver|version|release) (?:suffix|pre ?release|qualifier)$/;
/** These words are common, so they count only in a label with "version", or beside a place that is only one number. */
const WEAK_SUFFIX_WORD = /\b(?:suffix|pre|extra|extension|tweak|stage|status|label|tag|dev|rc)$/;

/** The lines of a file that pack the version into one number, such as `0x010203`, or that have its suffix. */
export function unmovedLines({ file, text, mentions }: MentioningFile, version: string): UnmovedLine[] {
  const { numbers } = splitNumbers(version);
  // For 1.12.3 this matches 11203 and 0x010c03, and also 0x010c03f0, which ends in Python's release level.
  const digits = [10, 16].map((radix) => numbers.map((number) => Number(number).toString(radix)).join('0*'));
  const packed = new RegExp(`^(?:0x)?0*(?:${digits.join('|')})(?:[0a-f]\\w?)?$`, 'i');
  return (isProse(file) ? [] : text.split('\n')).flatMap((content, index) => {
    const line = index + 1;
    if (COMMENT.test(content) || mentions.some((mention) => mention.line === line)) return [];
    const near = mentions.filter((mention) => Math.abs(mention.line - line) <= NEAR);
    const number = /(?<![\w.])(?:0x[\da-f]+|\d{3,}(?![\d.]))/i.exec(content);
    const isPacked = number && (packed.test(number[0]) || (near.length > 0 && /x/i.test(number[0])));
    const numberLabel = isPacked ? labelOf(content.slice(0, number.index)) : '';
    if (/ver(?:sion|num|_|$)|hex/i.test(numberLabel)) return [{ file, line, label: numberLabel }];

    const isBesidePart = near.some(({ form }) => form === 'part');
    const labels = near.length > 0 ? [...content.matchAll(ASSIGNED)].map(([, label = '']) => label) : [];
    const label = labels.find((name) => {
      const words = identifierWords(name).join(' ');
      return (
        SUFFIX_WORD.test(words) || (WEAK_SUFFIX_WORD.test(words) && (isBesidePart || /\bver(?:sion)? /.test(words)))
      );
    });
    return label ? [{ file, line, label }] : [];
  });
}
