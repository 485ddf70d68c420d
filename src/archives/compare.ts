import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { wantedData } from '../drafts/claims.js';
import { namedLicenses, sameLicense } from '../model/license.js';
import { namesOtherLicense, recogniseLicense } from '../model/license-names.js';
import { quote } from '../model/text.js';
import { declaredIn } from '../packaging/published.js';
import type { Change, PlannedFile } from '../sync/changes.js';
import { type Build, sameName } from './declared.js';

/** A version of a package that comes from somewhere other than the input, such as a tag. */
export interface OtherVersion {
  readonly version: string;
  /** The name of its origin in messages. */
  readonly origin: string;
}

/** Compares what a build declares with the project. `tags` are the release tags at HEAD. */
export function compareBuild(
  build: Build,
  all: readonly Build[],
  tags: () => OtherVersion[],
  diagnostics: Diagnostic[],
): PlannedFile {
  const { archive, format, declared, wanted } = build;
  const file = `${archive.name}/${declared.path}`;
  const changes: Change[] = [];
  const differs = (field: 'name' | 'version' | 'license', to: string): void => {
    changes.push({ field, from: declared[field] ?? null, to });
  };
  const notCompared = (message: string, remedy: string): void => {
    diagnostics.push(warning('not-compared', message, remedy, { file }));
  };

  if (declared.name && wanted.name && !sameName(format, declared.name, wanted.name)) differs('name', wanted.name);

  if (wanted.version) {
    if (!hasVersion(build, wanted.version)) differs('version', wanted.version);
  } else {
    const others = otherVersions(build, all, tags());
    const other = others.find(({ version }) => !hasVersion(build, version));
    if (other) {
      differs('version', other.version);
      const message = `The project states no version, and ${other.origin} has another one than this archive.`;
      diagnostics.push(warning('disagreement', message, 'Bring the two in line, and build again.', { file }));
    } else if (others.length === 0) {
      notCompared(
        'The project states no version, and no release tag at HEAD, citation file or other archive gives one.',
        'Check the archive on the tagged commit.',
      );
    }
  }

  const isSame = wanted.license ? compareLicenses(declared.license, wanted.license) : true;
  if (wanted.license && isSame === false) differs('license', wanted.license);
  if (isSame === undefined) {
    const message = declared.license
      ? `The licence ${quote(declared.license)} has no certain SPDX id.`
      : 'The archive declares no licence.';
    notCompared(message, 'Let the build declare the licence by its SPDX id.');
  }
  return { path: file, status: changes.length > 0 ? 'changed' : 'unchanged', changes };
}

function hasVersion({ format: { scheme }, declared: { version: found } }: Build, version: string): boolean {
  return found === version || (found !== undefined && scheme.accepts(found) && scheme.means(found, version));
}

/** The versions to compare an archive with if the input has none, because the build computes it. */
function otherVersions(build: Build, all: readonly Build[], tags: readonly OtherVersion[]): OtherVersion[] {
  // A commit may have the tags of several packages.
  const tag = tags.find(({ version }) => hasVersion(build, version)) ?? tags[0];
  const cited = build.source.jobs
    .filter(({ target }) => target.kind === 'citation')
    .map(({ target, draft }) => ({
      version: declaredIn(target.format, wantedData(draft)).version,
      origin: draft.name,
    }));
  // If there is a tag, the other archives are not used. A correct archive is then not blamed for a wrong one.
  const built = (tag ? [] : all)
    .filter((other) => other !== build && other.source === build.source)
    .map(({ declared, archive }) => ({ version: declared.version, origin: archive.name }));
  return [...(tag ? [tag] : []), ...cited, ...built].flatMap(({ version, origin }) =>
    version ? { version, origin } : [],
  );
}

/** Whether the licences are the same. Returns `undefined` if that cannot be determined. */
function compareLicenses(found: string | undefined, wanted: string): boolean | undefined {
  if (found === undefined) return undefined;
  if (found === wanted) return true;
  const [foundId, wantedId = wanted] = [found, wanted].map(recogniseLicense);
  if (foundId) return sameLicense(foundId, wantedId);
  return namesOtherLicense(found, namedLicenses(wantedId)) ? false : undefined;
}
