import { basename } from 'node:path';
import { sameVersion } from '../../model/versions/label.js';
import { depthOf, isSample, readText } from './files.js';
import type { Evidence } from './history.js';
import { byIdiom, isDistinctive, isNote, partGroups } from './idioms.js';
import { type Mention, type MentioningFile, mentionFinder, mentionNeedle } from './mentions.js';
import { foldersAbove, type PackageFile } from './packages.js';
import type { Survey } from './survey.js';

export type History = ReadonlyMap<Mention, Evidence>;

/** Every file that mentions the version. */
export function searchFiles(
  { store, files }: Survey,
  version: string,
  onProgress?: (step: string) => void,
): MentioningFile[] {
  const [needle, find] = [mentionNeedle(version), mentionFinder(version)];
  return files.flatMap((file, index) => {
    if (index % 100 === 0) onProgress?.(`Looking for ${version} in file ${index + 1} of ${files.length}`);
    const text = readText(store, file, needle) ?? '';
    const mentions = find(text).filter((mention) => !isNote(mention));
    return mentions.length > 0 ? [{ file, text, mentions }] : [];
  });
}

/** The members and other packages in subfolders that are released with the project. */
export function inLockstep(
  { members, nested, names }: Survey,
  version: string,
  mentioning: readonly MentioningFile[],
  history: History,
): PackageFile[] {
  const mentionsByFile = new Map(mentioning.map(({ file, mentions }) => [file, mentions]));
  const memberSet = new Set(members);
  return [...members, ...nested].filter((found) => {
    if (!found.version || !sameVersion(found.version, version)) return false;
    const mentions = mentionsByFile.get(found.pointer?.file ?? found.file) ?? [];
    const evidence = mentions.filter(({ form }) => form === 'whole').map((mention) => history.get(mention));
    if (evidence.includes('followed')) return true;
    if (evidence.includes('stood')) return false;
    if (memberSet.has(found)) return true;
    return (
      !isSample(found.file) &&
      (names.occursIn(found.name ?? '') || (isDistinctive(version) && depthOf(found.file) <= 2))
    );
  });
}

/** Keeps the mentions that history or an idiom shows to be the project's version. */
export function withEvidence(
  { members, nested, names }: Survey,
  version: string,
  lockstep: readonly PackageFile[],
  mentioning: readonly MentioningFile[],
  history: History,
): MentioningFile[] {
  const ours = new Set(lockstep.map(({ folder }) => folder));
  const versioned = new Set([...members, ...nested].flatMap(({ folder, version: own }) => (own ? folder : [])));
  // In the folder of a package with a version of its own, the idioms are about that one.
  const isOthers = (file: string): boolean => {
    const folder = foldersAbove(file).find((above) => versioned.has(above));
    return folder !== undefined && !ours.has(folder);
  };
  return mentioning.flatMap((found) => {
    const isFollowed = (mention: Mention): boolean => history.get(mention) === 'followed';
    // Two numbers, or one, also move in step by chance.
    const isTelling = ({ form, before, after }: Mention): boolean =>
      form === 'short'
        ? names.occursIn(before.slice(-40))
        : form === 'whole' || form === 'numbers' || /vers/i.test(basename(found.file) + before + after);
    const groups = partGroups(found);
    const isAgainst = (mention: Mention): boolean =>
      (mention.form === 'part' ? (groups.find((group) => group.includes(mention)) ?? []) : [mention]).some(
        (one) => history.get(one) === 'stood',
      );
    const shown = new Set([
      ...found.mentions.filter((mention) => mention.form !== 'part' && isFollowed(mention) && isTelling(mention)),
      ...groups.filter((group) => group.some(isFollowed)).flat(),
      ...(isOthers(found.file) ? [] : byIdiom(found, version, names)),
    ]);
    const mentions = found.mentions.filter((mention) => shown.has(mention) && !isAgainst(mention));
    return mentions.length > 0 ? [{ ...found, mentions }] : [];
  });
}
