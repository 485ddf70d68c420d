// A date that belongs to a version must change when the version does.

import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { sameValue, textAt, valueAt } from '../documents/value.js';
import { type Draft, placeOf } from '../drafts/draft.js';
import { git } from '../files/git.js';
import { homeOf } from '../input/package.js';
import { isDate } from '../model/text.js';
import { compareAnyVersions } from '../model/versions/label.js';
import { isDevelopment } from '../model/versions/parts.js';
import { inFormOf } from '../rows/slot.js';
import type { Target } from '../rows/target.js';
import type { Job } from './jobs.js';
import { citesLastRelease } from './project-view.js';
import { lastRelease, type ReleaseTag } from './tags.js';

/** A version that `bump` sets. */
export interface Release {
  /** The folder of the package that has the version. The packages that inherit it are released with it. */
  readonly folder: string;
  readonly date: string;
}

function dateIn({ releaseDate }: Target, draft: Draft): string | undefined {
  const day = releaseDate && textAt(draft.document.data, releaseDate)?.trim().slice(0, 10);
  return day && isDate(day) ? day : undefined;
}

/** Updates the release date in a file, if it has one and no row has claimed it. */
export function claimReleaseDate(target: Target, draft: Draft, date: string): void {
  const path = target.releaseDate;
  if (!path || [undefined, date].includes(dateIn(target, draft))) return;
  if (draft.claims.some((claim) => claim.path.join() === path.join())) return;
  const value = inFormOf(valueAt(draft.document.data, path), date);
  draft.claims.push({ path, value, field: 'date-released', source: 'the command line' });
}

/** In a release, this updates the date in the file. Otherwise it warns if the version changes and the date does not. */
export function followDate({ owner, target, draft, skipped, rows }: Job, release: Release | undefined): void {
  if (!target.releaseDate || skipped.includes('date_released') || citesLastRelease(owner)) return;
  if (release?.folder === homeOf(owner, 'version')) {
    const isLeftOut = rows.some(({ scheme }) => scheme && scheme.convert(owner.project.version ?? '') === undefined);
    if (!isLeftOut && !skipped.includes('version')) claimReleaseDate(target, draft, release.date);
    return;
  }
  const replaces = (wanted: string): boolean =>
    draft.claims.some(({ field, path, value }) => {
      const old = field === wanted ? valueAt(draft.document.data, path) : undefined;
      return old !== undefined && !sameValue(textAt(old) ?? old, value) && !sameValue(old, value);
    });
  const date = replaces('version') && !replaces('date-released') && dateIn(target, draft);
  if (!date) return;
  const remedy = 'Set `date-released`, or make releases with `somesy bump`, which moves the dates.';
  const place = placeOf(draft, target.releaseDate);
  owner.diagnostics.push(warning('stale-date', `The version changes, but its date stays ${date}.`, remedy, place));
}

/**
 * For `check --git`: warns of a date that is older than the release before its version. That happens when another tool
 * writes the version into the file, so that no sync ever sees it change.
 */
export function checkDates(jobs: readonly Job[], tags: readonly ReleaseTag[]): Diagnostic[] {
  return jobs.flatMap(({ owner, target, draft, rows, skipped }) => {
    const date = !skipped.includes('date_released') && dateIn(target, draft);
    const version = rows.map((row) => row.scheme && row.read(draft.document.data).version).find(Boolean);
    if (!target.releaseDate || !date || !version || isDevelopment(version)) return [];
    const previous = lastRelease(
      owner.folder,
      tags.filter((tag) => compareAnyVersions(tag.version, version) < 0),
    );
    // A tag may be added long after its release, so the day of its commit counts.
    const day =
      previous &&
      git(owner.folder, 'log', '-1', '--no-show-signature', '--format=%cs', `refs/tags/${previous.name}`, '--');
    if (!day || date >= day) return [];
    const message = `The date of ${version} is ${date}, but the release before it, ${previous.name}, is from ${day}.`;
    const remedy = `Run \`somesy bump ${version} --date DAY\` with the day of this release.`;
    return warning('stale-date', message, remedy, placeOf(draft, target.releaseDate));
  });
}
