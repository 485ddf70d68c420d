import { join } from 'node:path';
import { attempt } from '../diagnostics/diagnostic.js';
import { locator } from '../diagnostics/place.js';
import { peekText } from '../drafts/store.js';
import { findPlacesByIdiom, type VersionQuery } from '../init/version/index.js';
import type { PackageFile } from '../init/version/packages.js';
import type { Survey } from '../init/version/survey.js';
import { sameVersion } from '../model/versions/label.js';
import type { VersionPlace } from './types.js';

/** Where a manifest has its version, or the file that it points to. */
function placeOf({ store }: Survey, { file: manifest, pointer, version }: PackageFile): VersionPlace[] {
  const file = pointer?.file ?? manifest;
  const text = attempt([], () => peekText(store, join(store.cwd, file))) ?? '';
  if (version === undefined) return [];
  // A version that is put together from its numbers stands in no one line.
  const start = pointer?.starts[0] ?? text.indexOf(version);
  const { line, excerpt = '' } = start < 0 ? {} : locator(file, text)(start);
  return [{ file, line, version, text: excerpt.trim() }];
}

/**
 * The places that hold the version, by an idiom or in a manifest, and that `isShown` does not know. A file beside the
 * input counts whatever its version, and one further down only with the project's.
 */
export function otherPlaces(
  query: VersionQuery,
  survey: Survey,
  version: string | undefined,
  isShown: (file: string, line?: number) => boolean,
): VersionPlace[] {
  if (version === undefined) return [];
  const inStep = [...survey.members, ...survey.nested].filter(
    (found) => found.version && sameVersion(found.version, version),
  );
  const manifests = [...survey.own, ...inStep].filter(({ file, pointer }) => !isShown(pointer?.file ?? file));
  const places = [
    ...manifests.flatMap((found) => placeOf(survey, found)),
    ...findPlacesByIdiom(query, version).map(({ file, line, text }) => ({ file, line, version, text })),
  ];
  const distinct = new Map(places.map((place) => [`${place.file}:${place.line}`, place]));
  return [...distinct.values()].filter(({ file, line }) => !isShown(file, line));
}
