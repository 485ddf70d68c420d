import { basename } from 'node:path';
import { textAt } from '../documents/value.js';
import type { Store } from '../drafts/store.js';
import { groupBy } from '../group-by.js';
import type { Project } from '../model/project.js';
import { isDate } from '../model/text.js';
import { sameVersion } from '../model/versions/label.js';
import type { Target } from '../rows/target.js';
import { chooseTexts, inOrderOfTrust, withoutRepeats } from './fields.js';
import { type BrokenFile, type Finding, type FoundFile, harvest, isCitation } from './harvest.js';
import { licenseInFiles } from './license/files.js';
import { chooseLists } from './lists.js';
import { describePeople } from './people/describe.js';
import { listOf, namesAuthors, type PeopleList, peopleLists } from './people/lists.js';
import type { FieldSkip, Proposal, SyncedFile } from './proposal.js';
import { descriptionInReadme } from './readme.js';
import { dateOfTag, mainAuthors, remoteUrl } from './repository.js';
import { findVersionSetup, type VersionSetup } from './version/index.js';
import { agreedFields, type Member, readMembers, sharedValues, usualAuthors } from './workspace.js';

/** One run of `init`. */
export interface Setting {
  readonly store: Store;
  readonly targets: readonly Target[];
  /** The absolute path of the input to write. */
  readonly output: string;
  /** Whether the first sync may add what files lack. */
  readonly unify: boolean;
  onProgress?(step: string): void;
}

/** What the project's files and its repository say. */
export interface Survey {
  /** Of the working folder, the most trusted first. */
  readonly findings: readonly Finding[];
  readonly broken: readonly BrokenFile[];
  readonly members: readonly Member[];
  readonly texts: Project;
  readonly people: readonly PeopleList[];
  readonly version: VersionSetup;
  /** For the fields that no target gives, where they are from. */
  readonly origins: readonly { readonly field: string; readonly source: string }[];
}

export function survey({ store, targets, onProgress }: Setting): Survey {
  const root = harvest(store, targets);
  const members = readMembers(store, targets, onProgress);
  const remote = remoteUrl(store.cwd);
  const repositoryName = basename((store.cwd === store.root && remote) || store.cwd);
  const trusted = inOrderOfTrust(root.findings, repositoryName);
  const version = findVersionSetup({
    store,
    targets,
    findings: trusted,
    members: members.map(({ path }) => path),
    onProgress,
  });
  const findings = trusted.map((finding) => withoutVersioned(finding, version));
  const stated = withoutRepeats({ ...sharedValues(members), ...chooseTexts(findings) }, repositoryName);

  const licensed = stated.license ? undefined : licenseInFiles(store);
  const described = stated.description ? undefined : descriptionInReadme(store);
  const named = peopleLists(findings);
  const listed = named.some(namesAuthors) ? named : [...peopleLists(usualAuthors(members)), ...named];
  // Git knows one person under several names, so each is a list of its own.
  const committers = (listed.some(namesAuthors) ? [] : mainAuthors(store.cwd)).map((record) =>
    listOf('git', 'manifest', [record]),
  );
  return {
    findings,
    broken: root.broken,
    members,
    texts: {
      ...stated,
      description: stated.description ?? described?.description,
      license: stated.license ?? licensed?.license,
      repository: stated.repository ?? remote,
    },
    people: [...listed, ...committers],
    version,
    origins: [
      ...(described ? [{ field: 'description', source: described.file }] : []),
      ...(licensed ? [{ field: 'licence', source: licensed.files.join(' and ') }] : []),
      ...(committers.length > 0 ? [{ field: 'authors', source: 'git' }] : []),
    ],
  };
}

/** A text with the version in it, such as the title `tool v1.2`, would be out of date with the next release. */
function withoutVersioned(finding: Finding, { versionedFields }: VersionSetup): Finding {
  const fields = versionedFields.filter(({ file }) => file === finding.file).map(({ field }) => [field, undefined]);
  return { ...finding, says: { ...finding.says, ...Object.fromEntries(fields) } };
}

