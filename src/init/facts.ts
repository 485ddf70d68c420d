import { basename, join } from 'node:path';
import { type PeopleList, peopleListOf } from '../interpret/mentions.js';
import type { Project } from '../model/project.js';
import { type BrokenFile, type Finding, type FoundFile, findingsIn, harvest } from './harvest.js';
import { namesAuthors, peopleLists } from './people/lists.js';
import { mainAuthors, remoteUrl } from './repository.js';
import type { InitRun } from './run.js';
import { textsOf, type ValueSource } from './texts.js';
import { inOrderOfTrust } from './trust.js';
import { findVersionSetup, type VersionSetup } from './version/index.js';
import { type Member, readMembers, usualAuthors } from './workspace.js';

/** What the project's files and its repository say. */
export interface Facts {
  /** Of the working folder, the most trusted first. */
  readonly findings: readonly Finding[];
  readonly broken: readonly BrokenFile[];
  readonly members: readonly Member[];
  /** Further files that have the project's version, such as the manifest of its bindings. */
  readonly parts: readonly FoundFile[];
  readonly texts: Project;
  readonly people: readonly PeopleList[];
  readonly version: VersionSetup;
  readonly origins: readonly ValueSource[];
}

export function gatherFacts({ store, targets, onProgress }: InitRun): Facts {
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
  const parts = version.targetFiles.flatMap(({ id, file }) =>
    targets.filter((target) => target.id === id).map((target) => ({ target, file })),
  );
  const packages = [
    ...members,
    ...parts.map(({ target, file }) => ({ findings: findingsIn(store, target, join(store.cwd, file)) })),
  ];
  const { texts, origins } = textsOf(store, { findings, members, packages, repositoryName });
  const named = peopleLists(findings);
  const listed = named.some(namesAuthors) ? named : [...peopleLists(usualAuthors(packages)), ...named];
  // Git knows one person under several names, so each is a list of its own.
  const committers = (listed.some(namesAuthors) ? [] : mainAuthors(store.cwd)).map((record) =>
    peopleListOf('git', 'manifest', [record]),
  );
  return {
    findings,
    broken: root.broken,
    members,
    parts,
    texts: { ...texts, repository: texts.repository ?? remote },
    people: [...listed, ...committers],
    version,
    origins: [...origins, ...(committers.length > 0 ? [{ field: 'authors', source: 'git' }] : [])],
  };
}

/** A text with the version in it, such as the title `tool v1.2`, would be out of date with the next release. */
function withoutVersioned(finding: Finding, { versionedFields }: VersionSetup): Finding {
  const fields = versionedFields.filter(({ file }) => file === finding.file).map(({ field }) => [field, undefined]);
  return { ...finding, says: { ...finding.says, ...Object.fromEntries(fields) } };
}
