import { join } from 'node:path';
import { groupBy } from '../../group-by.js';
import { sameVersion } from '../../model/versions/label.js';
import { isDevelopment } from '../../model/versions/parts.js';
import { withUsualPrefix } from '../../sync/tags.js';
import { type ChosenVersion, chooseVersion, ownTags } from './choose.js';
import { findDeclarations } from './declarations.js';
import { earlierVersions } from './earlier.js';
import { toEntries, withGlob } from './entries.js';
import { isProse } from './files.js';
import { weighHistory } from './history.js';
import { findMentions, locate } from './locate.js';
import type { Mention } from './mentions.js';
import type { PatternPlace } from './patterns.js';
import { hasReleaseTool } from './release-tools.js';
import type { VersionQuery, VersionSetup } from './setup.js';
import { type Survey, surveyOf } from './survey.js';

export type { ExtraEntry, VersionQuery, VersionSetup } from './setup.js';

const NO_VERSION: VersionSetup = {
  version: undefined,
  source: undefined,
  versionFrom: undefined,
  citationVersion: undefined,
  lockstepMembers: [],
  targetFiles: [],
  extra: [],
  versionedFields: [],
  otherVersions: [],
};

/** Finds the project's version, and every place that holds it. */
export function findVersionSetup(query: VersionQuery): VersionSetup {
  const survey = surveyOf(query);
  const { cwd } = survey.store;
  const tags = ownTags(survey);
  const chosen = chooseVersion(survey, tags);
  if (!chosen) return citedLabel(query);

  const { version, source, kind } = chosen;
  const mentioning = findMentions(survey, version);
  query.onProgress?.('Comparing with earlier versions');
  const home = mentioning.find(({ file }) => file === source);
  const history = weighHistory(cwd, mentioning, earlierVersions(cwd, version, withUsualPrefix(tags, version), home));
  const { lockstep, places } = locate(
    { survey, version, source, mentioning, history },
    kind === 'pointer' ? source : undefined,
  );

  const cited = survey.own.flatMap((found) => (found.target.kind === 'citation' && found.version) || []);
  // A manifest without a version leaves it to git, and a copy would be out of date with the next tag.
  const isLeftToGit = kind === 'tag' && survey.own.some(({ target }) => target.kind === 'manifest');
  if (isLeftToGit && lockstep.length + places.length + cited.length === 0) return NO_VERSION;

  const citesReleases = cited.length === 0 || !cited.every(isDevelopment);
  const direct = lockstep.filter(({ pointer }) => !pointer);
  const members = new Set(survey.members);
  return {
    version,
    source,
    versionFrom: versionFrom(survey, chosen, places),
    citationVersion: isDevelopment(version) && citesReleases ? 'release' : undefined,
    lockstepMembers: [...new Set(direct.filter((file) => members.has(file)).map(({ folder }) => join(cwd, folder)))],
    targetFiles: direct.filter((file) => !members.has(file)).map(({ target, file }) => ({ id: target.id, file })),
    extra: toEntries(places).map((entry) => withGlob(survey.store, entry)),
    versionedFields: versionedFields(query, places),
    otherVersions: findDeclarations(survey).filter((found) => !sameVersion(found.version, version)),
  };
}

/** The very last resort: a citation that names a branch, such as `develop`. No other place can be told by a word. */
function citedLabel({ findings }: VersionQuery): VersionSetup {
  const cited = findings.find(({ target, says }) => target.kind === 'citation' && /^[a-z]+$/.test(says.version ?? ''));
  return { ...NO_VERSION, version: cited?.says.version, source: cited?.file };
}

/** Where a build or a release tool already has the last word on the version, somesy reads it from there. */
function versionFrom(
  { store }: Survey,
  { kind, source, version }: ChosenVersion,
  places: readonly PatternPlace[],
): string | undefined {
  if (kind === 'pointer') return source;
  if (kind !== 'computed' && !hasReleaseTool(store)) return undefined;
  if (kind === 'manifest' || kind === 'subfolder') return source;
  // The patterns of the file must give all of the version, and parts give only three numbers.
  const isAllOfIt = ({ form, fields }: Mention): boolean =>
    form === 'whole' || (fields.includes('{patch}') && /^\d+\.\d+\.\d+$/.test(version));
  const files = places.filter(({ mention }) => isAllOfIt(mention)).map(({ file }) => file);
  if (files.includes(source)) return source;
  return kind === 'computed' ? undefined : files.find((file) => !file.includes('/') && !isProse(file));
}

function versionedFields({ findings }: VersionQuery, places: readonly PatternPlace[]): VersionSetup['versionedFields'] {
  const wholes = places.filter(({ mention }) => mention.form === 'whole');
  const placesByFile = groupBy(wholes, ({ file }) => file);
  return findings.flatMap(({ file, says }) => {
    // The signs before it tell the place from the same number elsewhere, as in `Apache-2.0`.
    const texts = (placesByFile.get(file) ?? []).map(({ mention }) => mention.before.slice(-2) + mention.value);
    const hasPlace = (value: unknown): boolean => texts.some((text) => JSON.stringify(value ?? '').includes(text));
    return Object.entries(says)
      .filter(([field, value]) => field !== 'version' && field !== 'people' && hasPlace(value))
      .map(([field]) => ({ file, field }));
  });
}
