import { plainWords } from '../../model/text.js';
import { compareAnyVersions } from '../../model/versions/label.js';
import type { Change, Json } from '../../sync/changes.js';

export function isAbsent(value: Json): boolean {
  return value === null || value === '' || (typeof value === 'object' && Object.keys(value).length === 0);
}

export function isOutdatedVersion({ field, from, to }: Change): boolean {
  if (field !== 'version' || typeof from !== 'string' || typeof to !== 'string') return false;
  return /^v?\.?\d/i.test(from) && compareAnyVersions(from, to) <= 0;
}

/** Whether a change keeps everything that is there, in the same order. */
export function onlyAdds({ from, to, person }: Change): boolean {
  // A person's entry may be one text, as `Name <email>` is.
  if (person && typeof from === 'string' && typeof to === 'string') return isPartOf(plainWords(from), plainWords(to));
  return isAbsent(from) || isPartOf(from, to);
}

function isPartOf(part: Json, whole: Json | undefined): boolean {
  if (isJsonList(whole)) {
    let next = 0;
    return (isJsonList(part) ? part : [part]).every((entry) => {
      next = whole.findIndex((other, at) => at >= next && isPartOf(entry, other)) + 1;
      return next > 0;
    });
  }
  if (typeof part !== 'object' || typeof whole !== 'object' || !part || !whole) return part === whole;
  return Object.entries(part).every(([key, value]) => isPartOf(value, whole[key]));
}

function isJsonList(value: Json | undefined): value is readonly Json[] {
  return Array.isArray(value);
}
