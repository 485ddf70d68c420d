// https://packaging.python.org/en/latest/specifications/version-specifiers/

import { isPlainVersion, parseVersion, type VersionParts, withoutZeros } from './parts.js';
import {
  compareLists,
  compareNumbers,
  compareReleases,
  compareSuffixParts,
  meansByOrder,
  type OrderedScheme,
} from './scheme.js';

const STAGES = ['a', 'b', 'rc'];

/** Parses a version that Python's tools accept without conversion. They read `1.0-1` as a post-release. */
export function parsePep440(text: string): VersionParts | undefined {
  if (/snapshot/i.test(text.replace(/\+.*/, ''))) return undefined;
  return parseVersion(text) ?? parseVersion(text.replace(/-(?=\d+(?![\d.]*\.\d))/, '.post'));
}

export function isPep440(text: string): boolean {
  return parsePep440(text) !== undefined;
}

function stageOf({ stage }: { stage: string }): string {
  return stage === 'alpha' || stage === 'beta' ? stage.charAt(0) : 'rc';
}

function format({ epoch, release, pre, post, dev, local }: VersionParts): string {
  return [
    epoch ? `${epoch}!` : '',
    release.join('.'),
    pre ? stageOf(pre) + pre.number : '',
    post ? `.post${post}` : '',
    dev ? `.dev${dev}` : '',
    local ? `+${localParts(local).join('.')}` : '',
  ].join('');
}

function localParts(local: string | undefined): string[] {
  const parts = local?.toLowerCase().split(/[-_.]/) ?? [];
  return parts.map((part) => (/^\d+$/.test(part) ? withoutZeros(part) : part));
}

/** Converts a version of any scheme to the normal form of PEP 440. */
export function toPep440(text: string): string | undefined {
  const parts = parseVersion(text);
  return parts && format(parts);
}

/** Turns a suffix into a list of numbers, by which the versions of one release can be sorted. */
function suffixKey({ pre, post, dev }: VersionParts): string[] {
  const stage = pre ? STAGES.indexOf(stageOf(pre)) : dev && !post ? -1 : STAGES.length;
  return [String(stage), pre?.number ?? '0', post ?? '-1', dev ? '0' : '1', dev ?? '0'];
}

function compare(a: string, b: string): number {
  const [left = { release: [] }, right = { release: [] }] = [parsePep440(a), parsePep440(b)];
  return (
    compareNumbers(left.epoch ?? '0', right.epoch ?? '0') ||
    compareReleases(left.release, right.release) ||
    compareReleases(suffixKey(left), suffixKey(right)) ||
    compareLists(localParts(left.local), localParts(right.local), (x, y) => compareSuffixParts(x, y, 'last'))
  );
}

function convert(text: string): string | undefined {
  // The normal form would turn the calendar version 2024.01 into 2024.1.
  return isPlainVersion(text) ? text : toPep440(text);
}

export const PEP_440: OrderedScheme = {
  limit: 'PEP 440 has no such version',
  accepts: isPep440,
  convert,
  means: meansByOrder(convert, compare),
  compare,
  format,
};
