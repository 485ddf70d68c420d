import { join } from 'node:path';
import { attempt } from '../diagnostics/diagnostic.js';
import { locator } from '../diagnostics/place.js';
import { foldersAbove } from '../drafts/search.js';
import { peekText } from '../drafts/store.js';
import { findDeclarations } from '../init/version/declarations.js';
import { findMentions, findPlaces, hasVersion } from '../init/version/evidence.js';
import type { PackageFile, Survey } from '../init/version/survey.js';
import type { VersionPlace } from './types.js';

/** The place of a manifest's version, which is in the manifest or in the file that it points to. */
function placeOf({ store }: Survey, { file: manifest, pointer, version }: PackageFile): VersionPlace[] {
  const file = pointer?.file ?? manifest;
  const text = attempt([], () => peekText(store, join(store.cwd, file))) ?? '';
  if (version === undefined) return [];
  // A version that is put together from its numbers is not in any single line.
  const start = pointer?.starts[0] ?? text.indexOf(version);
  const { line, excerpt = '' } = start < 0 ? {} : locator(file, text)(start);
  return [{ file, line, version, text: excerpt.trim() }];
}

/**
 * The lines that have the project's version in a known idiom. This is quick, since it reads no history and plans no
 * sync.
 */
function placesByIdiom(survey: Survey, version: string): VersionPlace[] {
  const search = { survey, version, mentioning: findMentions(survey, version), history: new Map() };
  const packageFiles = new Set([...survey.own, ...survey.members, ...survey.nested].map(({ file }) => file));
  return findPlaces(search)
    .files.filter(({ file }) => !packageFiles.has(file))
    .flatMap(({ file, mentions }) =>
      mentions.map(({ line, before, value, after }) => ({
        file,
        line,
        version,
        text: (before + value + after).trim(),
      })),
    );
}

/** The lines such as `__version__ = "…"`, which belong to the project whatever version they have. */
function declaredPlaces(survey: Survey): VersionPlace[] {
  const packageFolders = new Set([...survey.members, ...survey.nested].map(({ folder }) => folder));
  return findDeclarations(survey).filter(
    ({ file }) => !foldersAbove(file).some((folder) => packageFolders.has(folder)),
  );
}

/**
 * The places with a version for which `isShown` is false. A manifest beside the input and a plain declaration count
 * whatever their version is. Other places count only if they have the version of the project.
 */
export function otherPlaces(
  survey: Survey,
  version: string | undefined,
  isShown: (file: string, line?: number) => boolean,
): VersionPlace[] {
  if (version === undefined) return [];
  const inStep = [...survey.members, ...survey.nested].filter((found) => hasVersion(found, version));
  const manifests = [...survey.own, ...inStep].filter(({ file, pointer }) => !isShown(pointer?.file ?? file));
  const places = [
    ...manifests.flatMap((found) => placeOf(survey, found)),
    ...declaredPlaces(survey),
    ...placesByIdiom(survey, version),
  ];
  const distinct = new Map(places.map((place) => [`${place.file}:${place.line}`, place]));
  return [...distinct.values()].filter(({ file, line }) => !isShown(file, line));
}
