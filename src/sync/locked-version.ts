// A lock file beside a manifest may repeat the version of that manifest, as Gemfile.lock does.

import { dirname, join } from 'node:path';
import { syntaxOfRanges } from '../documents/pattern/syntax.js';
import { textsAt } from '../documents/value.js';
import { finish } from '../drafts/finish.js';
import { openOverlay } from '../drafts/overlay.js';
import { openText } from '../drafts/store.js';
import { pointedVersions, pointerOf } from '../input/pointer.js';
import { isProjectFile } from '../packaging/project-files.js';
import type { Job } from './jobs.js';

/** The version that the build has after this run. It is not the project's if the run cannot reach its place. */
function builtVersion({ store, target, draft, rows }: Job): string | undefined {
  const pointer = pointerOf(store, target, draft);
  if (pointer) return pointedVersions(pointer, finish(openText(store, pointer.file)).text)[0]?.version;
  const { data } = finish(draft).document ?? draft.document;
  return rows.find(({ scheme }) => scheme)?.read(data).version;
}

/** Claims the built version in the lock file of a manifest. All other claims on the version must have been made. */
export function claimLockedVersion(job: Job): void {
  const { store, draft, target, owner, skipped } = job;
  const { lock } = target.format;
  if (!lock || skipped.includes('version')) return;
  const path = join(dirname(draft.path), lock.file);
  const version = isProjectFile(store, path) ? builtVersion(job) : undefined;
  if (version === undefined) return;
  const syntax = syntaxOfRanges((text) => lock.find(text, draft.document.data));
  const overlay = openOverlay(openText(store, path), `lock of ${draft.name}`, syntax);
  const value = lock.write(version);
  for (const index of textsAt(overlay.document.data).keys()) {
    overlay.claims.push({ path: [index], value, field: 'version', source: owner.source });
  }
}
