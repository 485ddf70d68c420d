import { basename, join } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { PeopleList } from '../interpret/mentions.js';
import type { Paper } from '../model/credit.js';
import type { Project } from '../model/project.js';
import { sameVersion } from '../model/versions/label.js';
import { nameMeantBy, warnOfMisreadValues } from './doubts.js';
import { type BrokenFile, type Finding, type FoundFile, findingsIn, harvest } from './harvest.js';
import type { Origin } from './origins.js';
import { GIT, gatherPeople } from './people/gather.js';
import { remoteUrl } from './repository.js';
import type { InitRun } from './run.js';
import { textsOf } from './texts.js';
import { inOrderOfTrust } from './trust.js';
import { findVersionSetup, type VersionSetup } from './version/index.js';
import { unreadNotes, witnessedPeople } from './witnesses/hear.js';
import { type Member, readMembers } from './workspace.js';

/** What the project's files and its repository say. */
export interface Facts {
  /** The findings in the working folder, with the most trusted first. */
  readonly findings: readonly Finding[];
  readonly broken: readonly BrokenFile[];
  readonly members: readonly Member[];
  /** Further files that have the project's version, such as the manifest of its bindings. */
  readonly parts: readonly FoundFile[];
  readonly texts: Project;
  readonly people: readonly PeopleList[];
  readonly version: VersionSetup;
  /** The paper that a witness gives, where no target has one. */
  readonly paper?: Paper | undefined;
  readonly origins: readonly Origin[];
  /** What the report says about the witnesses, in whole sentences. */
  readonly notes: readonly string[];
  /** Warnings of values that are not taken as a file has them. */
  readonly doubts: readonly Diagnostic[];
}

export function gatherFacts({ store, targets, onProgress }: InitRun): Facts {
  const root = harvest(store, targets);
  const members = readMembers(store, targets, onProgress);
  const remote = remoteUrl(store.cwd);
  const repositoryName = basename((store.cwd === store.root && remote) || store.cwd);
  const trusted = inOrderOfTrust(root.findings.map(withMeantName), repositoryName);
  const version = findVersionSetup({
    store,
    targets,
    findings: trusted,
    members: members.map(({ path }) => path),
    onProgress,
  });
  const findings = trusted.map((finding) => withoutVersioned(finding, version));
  const parts = version.targetFiles.flatMap(({ id, file }) =>
    targets.filter((target) => target.id === id).map((target) => ({ target, file })),
  );
  const packages = [
    ...members,
    ...parts.map(({ target, file }) => ({ findings: findingsIn(store, target, join(store.cwd, file)) })),
  ];
  const { texts, origins } = textsOf(store, { findings, members, packages, repositoryName });
  const repository = texts.repository ?? remote;
  const witnesses = witnessedPeople(store, texts.name ?? repositoryName);
  const people = gatherPeople(store, { findings, packages, witnesses, repository });
  const isInFile = findings.some(({ says }) => says.version && sameVersion(says.version, version.version ?? ''));
  const isOnlyTagged = version.isFromTag && !isInFile;
  return {
    findings,
    broken: root.broken,
    members,
    parts,
    texts: { ...texts, repository },
    people: people.lists,
    version,
    origins: [
      ...origins,
      ...(version.source && isOnlyTagged ? [{ field: 'version', source: version.source, isGuess: true }] : []),
      ...(remote && !texts.repository ? [{ field: 'repository', source: GIT, isGuess: true }] : []),
      ...people.origins,
    ],
    notes: unreadNotes(witnesses),
    doubts: warnOfMisreadValues(store, root.findings),
  };
}

function withMeantName(finding: Finding): Finding {
  return finding.says.name ? { ...finding, says: { ...finding.says, name: nameMeantBy(finding) } } : finding;
}

/** Drops a text that contains the version, such as the title `tool v1.2`, because the next release would outdate it. */
function withoutVersioned(finding: Finding, { versionedFields }: VersionSetup): Finding {
  const fields = versionedFields.filter(({ file }) => file === finding.file).map(({ field }) => [field, undefined]);
  return { ...finding, says: { ...finding.says, ...Object.fromEntries(fields) } };
}
