import { textAt } from '../documents/value.js';
import type { Store } from '../drafts/store.js';
import { groupBy } from '../group-by.js';
import type { Project } from '../model/project.js';
import { isDate } from '../model/text.js';
import { compareAnyVersions, sameVersion } from '../model/versions/label.js';
import { versionTags } from '../sync/tags.js';
import type { Facts } from './facts.js';
import { type Finding, type FoundFile, isCitation } from './harvest.js';
import { chooseLists } from './lists.js';
import { describePeople } from './people/describe.js';
import { GIT } from './people/gather.js';
import type { FieldSkip, Proposal, ProposedFile } from './proposal.js';
import { dateOfTag } from './repository.js';
import type { InitRun } from './run.js';
import { agreedFields, type Member, statesAny } from './workspace.js';

/** An input that states the facts. A sync from it may still change files, until `narrow` has added skips. */
export function propose({ store, unify }: InitRun, facts: Facts): Proposal {
  const { findings, members, texts, version } = facts;
  const people = describePeople(facts.people, unify);
  const lists = chooseLists(findings, unify);
  // A development version has no date. The one in the files is that of the last release.
  const released = version.version && !version.citationVersion ? releaseDate(store, findings, version.version) : {};
  const project: Project = {
    ...texts,
    ...lists,
    paper: lists.paper ?? facts.paper,
    version: version.version,
    date_released: released.date,
  };
  const inherit = [
    ...(version.lockstepMembers.length > 0 ? ['version'] : []),
    ...agreedFields(members, { ...project, people: people.map(({ party }) => party) }),
  ];
  const inheriting = inherit.length > 0 ? members.filter((member) => statesAny(member, inherit)) : [];
  const inMembers = (pick: (member: Member) => readonly FoundFile[]): ProposedFile[] =>
    inheriting.flatMap((member) =>
      pick(member).map(({ target, file }) => ({ target, file, member: member.folder, isPart: true })),
    );
  const files = [
    ...findings.filter(isWorthSyncing).map(({ target, file }) => ({ target, file, isPart: false })),
    ...inMembers((member) => member.findings),
    ...facts.parts.map((part) => ({ ...part, isPart: true })),
  ];
  const broken = [
    ...facts.broken.map(({ target, file }) => ({ target, file, isPart: false })),
    ...inMembers((member) => member.broken),
  ];
  return {
    project,
    origins: [...facts.origins, ...(released.isOfTag ? [{ field: 'date_released', source: GIT, isGuess: true }] : [])],
    people,
    peopleOrder: 'keep',
    files: [...groupBy(files, ({ file }) => file).values()].map(([first]) => first),
    unsynced: broken.map((file) => ({ ...file, reason: 'broken' })),
    skips: [...versionSkips(facts), ...(released.date ? [] : lastReleaseSkips(store, facts))],
    members: members.map(({ folder }) => folder),
    inherit,
    versionFrom: version.versionFrom,
    citationVersion: version.citationVersion,
    extra: version.extra,
    ignoresOrder: false,
  };
}

function versionSkips({ version: { versionedFields, lockstepMembers }, members }: Facts): FieldSkip[] {
  const lockstep = new Set(lockstepMembers);
  const separate = members
    .filter(({ path }) => lockstep.size > 0 && !lockstep.has(path))
    .flatMap(({ findings }) => findings.filter(({ says }) => says.version).map(({ file }) => file));
  return [
    ...versionedFields.map(({ file, field }): FieldSkip => ({ file, field, reason: 'versioned' })),
    ...[...new Set(separate)].map((file): FieldSkip => ({ file, field: 'version', reason: 'separate' })),
  ];
}

/**
 * A citation file that has the last release with its date is right, even if the build has the next version already.
 * That version has no date yet, and beside the old one it would cite a release that never was.
 */
function lastReleaseSkips(store: Store, { findings, version: setup }: Facts): FieldSkip[] {
  const { version, lastTag, citationVersion } = setup;
  if (!version || !lastTag || citationVersion || compareAnyVersions(version, lastTag.version) <= 0) return [];
  const files = findings
    .filter((finding) => isCitation(finding) && sameVersion(finding.says.version ?? '', lastTag.version))
    .filter(({ target, data }) => target.releaseDate && textAt(data, target.releaseDate));
  const isTagged = (): boolean => versionTags(store.cwd, 'all').some((tag) => sameVersion(tag.version, version));
  return files.length === 0 || isTagged()
    ? []
    : files.map(({ file }) => ({ file, field: 'version', reason: 'released' }));
}

/** An opt-in target needs a line in `config`. It gets one only if it has more than a name to sync. */
function isWorthSyncing({ target, says }: Finding): boolean {
  const isStated = ([key, value]: [string, unknown]): boolean => key !== 'name' && [value ?? []].flat().length > 0;
  return !target.isOptIn || Object.entries(says).some(isStated);
}

/**
 * The date that a file has for this version. If a citation file has only that of an older version, the date of the tag
 * is used.
 */
function releaseDate(
  store: Store,
  findings: readonly Finding[],
  version: string,
): { date?: string; isOfTag?: boolean } {
  const dated = findings.flatMap(({ target, file, data, says: { date_released: date } }) => {
    // Another date, such as that of the first publication, does not move with the version.
    if (!date || !isDate(date) || !target.releaseDate || textAt(data, target.releaseDate) !== date) return [];
    const beside = findings.find((other) => other.file === file && other.says.version)?.says.version;
    const isCurrent = beside !== undefined && sameVersion(beside, version);
    return { date, isCurrent, isOutdated: beside !== undefined && isCitation({ target, file }) };
  });
  const current = dated.find(({ isCurrent }) => isCurrent);
  if (current) return { date: current.date };
  const date = dated.some(({ isOutdated }) => isOutdated) ? dateOfTag(store.cwd, version) : undefined;
  return date ? { date, isOfTag: true } : {};
}
