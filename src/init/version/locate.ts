import { searchedText } from '../../drafts/search.js';
import { sameVersion } from '../../model/versions/label.js';
import { inLockstep, plausibleMentions, type Search, withEvidence } from './evidence.js';
import { type Mention, type MentioningFile, mentionFinder, mentionNeedle } from './mentions.js';
import type { PackageFile } from './packages.js';
import { type PatternPlace, withPatterns } from './patterns.js';
import { acceptedPlaces, reachedLines } from './probe.js';
import type { Survey } from './survey.js';

/** Every file that mentions the version. */
export function findMentions({ store, files, names, onProgress }: Survey, version: string): MentioningFile[] {
  const [needle, find] = [mentionNeedle(version), mentionFinder(version)];
  return files.flatMap((file, index) => {
    if (index % 100 === 0) onProgress?.(`Looking for ${version} in file ${index + 1} of ${files.length}`);
    const text = searchedText(store, file, needle) ?? '';
    const mentions = plausibleMentions({ file, text, mentions: find(text) }, version, names);
    return mentions.length > 0 ? [{ file, text, mentions }] : [];
  });
}

/**
 * The packages in subfolders that share the version, and the places that only a pattern can reach.
 * `pointed` is the file, if any, that `version_from` reaches through a manifest.
 */
export function locate(search: Search, pointed?: string): { lockstep: PackageFile[]; places: PatternPlace[] } {
  const { survey, version } = search;
  const { own, members, nested, names } = survey;
  const lockstep = inLockstep(search);
  const current = [...own.filter((found) => found.version && sameVersion(found.version, version)), ...lockstep];
  const shown = withEvidence(search, current);

  const packageFiles = new Set([...own, ...members, ...nested].map(({ file }) => file));
  const direct = [...current, ...own.filter(({ target }) => target.kind === 'citation')].filter(
    ({ pointer }) => !pointer,
  );
  const probe = { survey, version, synced: [...new Set(direct)] };
  const reached = shown.some(({ file }) => packageFiles.has(file)) ? reachedLines(probe) : undefined;
  const pointedStarts = current.flatMap(({ pointer }) => (pointer && pointer.file === pointed ? pointer.starts : []));
  const needsPattern = (file: string, { line, start }: Mention): boolean => {
    if (file === pointed && pointedStarts.includes(start)) return false;
    return reached ? !reached.has(`${file}:${line}`) : !packageFiles.has(file);
  };
  const places = shown.flatMap((found) =>
    withPatterns({ ...found, mentions: found.mentions.filter((mention) => needsPattern(found.file, mention)) }, names),
  );
  const isInPackageFile = ({ file }: PatternPlace): boolean => packageFiles.has(file);
  const others = places.filter((place) => !isInPackageFile(place));
  return { lockstep, places: [...acceptedPlaces(probe, places.filter(isInPackageFile)), ...others] };
}
