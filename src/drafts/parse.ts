import { fail, type Place } from '../diagnostics/diagnostic.js';
import { TextError } from '../diagnostics/text-error.js';
import type { Document, Syntax } from '../documents/document.js';
import type { TextDraft } from './draft.js';

const REMEDIES: Readonly<Record<string, string>> = {
  'too-deep': 'Flatten the file, or switch its target off.',
  'edit-failed': 'Make this change by hand, or leave the field alone with `skip`.',
};

/** Remedies for typing mistakes that are hard to see in any syntax. Each pattern is tested on the line of the error. */
const TYPING_MISTAKES: readonly (readonly [RegExp, string])[] = [
  [/^[^"']*[\u2018\u2019\u201C\u201D]/, 'Replace the curly quotes with straight ones.'],
  [/^[^"']*[\u00A0\u2000-\u200B\u202F\u3000\uFEFF]/, 'Replace the no-break or invisible space with a plain one.'],
  [/[=:,[]\s*"[^"]*\\[^"\\/bfnrtu]/, 'In a path write / for \\, and elsewhere double the backslash.'],
];

/** Runs `work`, and turns a TextError into a Failure with the file, the line and a remedy. */
export function locateErrors<Result>(locate: (offset: number) => Place, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof TextError)) throw cause;
    const place = locate(cause.offset ?? 0);
    const mistake =
      cause.code === 'syntax' ? TYPING_MISTAKES.find(([sign]) => sign.test(place.excerpt ?? '')) : undefined;
    return fail(
      cause.code,
      cause.message,
      mistake?.[1] ?? cause.remedy ?? REMEDIES[cause.code] ?? 'Correct the file and run somesy again.',
      place,
    );
  }
}

const CONFLICT_START = /^<{7}(?: |\r?$)/m;

export function hasConflictMarkers(text: string): boolean {
  return text.includes('<<<<<<<') && CONFLICT_START.test(text) && /^>{7}(?: |\r?$)/m.test(text);
}

export function parseText({ text, locate }: Pick<TextDraft, 'text' | 'locate'>, syntax: Syntax): Document {
  // We look for conflict markers before parsing, because some syntaxes would accept them as text.
  if (hasConflictMarkers(text)) {
    const remedy =
      'Edit somesy.toml (or the file with your somesy table) to keep what you want of both sides, and run `somesy sync`. Then do the same with any file that it still names.';
    fail('merge-conflict', 'The file has merge conflict markers.', remedy, locate(text.search(CONFLICT_START)));
  }
  return locateErrors(locate, () => syntax.parse(text));
}
