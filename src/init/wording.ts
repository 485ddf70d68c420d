import { groupBy } from '../group-by.js';
import { hyphenated } from '../model/project.js';
import { inWords } from '../model/text.js';
import type { FieldSkip, Reason } from './proposal.js';

/** Says why fields are skipped, as in `differs in title; lacks homepage and keywords`. */
export function describeSkips(skips: readonly FieldSkip[]): string {
  const phrases: Record<Reason, string> = {
    different: 'differs in',
    absent: 'lacks',
    unfit: 'cannot hold the',
    versioned: 'has the version in its',
    separate: 'has its own',
    released: 'stays at the last released',
  };
  // If several files have different reasons for one field, only the first is named.
  const firsts = [...groupBy(skips, ({ field }) => field).values()].map(([first]) => first);
  return Object.entries(phrases)
    .flatMap(([reason, phrase]) => {
      const fields = new Set(firsts.filter((skip) => skip.reason === reason).map(({ field }) => hyphenated(field)));
      return fields.size > 0 ? [`${phrase} ${inWords([...fields])}`] : [];
    })
    .join('; ');
}

const EXCERPT_LENGTH = 50;
const LEAD_IN = 16;

/** Quotes two texts, and cuts them to the part around their first difference. Invisible characters are escaped. */
export function contrast(a: string, b: string): [string, string] {
  const [left = [], right = []] = [a, b].map((text) => [...text]);
  const differs = left.findIndex((sign, at) => sign !== right[at]);
  const at = differs < 0 ? left.length : differs;
  const start = Math.max(left.length, right.length) <= EXCERPT_LENGTH || at <= LEAD_IN + 3 ? 0 : at - LEAD_IN;
  const excerpt = (signs: readonly string[]): string => {
    const text = signs.slice(start, start + EXCERPT_LENGTH).join('');
    const shown = `${start > 0 ? '...' : ''}${text}${signs.length > start + EXCERPT_LENGTH ? '...' : ''}`;
    return JSON.stringify(shown).replace(
      /(?! )[\p{Z}\p{Cf}\p{M}]/gu,
      (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`,
    );
  };
  return [excerpt(left), excerpt(right)];
}