/** The input that says all this. A sync from it may still change files: `narrow` sees to that. */
export function propose({ store, targets, unify }: Setting, found: Survey): Proposal {
  const { findings, members, texts, version } = found;
  const people = describePeople(found.people, unify);
  const project: Project = {
    ...texts,
    ...chooseLists(findings, texts.doi, unify),
    version: version.version,
    date_released: version.version && releaseDate(store, findings, version.version),
  };
  const inherit = [
    ...(version.lockstepMembers.length > 0 ? ['version'] : []),
    ...agreedFields(members, { ...project, people: people.map(({ party }) => party) }),
  ];
  const inheriting = inherit.length > 0 ? members : [];
  const parts = version.targetFiles.flatMap(({ id, file }) =>
    targets.filter((target) => target.id === id).map((target) => ({ target, file, isPart: true })),
  );
  const inMembers = (pick: (member: Member) => readonly FoundFile[]): SyncedFile[] =>
    inheriting.flatMap((member) =>
      pick(member).map(({ target, file }) => ({ target, file, member: member.folder, isPart: true })),
    );
  const files = [
    ...findings.filter(isWorthSyncing).map(({ target, file }) => ({ target, file, isPart: false })),
    ...inMembers((member) => member.findings),
    ...parts,
  ];
  const broken = [
    ...found.broken.map(({ target, file }) => ({ target, file, isPart: false })),
    ...inMembers((member) => member.broken),
  ];
  return {
    project,
    people,
    peopleOrder: 'keep',
    files: [...groupBy(files, ({ file }) => file).values()].flatMap((same) => same.slice(0, 1)),
    unsynced: broken.map((file) => ({ ...file, reason: 'broken' })),
    skips: versionSkips(found),
    members: members.map(({ folder }) => folder),
    inherit,
    versionFrom: version.versionFrom,
    citationVersion: version.citationVersion,
    extra: version.extra,
    ignoresOrder: false,
  };
}

function versionSkips({ version: { versionedFields, lockstepMembers }, members }: Survey): FieldSkip[] {
  const lockstep = new Set(lockstepMembers);
  const separate = members
    .filter(({ path }) => lockstep.size > 0 && !lockstep.has(path))
    .flatMap(({ findings }) => findings.filter(({ says }) => says.version).map(({ file }) => file));
  return [
    ...versionedFields.map(({ file, field }): FieldSkip => ({ file, field, reason: 'versioned' })),
    ...[...new Set(separate)].map((file): FieldSkip => ({ file, field: 'version', reason: 'separate' })),
  ];
}

/** A file that needs a key of its own gets one only if it has more to keep in step than a name. */
function isWorthSyncing({ target, says }: Finding): boolean {
  const isStated = ([key, value]: [string, unknown]): boolean => key !== 'name' && [value ?? []].flat().length > 0;
  return !target.isOptIn || Object.entries(says).some(isStated);
}

/** The date that a file has beside this version or, for a citation of an older one, that of the tag. */
function releaseDate(store: Store, findings: readonly Finding[], version: string): string | undefined {
  const dated = findings.flatMap(({ target, file, data, says: { date_released: date } }) => {
    // Another date, such as that of the first publication, does not move with the version.
    if (!date || !isDate(date) || !target.releaseDate || textAt(data, target.releaseDate) !== date) return [];
    const beside = findings.find((other) => other.file === file && other.says.version)?.says.version;
    return [
      {
        date,
        isCurrent: beside !== undefined && sameVersion(beside, version),
        isOutdated: beside !== undefined && isCitation({ target, file }),
      },
    ];
  });
  const current = dated.find(({ isCurrent }) => isCurrent);
  return current?.date ?? (dated.some(({ isOutdated }) => isOutdated) ? dateOfTag(store.cwd, version) : undefined);
}
