import type { Store } from '../drafts/store.js';
import { sameWords } from '../model/credit.js';
import { licenseFamily, namedLicenses } from '../model/license.js';
import type { Project } from '../model/project.js';
import { chooseTexts, valuesOf, withNameAndDescription } from './fields.js';
import { type Finding, isManifest } from './harvest.js';
import { licenseInFiles } from './license/files.js';
import type { Origin } from './origins.js';
import { descriptionInReadme } from './readme.js';
import { hasNameOf, helperManifests, isForTooling } from './trust.js';
import { type Part, sharedValues } from './workspace.js';

interface Sources {
  /** The findings in the working folder, with the most trusted first. */
  readonly findings: readonly Finding[];
  readonly members: readonly Part[];
  /** The members, and the other packages that have the project's version. */
  readonly packages: readonly Part[];
  readonly repositoryName: string;
}

/** A value, and the file that it comes from if that is not a target. */
interface Fallback {
  readonly value: string | undefined;
  readonly source?: string;
  readonly isGuess?: boolean;
}

/** The text fields from the targets in the folder. Missing ones come from the members, licence files and README. */
export function textsOf(store: Store, sources: Sources): { texts: Project; origins: Origin[] } {
  const { findings, members, packages, repositoryName } = sources;
  const helpers = helperManifests(findings, repositoryName);
  const own = chooseTexts(findings.map((finding) => (helpers.has(finding.file) ? withoutIdentity(finding) : finding)));
  const stated = withNameAndDescription({ ...sharedValues(members), ...own }, repositoryName);
  // A description that only repeats the name is better than none, but says nothing.
  const isTelling = stated.description && !sameWords(stated.description, stated.name ?? '');
  const fallback = isTelling ? undefined : lastDescription(store, sources, helpers);
  const description: Fallback = fallback?.value ? fallback : { value: stated.description };
  const license: Fallback = own.license ? { value: own.license } : lastLicense(store, packages);
  return {
    texts: { ...stated, description: description.value, license: license.value },
    origins: Object.entries({ description, license }).flatMap(([field, { source, isGuess }]) =>
      source ? [{ field, source, isGuess }] : [],
    ),
  };
}

function withoutIdentity(finding: Finding): Finding {
  return { ...finding, says: { ...finding.says, name: undefined, description: undefined } };
}

/** The root of a workspace often describes the whole project. A helper beside the project's own manifest does not. */
function lastDescription(store: Store, sources: Sources, helpers: ReadonlySet<string>): Fallback {
  const ofHelper = chooseTexts(
    sources.findings.filter(({ file }) => !isForTooling(sources.findings, file)),
  ).description;
  const isBesideAnother = sources.findings.some((finding) => isManifest(finding) && !helpers.has(finding.file));
  if (ofHelper && helpers.size > 0 && !isBesideAnother) return { value: ofHelper };
  const ofPackage = descriptionOfMainPackage(sources);
  const found = ofPackage ?? descriptionInReadme(store, sources.repositoryName.replace(/\.(?:jl|js|py)$/, ''));
  return found ? { value: found.description, source: found.file, isGuess: !ofPackage } : { value: ofHelper };
}

/** A package in a subfolder that has the name of the repository gives the description of the project. */
function descriptionOfMainPackage({ packages, repositoryName }: Sources): ReturnType<typeof descriptionInReadme> {
  const main = packages.find(({ findings }) => findings.some((finding) => hasNameOf(repositoryName, finding)));
  return main?.findings.flatMap((finding) =>
    valuesOf([finding], 'description').map((description) => ({ description, file: finding.file })),
  )[0];
}

/** The licence of the packages is more exact than a licence text, but it is used only if both are the same licence. */
function lastLicense(store: Store, packages: readonly Part[]): Fallback {
  const shared = sharedValues(packages).license;
  const inFiles = licenseInFiles(store);
  const isShared = (id: string): boolean =>
    namedLicenses(shared ?? '').some((other) => licenseFamily(other) === licenseFamily(id));
  if (!inFiles || namedLicenses(inFiles.license).every(isShared)) return { value: shared };
  return { value: inFiles.license, source: inFiles.files.join(' and ') };
}
