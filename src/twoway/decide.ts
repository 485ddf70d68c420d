// Says what becomes of each disagreement, once it is known which side is newer.

import { compareAnyVersions, sameVersion } from '../model/versions/label.js';
import { type Disagreement, entriesIn } from './disagreements.js';
import type { Verdict } from './judge.js';
import { isDetail, recordsIn } from './people.js';

/** A value in a file that is newer than the input's. */
export interface FileEdit {
  readonly disagreement: Disagreement;
  /** Of two edits of one value, the one with the lower age is the newer. */
  readonly age: number;
  /** The file keeps the value for itself, and the input does not get it. */
  readonly staysInFile?: boolean;
}

/** `sync` lets the input win, `take` lets the file win, and `keep` leaves each with its own value. */
export type Decision = 'sync' | 'take' | 'keep' | 'conflict';

/** Whether the file has the input's version in another spelling, such as `1.02` for `1.2`. */
export function isVersionSpelling(each: Disagreement): boolean {
  return each.kind === 'text' && each.field === 'version' && sameVersion(each.found ?? '', each.wanted ?? '');
}

export function decide(each: Disagreement, { newer }: Verdict): Decision {
  if (newer === 'file') return 'take';
  if (newer === 'input' || each.isUnstated || each.kind === 'form') return 'sync';
  if (newer === 'new-file') return decideInNewFile(each);
  // Nobody has to choose between two spellings of one version.
  if (isVersionSpelling(each)) return 'take';
  return newer === 'unknown' && each.file.isBeforeFirstSync && losesNothing(each) ? 'sync' : 'conflict';
}

/**
 * A new file is adopted as `init` adopts one, because it may have a template's values, such as the licence that
 * `npm init` suggests. It gets what it lacks, its further people and keywords are taken, and it keeps what differs.
 */
function decideInNewFile(each: Disagreement): Decision {
  if (losesNothing(each) || each.kind === 'order') return 'sync';
  return each.wanted === undefined ? 'take' : 'keep';
}

/** Whether a sync would only add a value or raise an outdated version. */
function losesNothing(each: Disagreement): boolean {
  if (each.kind === 'person' && isDetail(each.part)) return !Reflect.get(each.found ?? {}, each.part);
  if (each.kind !== 'text' || each.field !== 'version' || !each.found || !each.wanted) return each.found === undefined;
  return compareAnyVersions(each.found, each.wanted) < 0;
}

/**
 * Decides for a file that `--from` names. A value that the file lacks is still filled in, unless it is a person or
 * someone has removed it.
 */
export function decideFrom(each: Disagreement, { newer }: Verdict): Decision {
  if (newer === 'file' || newer === 'both') return 'take';
  if (each.kind === 'form') return 'sync';
  const isListed = (each.kind === 'person' && each.part === 'entry') || each.field === 'keywords';
  const isAbsent = each.found === undefined || (each.kind === 'person' && losesNothing(each));
  return isAbsent && !(isListed && !isListEmpty(each)) ? 'sync' : 'take';
}

/** Whether the file has none at all of the list that the disagreement is about. */
export function isListEmpty(each: Disagreement): boolean {
  const { found } = each.file;
  return (each.kind === 'entry' ? entriesIn(found, each.field) : recordsIn(found, each.field)).length === 0;
}

/**
 * Whether a whole list of people is gone from the file, which is no news about those people. A list of contributors
 * also ends when its only entry leaves.
 */
export function isListRemoved(each: Disagreement): boolean {
  return isListEmpty(each) && (each.field !== 'contributors' || recordsIn(each.file.wanted, each.field).length > 1);
}

/**
 * Sorts edits with the newest first. If several were made at the same time, the file that `init` trusts most comes
 * first.
 */
export function byPrecedence(edits: readonly FileEdit[], leadingKind: 'manifest' | 'citation'): FileEdit[] {
  const rankOf = ({ disagreement: { file } }: FileEdit): number =>
    (file.target?.kind === leadingKind ? 0 : 1000) + (file.isFirst ? 0 : 500) + (file.target?.rank ?? 900);
  return edits.toSorted((a, b) => a.age - b.age || rankOf(a) - rankOf(b));
}
