// Which mentions and packages are the project's. A wrong one is worse than a missed one.

import { basename } from 'node:path';
import { foldersAbove } from '../../drafts/search.js';
import { sameVersion } from '../../model/versions/label.js';
import { depthOf, isSample } from './files.js';
import type { History } from './history.js';
import { byIdiom, isDistinctive, isInstruction, isNote, partGroups } from './idioms.js';
import type { Mention, MentioningFile } from './mentions.js';
import type { OwnNames } from './names.js';
import type { PackageFile } from './packages.js';
import type { Survey } from './survey.js';

/** All that is known about where a version stands. */
export interface Search {
  readonly survey: Survey;
  readonly version: string;
  /** The file that the version was taken from. */
  readonly source?: string;
  readonly mentioning: readonly MentioningFile[];
  readonly history: History;
}

/** The members and other packages in subfolders that are released with the project. */
export function inLockstep({
  survey: { members, nested, names },
  version,
  source,
  mentioning,
  history,
}: Search): PackageFile[] {
  const mentionsByFile = new Map(mentioning.map(({ file, mentions }) => [file, mentions]));
  const hasVersion = (found: PackageFile): boolean =>
    found.version !== undefined && sameVersion(found.version, version);
  const isLockstep = (found: PackageFile, isLikely: boolean): boolean => {
    if ((found.pointer?.file ?? found.file) === source) return true;
    const mentions = mentionsByFile.get(found.pointer?.file ?? found.file) ?? [];
    const evidence = mentions.filter(({ form }) => form === 'whole').map((mention) => history.get(mention));
    return evidence.includes('followed') || (isLikely && !evidence.includes('stood'));
  };
  const agreeing = members.filter(hasVersion);
  const isUsual = isDistinctive(version) || 2 * agreeing.length > members.filter((member) => member.version).length;
  const looksRelated = ({ file, name = '' }: PackageFile): boolean =>
    !isSample(file) && (names.occursIn(name) || (isDistinctive(version) && depthOf(file) <= 2));
  return [
    ...agreeing.filter((member) => isLockstep(member, isUsual && !isSample(member.file))),
    ...nested.filter((found) => hasVersion(found) && isLockstep(found, looksRelated(found))),
  ];
}

/** Keeps the mentions that are the project's version. `current` are the package files that have it. */
export function withEvidence(search: Search, current: readonly PackageFile[]): MentioningFile[] {
  const { survey, version, mentioning, history } = search;
  const ours = new Set(current.map(({ folder }) => folder));
  const versioned = new Set(
    [...survey.members, ...survey.nested].flatMap((found) => (found.version ? found.folder : [])),
  );
  const pointers = current.flatMap(({ pointer }) => pointer ?? []);

  return mentioning.flatMap((found) => {
    // In the folder of a package with a version of its own, the idioms are about that one.
    const home = foldersAbove(found.file).find((folder) => versioned.has(folder));
    const groups = partGroups(found);
    const shown = new Set([
      ...byHistory(found, history, survey.names),
      // Instructions that were left behind before are not meant to be current.
      ...found.mentions.filter(
        (mention) => isInstruction(found, mention, survey.names) && history.get(mention) !== 'lagged',
      ),
      ...(home === undefined || ours.has(home) ? byIdiom(found, version, survey.names) : []),
    ]);
    const links = new Set([...shown].flatMap((mention) => linkOf(mention, survey.names) ?? []));
    for (const mention of found.mentions) if (links.has(linkOf(mention, survey.names) ?? '')) shown.add(mention);
    const stood = (mention: Mention): boolean =>
      (groups.find((group) => group.includes(mention)) ?? [mention]).some((one) => history.get(one) === 'stood');
    const starts = pointers.filter(({ file }) => file === found.file).flatMap((pointer) => pointer.starts);
    const mentions = found.mentions.filter(
      (mention) => starts.includes(mention.start) || (shown.has(mention) && !stood(mention)),
    );
    return mentions.length > 0 ? [{ ...found, mentions }] : [];
  });
}

/** The start of an address with the project's name and version in it. Those that start alike in one file move together. */
function linkOf({ form, before }: Mention, names: OwnNames): string | undefined {
  const link = form === 'whole' ? /[\w.-]*\/[\w./-]*$/.exec(before.slice(-100))?.[0] : undefined;
  return link && names.occursIn(link) ? link : undefined;
}

function byHistory(found: MentioningFile, history: History, names: OwnNames): Mention[] {
  const followed = (mention: Mention): boolean => history.get(mention) === 'followed';
  return [
    ...found.mentions.filter((mention) => followed(mention) && isTelling(found.file, mention, names)),
    ...partGroups(found).flatMap((group) => (group.some(followed) ? group : [])),
  ];
}

/** A few small numbers also move in step by chance. */
function isTelling(file: string, { form, before, after }: Mention, names: OwnNames): boolean {
  if (form === 'short') return names.occursIn(before.slice(-40));
  return form === 'list' ? /vers/i.test(basename(file) + before + after) : form !== 'part';
}

/** The mentions that any evidence could show to be the version. Only their history is worth reading. */
export function plausibleMentions(found: MentioningFile, version: string, names: OwnNames): Mention[] {
  const others = new Set([...byIdiom(found, version, names), ...partGroups(found).flat()]);
  return found.mentions.filter(
    (mention) => !isNote(mention) && (isTelling(found.file, mention, names) || others.has(mention)),
  );
}
