import { recogniseLicense } from '../license-names.js';
import { oneLine } from '../text.js';
// test/model/license-digest.test.ts writes this file.
import digest from './digest.json?raw';
import { countShared, type Fingerprint, phrasesOf, restrictionsIn, termsIn } from './fingerprint.js';

/** The share of a licence's phrases that a file must have. The rest is room for the names filled in. */
const LEAST_SHARE = 0.85;
/**
 * A file may have extra phrases, for a heading and the copyright holders. The limit is a fixed number plus a share of
 * the phrases of the licence.
 */
const SPARE_PHRASES = 70;
const SPARE_SHARE = 0.04;
/** A shorter file only names its licence. */
const NOTICE_LENGTH = 1000;

/** Where the licences of bundled code may start: at a rule, a heading or another copyright line. */
const SECTION = /^(?=\s*[-=*_~]{3,}|#|\W*Copyright\b|.*(?:third.party|bundle))/gim;
const MOST_SECTIONS = 40;

/**
 * Matches the words that introduce terms which were added to a licence. The exception that follows "However" is part of
 * the GPL itself.
 */
const ADDED_TERMS =
  /commons clause|(?<!however, )as a special exception|additional (?:permission under gnu|terms under)|exceptions? to the (?:apache|gnu|[al]?gpl)|(?:classpath|linking|llvm|runtime library)\W+exception/i;
/** Apache's advice on how to apply it speaks of "third-party archives". */
const BUNDLED_CODE = /third.party(?! archives)|bundle|subcomponent/i;

let known: readonly Fingerprint[] | undefined;

/** Most runs read no licence file, so the digest stays a text until one does. */
function knownLicenses(): readonly Fingerprint[] {
  const licenses: readonly Fingerprint[] = known ?? JSON.parse(digest);
  known = licenses;
  return licenses;
}

/** The last result is cached, because the packages of a monorepo mostly have copies of one text. */
let last: { readonly text: string; readonly id: string | undefined } | undefined;

/** The SPDX id of the licence that a file holds. A GNU id comes bare, since the text says nothing of later versions. */
export function licenseOfText(text: string): string | undefined {
  if (last?.text !== text) last = { text, id: recognise(text) };
  return last.id;
}

function recognise(text: string): string | undefined {
  const ends = [...text.matchAll(SECTION)].map(({ index }) => index).slice(0, MOST_SECTIONS);
  for (const end of [text.length, ...ends.reverse()]) {
    const [own, rest] = [text.slice(0, end), text.slice(end)];
    const id = bestMatch(termsIn(own));
    if (id) return hasAddedTerms(own) || isAmendment(rest) ? undefined : id;
  }
  return text.length < NOTICE_LENGTH ? licenseNamedIn(text) : undefined;
}

/** A long licence hardly changes by a paragraph before it, and not at all by one after its appendix. */
function hasAddedTerms(text: string): boolean {
  const terms = termsIn(text);
  const [appendix = ''] = oneLine(text.slice(terms.length)).split(BUNDLED_CODE);
  return ADDED_TERMS.test(`${oneLine(terms)} ${appendix}`);
}

function isAmendment(rest: string): boolean {
  return /commons clause|exception|addition|alternatively/i.test(rest.slice(0, 300));
}

function bestMatch(text: string): string | undefined {
  const phrases = phrasesOf(text);
  const restrictions = restrictionsIn(text);
  const [best] = knownLicenses()
    .flatMap((license) => compare(license, phrases) ?? [])
    .sort((a, b) => a.missing + a.added - (b.missing + b.added));
  if (!best || best.added > SPARE_PHRASES + best.found * SPARE_SHARE) return undefined;
  return restrictions.every((word) => best.license.restrictions.includes(word)) ? best.license.id : undefined;
}

/**
 * Estimates how many phrases are in both texts, only in the licence, and only in the file. Returns nothing if too many
 * are missing from the file.
 */
function compare(
  license: Fingerprint,
  phrases: ReadonlySet<number>,
): { license: Fingerprint; found: number; missing: number; added: number } | undefined {
  const shared = countShared(license, phrases, LEAST_SHARE);
  if (!shared) return undefined;
  const { step } = license;
  const sampled = [...phrases].filter((hash) => hash % step === 0).length;
  return {
    license,
    found: shared.found * step,
    missing: shared.missing * step,
    added: (sampled - shared.found) * step,
  };
}

/** Finds the licence of a file that has only a heading, an SPDX tag or the notice that the licence asks for. */
function licenseNamedIn(text: string): string | undefined {
  const [first = '', second = ''] = text
    .split('\n')
    .map((line) => line.replace(/^#+/, '').trim())
    .filter(Boolean);
  const tag = /SPDX-License-Identifier:(.*)/.exec(text)?.[1] ?? '';
  const notice = /licensed under (.*?)(?: \(|[.;] |\.?$)/i.exec(text.replace(/\s+/g, ' ').trim())?.[1] ?? '';
  const named = [first, `${first} ${second.replace(/,.*/, '')}`, notice].map(recogniseLicense).find(Boolean);
  return recogniseLicense(tag.trim()) ?? named?.replace(/-only$/, '');
}
