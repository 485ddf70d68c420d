import { groupBy } from '../group-by.js';
import { bareName, packageKey } from '../rows/rules.js';
import { type Finding, isManifest, preferring } from './harvest.js';

// Of several manifests in one folder, often only one describes the project. The others are for its tooling.

/**
 * Matches the usual endings of the name of a workspace root. The description of a root often describes the whole
 * project.
 */
const ROOT_NAME = /(?:^|[-_/])(?:root|monorepo|repo(?:sitory)?|workspaces?|top-level|parent)$/i;
/**
 * Matches the usual endings of the name of a helper package. Its description is about the helper, not about the
 * project.
 */
const TOOLING_NAME = /(?:^|[-_/])(?:utils|tools|tooling|scripts|docs|dev|vendor|helpers?|deps|env|ci|website)$/i;
const HELPER_NAME = new RegExp(`${ROOT_NAME.source}|${TOOLING_NAME.source}`, 'i');

/** Whether a helper manifest has the name of a package for tooling, rather than that of a workspace's root. */
export function isForTooling(findings: readonly Finding[], file: string): boolean {
  return findings.some((finding) => finding.file === file && TOOLING_NAME.test(finding.says.name ?? ''));
}

function keyOf(name: string): string {
  return packageKey(bareName(name)).replaceAll('-', '');
}

/** Whether a finding belongs to the package with exactly the name of the repository. */
export function hasNameOf(repositoryName: string, { says }: Finding): boolean {
  return keyOf(says.name ?? '') === keyOf(repositoryName);
}

/** A package may have a longer name than its repository, such as `pytool` in `tool`. */
function isNamedAfter(repositoryName: string, name: string): boolean {
  return (
    keyOf(name) === keyOf(repositoryName) || (keyOf(name).includes(keyOf(repositoryName)) && !HELPER_NAME.test(name))
  );
}

/** Moves the findings of the first manifest that is named after the repository to the front. */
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
    // A folder may have any name, so `tide-utils` is a helper only of a project called `tide`, or if it is unreleased.
    const stem = name.replace(HELPER_NAME, '').replace(/^@/, '');
    const isStem = (other: string | undefined): boolean => other !== undefined && keyOf(other) === keyOf(stem);
    const isOfProject =
      stem === '' ||
      keyOf(stem).startsWith(keyOf(repositoryName)) ||
      findings.some(({ says }) => isStem(says.name) || isStem(says.title)) ||
      own.some(({ says }) => says.version === '0.0.0');
    return isAside || (HELPER_NAME.test(name) && keyOf(name) !== keyOf(repositoryName) && isOfProject);
  });
  return new Set(helpers.map(([file]) => file));
}
