// A licence text is compared by its phrases of three words, so that layout, markup and the holder's name hardly count.

/** The phrases of a text whose hash is a multiple of `step`. */
export interface Fingerprint {
  readonly id: string;
  readonly step: number;
  /** Three bytes for each hash, in Base64. */
  readonly hashes: string;
  /** The words of `RESTRICTIONS` that the text has. */
  readonly restrictions: readonly string[];
}

export const HASH_BYTES = 3;

/** Words with which a few added lines turn a free licence into another one. */
const RESTRICTIONS = /\b(?:commercial|noncommercial|military|nuclear|evil|academic|educational|exceptions?|patent)\b/g;

/** Removes the advice on how to apply the licence, because projects fill it in or cut it off. */
export function termsIn(text: string): string {
  return text.replace(/END OF TERMS AND CONDITIONS[\s\S]*/, '');
}

export function restrictionsIn(text: string): string[] {
  return [...new Set(text.toLowerCase().match(RESTRICTIONS))];
}

export function phrasesOf(text: string): Set<number> {
  const words =
    text
      .replace(/^\W*Copyright\b.{0,10}(?:\([cC]\)|\u00A9|\d{4}).{0,120}$/gm, '')
      .toLowerCase()
      .replace(/https?:\S+|all rights reserved/g, '')
      .replaceAll('licence', 'license')
      .match(/\d\.\d|[a-z]{2,}/g) ?? [];
  return new Set(words.slice(2).map((word, index) => hashOf(`${words[index]} ${words[index + 1]} ${word}`)));
}

/** The upper bytes of FNV-1a: http://www.isthe.com/chongo/tech/comp/fnv/ */
function hashOf(phrase: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < phrase.length; at++) hash = Math.imul(hash ^ phrase.charCodeAt(at), 0x01000193);
  return hash >>> (32 - 8 * HASH_BYTES);
}

/**
 * How many hashes of a fingerprint are among `phrases`, and how many are not. It gives up, with `undefined`, as soon as
 * the share that is found cannot reach `leastShare`. For all but a few licences, that is after a few hashes.
 */
export function countShared(
  { hashes }: Fingerprint,
  phrases: ReadonlySet<number>,
  leastShare: number,
): { found: number; missing: number } | undefined {
  const bytes = Buffer.from(hashes, 'base64');
  const total = bytes.length / HASH_BYTES;
  let missing = 0;
  for (let at = 0; at < bytes.length; at += HASH_BYTES) {
    if (!phrases.has(bytes.readUIntBE(at, HASH_BYTES))) missing++;
    if (total - missing < total * leastShare) return undefined;
  }
  return { found: total - missing, missing };
}
