import { groupBy } from '../group-by.js';
import { bareName, packageKey } from '../rows/rules.js';
import { type Finding, isManifest, preferring } from './harvest.js';

// Of several manifests in one folder, often only one is about the project. The others are for its tooling.

/** How the names of workspace roots and of packages for tooling end. */
const HELPER_NAME =
  /(?:^|[-_/])(?:root|monorepo|repo(?:sitory)?|workspaces?|top-level|parent|utils|tools|scripts|docs|dev)$/i;

function keyOf(name: string): string {
  return packageKey(bareName(name)).replaceAll('-', '');
}

/** Whether a finding is of the package that has the repository's very name. */
export function hasNameOf(repositoryName: string, { says }: Finding): boolean {
  return keyOf(says.name ?? '') === keyOf(repositoryName);
}

/** A package may well have a longer name than its repository, as `pytool` has. */
function isNamedAfter(repositoryName: string, name: string): boolean {
  return (
    keyOf(name) === keyOf(repositoryName) || (keyOf(name).includes(keyOf(repositoryName)) && !HELPER_NAME.test(name))
  );
}

/** The findings with those of the first manifest first that is named after the repository. */
export function inOrderOfTrust(findings: readonly Finding[], repositoryName: string): Finding[] {
  const main = findings.find((finding) => isManifest(finding) && isNamedAfter(repositoryName, finding.says.name ?? ''));
  return preferring(findings, ({ file }) => file === main?.file);
}

/** The manifests whose name and description are those of a helper rather than of the project. */
export function helperManifests(findings: readonly Finding[], repositoryName: string): Set<string> {
  const manifests = [...groupBy(findings.filter(isManifest), ({ file }) => file)];
  const isPublished = (own: readonly Finding[]): boolean =>
    own.some(({ says }) => says.version || says.license || says.people?.length);
  const isAnyPublished = manifests.some(([, own]) => isPublished(own));
  const helpers = manifests.filter(([, own], index) => {
    const name = own.find(({ says }) => says.name)?.says.name ?? '';
    // One build may be spread over several files, of which one has only the name.
    const ofBuild = findings.filter(({ target }) => target === own[0].target && target.kind === 'manifest');
    const isAside = index > 0 && isAnyPublished && !isPublished([...own, ...ofBuild]);
    // A folder may have any name, so `tide-utils` is a helper only in a repository called `tide`.
    const isOfRepository = keyOf(name.replace(HELPER_NAME, '').replace(/^@/, '')).startsWith(keyOf(repositoryName));
    const isBare = name.replace(HELPER_NAME, '') === '';
    return isAside || (HELPER_NAME.test(name) && keyOf(name) !== keyOf(repositoryName) && (isBare || isOfRepository));
  });
  return new Set(helpers.map(([file]) => file));
}
