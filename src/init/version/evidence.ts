// Decides which mentions and packages have the project's version. A wrong one is worse than a missed one.

import { basename } from 'node:path';
import { foldersAbove, searchedText } from '../../drafts/search.js';
import { sameVersion } from '../../model/versions/label.js';
import type { History } from './history.js';
import { byIdiom, isDistinctive, partGroups } from './idioms.js';
import { type Mention, type MentioningFile, mentionFinder, mentionNeedle } from './mentions.js';
import { depthOf, isSample, type OwnNames } from './names.js';
import { isReleaseReference } from './references.js';
import type { PackageFile, Survey } from './survey.js';

/** All that is known about where a version stands. */
export interface Search {
  readonly survey: Survey;
  readonly version: string;
  /** The file that the version was taken from. */
  readonly source?: string;
  readonly mentioning: readonly MentioningFile[];
  readonly history: History;
}

export interface Places {
  /** The package files that are released with the project, in the working folder and below it. */
  readonly packages: readonly PackageFile[];
  /** The files with those of their mentions that are the project's version. */
  readonly files: readonly MentioningFile[];
}

/** A note such as "deprecated since 1.2.0" tells when something came or went, and must stay as it is. */
const NOTE =
  /(?:\bsince|\bas of|version(?:added|changed|removed)|deprecat\w+|\b(?:added|new|introduced|removed|changed|fixed) in)\W*(?:\w+\W+){0,2}v?$/i;

/** The mentions that some evidence could show to be the version. `texts` replaces the files of the work tree. */
export function findMentions(
  survey: Survey,
  version: string,
  texts?: ReadonlyMap<string, string | undefined>,
): MentioningFile[] {
  const { store, names, onProgress } = survey;
  const [needle, find] = [mentionNeedle(version), mentionFinder(version)];
  const files = texts ? [...texts.keys()] : survey.files;
  return files.flatMap((file, index) => {
    if (index % 100 === 0) onProgress?.(`Looking for ${version} in file ${index + 1} of ${files.length}`);
    const text = (texts ? texts.get(file) : searchedText(store, file, needle)) ?? '';
    const found = { file, text, mentions: needle.test(text) ? find(text) : [] };
    const others = new Set([...byIdiom(found, version, names), ...partGroups(found).flat()]);
    const mentions = found.mentions.filter(
      (mention) =>
        !NOTE.test(mention.before.slice(-80)) && (isBeyondChance(file, mention, names) || others.has(mention)),
    );
    return mentions.length > 0 ? [{ file, text, mentions }] : [];
  });
}

export function findPlaces(search: Search): Places {
  const { survey, version, mentioning } = search;
  const packages = [...survey.own.filter((found) => hasVersion(found, version)), ...inLockstep(search)];
  const ours = new Set(packages.map(({ folder }) => folder));
  const versioned = new Set(
    [...survey.members, ...survey.nested].flatMap((found) => (found.version ? found.folder : [])),
  );
  const pointers = packages.flatMap(({ pointer }) => pointer ?? []);

  const files = mentioning.flatMap((found) => {
    // In the folder of a package that has a version of its own, the idioms are about that package.
    const home = foldersAbove(found.file).find((folder) => versioned.has(folder));
    const shown = withEvidence(search, found, home === undefined || ours.has(home));
    const starts = pointers.filter(({ file }) => file === found.file).flatMap((pointer) => pointer.starts);
    const mentions = found.mentions.filter((mention) => starts.includes(mention.start) || shown.includes(mention));
    return mentions.length > 0 ? [{ ...found, mentions }] : [];
  });
  return { packages, files };
}

export function hasVersion(found: PackageFile, version: string): boolean {
  return found.version !== undefined && sameVersion(found.version, version);
}

/** The members and other packages in subfolders that are released with the project. */
function inLockstep({ survey, version, source, mentioning, history }: Search): PackageFile[] {
  const { members, nested, names } = survey;
  const mentionsByFile = new Map(mentioning.map(({ file, mentions }) => [file, mentions]));
  const isLockstep = (found: PackageFile, isLikely: boolean): boolean => {
    const file = found.pointer?.file ?? found.file;
    const wholes = (mentionsByFile.get(file) ?? []).filter(({ form }) => form === 'whole');
    const verdicts = wholes.map((mention) => history.get(mention));
    if (file === source || verdicts.includes('in-step')) return true;
    return isLikely && !isSample(found.file) && !verdicts.includes('unchanged');
  };
  const agreeing = members.filter((member) => hasVersion(member, version));
  const isUsual = isDistinctive(version) || 2 * agreeing.length > members.filter((member) => member.version).length;
  const looksRelated = ({ file, name = '' }: PackageFile): boolean =>
    names.occursIn(name) || (isDistinctive(version) && depthOf(file) <= 2);
  return [
    ...agreeing.filter((member) => isLockstep(member, isUsual)),
    ...nested.filter((found) => hasVersion(found, version) && isLockstep(found, looksRelated(found))),
  ];
}

/** The mentions in one file that something speaks for, and that history does not speak against. */
function withEvidence({ survey, version, history }: Search, found: MentioningFile, takesIdioms: boolean): Mention[] {
  const { file, mentions } = found;
  const { names } = survey;
  const groups = partGroups(found);
  const isInStep = (mention: Mention): boolean => history.get(mention) === 'in-step';
  const shown = new Set([
    ...mentions.filter((mention) => isInStep(mention) && isBeyondChance(file, mention, names)),
    ...groups.filter((group) => group.some(isInStep)).flat(),
    // A reference that earlier releases have left behind is not meant to be current.
    ...mentions.filter(
      (mention) => history.get(mention) !== 'out-of-step' && isReleaseReference(found, mention, survey),
    ),
    ...(takesIdioms ? byIdiom(found, version, names) : []),
  ]);
  const links = new Set([...shown].flatMap((mention) => linkOf(mention, names) ?? []));
  const isUnchanged = (mention: Mention): boolean =>
    (groups.find((group) => group.includes(mention)) ?? [mention]).some((one) => history.get(one) === 'unchanged');
  return mentions.filter(
    (mention) => (shown.has(mention) || links.has(linkOf(mention, names) ?? '')) && !isUnchanged(mention),
  );
}

/** The start of a link with the project's name, such as `example.org/tool/`. Links that start alike move together. */
function linkOf({ form, before }: Mention, names: OwnNames): string | undefined {
  const link = form === 'whole' ? /[\w.-]*\/[\w./-]*$/.exec(before.slice(-100))?.[0] : undefined;
  return link && names.occursIn(link) ? link : undefined;
}

/** A few small numbers, as in "needs Julia 1.5", also move in step with the version by chance. */
function isBeyondChance(file: string, { form, before, after }: Mention, names: OwnNames): boolean {
  if (form === 'short') return names.occursIn(before.slice(-40));
  return form === 'list' ? /vers/i.test(basename(file) + before + after) : form !== 'part';
}
