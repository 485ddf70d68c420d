import { basename } from 'node:path';
import type { Project } from '../model/project.js';
import { chooseTexts, withoutRepeats } from './fields.js';
import { type BrokenFile, type Finding, harvest, isManifest } from './harvest.js';
import { licenseInFiles } from './license/files.js';
import { listOf, namesAuthors, type PeopleList, peopleLists } from './people/lists.js';
import { descriptionInReadme } from './readme.js';
import { mainAuthors, remoteUrl } from './repository.js';
import type { InitRun } from './run.js';
import { helperManifests, inOrderOfTrust } from './trust.js';
import { findVersionSetup, type VersionSetup } from './version/index.js';
import { type Member, readMembers, sharedValues, usualAuthors } from './workspace.js';

/** What the project's files and its repository say. */
export interface Facts {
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
  const helpers = helperManifests(findings, repositoryName);
  const own = chooseTexts(findings.map((finding) => (helpers.has(finding.file) ? withoutIdentity(finding) : finding)));
  const stated = withoutRepeats({ ...sharedValues(members), ...own }, repositoryName);
  const ofHelper = chooseTexts(findings).description;
  // The root of a workspace often describes all of it, which a manifest beside the project's own does not.
  const isBesideAnother = findings.some((finding) => isManifest(finding) && !helpers.has(finding.file));

  const licensed = stated.license ? undefined : licenseInFiles(store);
  const described = stated.description || (ofHelper && !isBesideAnother) ? undefined : descriptionInReadme(store);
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
      description: stated.description ?? described?.description ?? ofHelper,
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

function withoutIdentity(finding: Finding): Finding {
  return { ...finding, says: { ...finding.says, name: undefined, description: undefined } };
}

/** A text with the version in it, such as the title `tool v1.2`, would be out of date with the next release. */
function withoutVersioned(finding: Finding, { versionedFields }: VersionSetup): Finding {
  const fields = versionedFields.filter(({ file }) => file === finding.file).map(({ field }) => [field, undefined]);
  return { ...finding, says: { ...finding.says, ...Object.fromEntries(fields) } };
}
