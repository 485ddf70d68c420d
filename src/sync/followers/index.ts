// A follower is a place that repeats the name, version or licence of a local package. It is updated when that changes,
// or else there is a warning.

import { basename } from 'node:path';
import { attempt, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { sameValue, valueAt } from '../../documents/value.js';
import { type Draft, isParsed } from '../../drafts/draft.js';
import type { Store } from '../../drafts/store.js';
import { ECOSYSTEMS, OTHER_ECOSYSTEMS } from '../../ecosystems/all.js';
import type { Packaging } from '../../ecosystems/ecosystem.js';
import { isChanging } from '../../packaging/graph.js';
import { isEdited, type Manifest, manifestOf, projectFiles } from '../../packaging/project-files.js';
import { replacedVersions } from './raised-elsewhere.js';
import { type EcosystemToSearch, searchAndFollow } from './search.js';
import { mayHaveStaleLock } from './stale-locks.js';

/** Makes the claims that follow from those made so far, and from lock files that were already stale. */
export function claimFollowers(store: Store, diagnostics: Diagnostic[]): void {
  const drafts = [...store.drafts.values()];
  // A conflict among claims is reported when the drafts are finished.
  const isAnyEdited = attempt([], () => drafts.some(isEdited));
  if (isAnyEdited === undefined) return;
  const replaced = isAnyEdited ? replacedVersions(drafts) : [];

  const parsed = drafts.filter(isParsed);
  const names = parsed.map(({ realPath }) => basename(realPath));
  const due = ECOSYSTEMS.flatMap(({ manifests, packaging }): EcosystemToSearch[] => {
    if (!manifests || !packaging) return [];
    const own = parsed.filter((_, index) => Object.hasOwn(manifests, names[index] ?? ''));
    // A package that is not synced may take its version from a synced file, even from one of another ecosystem.
    const needsSearch =
      replaced.length > 0 ||
      (own.length > 0 && attempt(diagnostics, () => hasReasonToSearch(store, packaging, own, isAnyEdited)));
    return needsSearch ? [{ manifests, packaging, own }] : [];
  });
  if (due.length > 0) searchAndFollow(store, due, replaced, diagnostics);
}

/**
 * Whether the synced manifests give a reason to search the work tree. This runs on every commit, so it must be quick.
 */
function hasReasonToSearch(store: Store, packaging: Packaging, own: readonly Draft[], isAnyEdited: boolean): boolean {
  const files = projectFiles(store, { broken: new Map() });
  const manifests = own.map((draft) => manifestOf(files, draft));
  const { inheritedValues } = packaging;
  const isFollowed = (manifest: Manifest): boolean =>
    isChanging(packaging.identify(manifest, files, OTHER_ECOSYSTEMS)) ||
    (inheritedValues !== undefined &&
      !sameValue(valueAt(manifest.before, inheritedValues), valueAt(manifest.after, inheritedValues)));
  return (isAnyEdited && manifests.some(isFollowed)) || mayHaveStaleLock(files, packaging, manifests);
}
