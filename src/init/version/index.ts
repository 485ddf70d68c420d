// Finds the project's version, and every place that holds it. README.md in this folder gives the rules.

import { join } from 'node:path';
import { searchedText } from '../../drafts/search.js';
import { kindOf, type Store } from '../../drafts/store.js';
import { RELEASE_TOOLS } from '../../ecosystems/all.js';
import { groupBy } from '../../group-by.js';
import { sameVersion } from '../../model/versions/label.js';
import { isDevelopment } from '../../model/versions/parts.js';
import { type ReleaseTag, withUsualPrefix } from '../../sync/tags.js';
import { type ChosenVersion, chooseVersion, newestRelease, ownTags } from './choose.js';
import { type FileVersion, findDeclarations } from './declarations.js';
import { findMentions, findPlaces } from './evidence.js';
import { weighHistory } from './history.js';
import { placesForPatterns } from './locate.js';
import type { Mention } from './mentions.js';
import { isProse } from './names.js';
import { type ExtraEntry, type PatternPlace, toEntries, withGlob } from './patterns.js';
import { type Survey, surveyOf, type VersionQuery } from './survey.js';
import { type UnmovedLine, unmovedLines } from './unmoved.js';

/** What an input needs so that `bump` makes a whole release. */
export interface VersionSetup {
  readonly version: string | undefined;
  /** Where the version was read: a file, or a text such as "the tag v1.2.0". */
  readonly source: string | undefined;
  readonly isFromTag: boolean;
  /** The tag of the newest release. The files may be ahead of it, or have been left behind. */
  readonly lastTag: ReleaseTag | undefined;
  /** The file for `version_from`. The input then states no version. */
  readonly versionFrom: string | undefined;
  readonly citationVersion: 'release' | undefined;
  /** The absolute folders of the members that have the project's version, and so are to inherit it. */
  readonly lockstepMembers: readonly string[];
  /** Further files for `<id>_file`, in which only the version is to be synced. */
  readonly targetFiles: readonly { readonly id: string; readonly file: string }[];
  readonly extra: readonly ExtraEntry[];
  /** Fields with the version in them, such as a title. A pattern keeps them current, so a sync must skip them. */
  readonly versionedFields: readonly { readonly file: string; readonly field: string }[];
  /** Files that declare another version for the project. A pattern there would make the first sync change them. */
  readonly otherVersions: readonly FileVersion[];
  /** Lines beside a place that have some of the version in a form which no pattern can write. */
  readonly unmovedLines: readonly UnmovedLine[];
}

const NO_VERSION: VersionSetup = {
  version: undefined,
  source: undefined,
  isFromTag: false,
  lastTag: undefined,
  versionFrom: undefined,
  citationVersion: undefined,
  lockstepMembers: [],
  targetFiles: [],
  extra: [],
  versionedFields: [],
  otherVersions: [],
  unmovedLines: [],
};

export function findVersionSetup(query: VersionQuery): VersionSetup {
  const survey = surveyOf(query);
  const { cwd } = survey.store;
  const tags = ownTags(survey);
  const lastTag = newestRelease(survey, tags);
  const chosen = chooseVersion(survey, tags, lastTag);
  if (!chosen) return citedLabel(query);

  const { version, source, kind } = chosen;
  const mentioning = findMentions(survey, version);
  query.onProgress?.('Comparing with earlier versions');
  const history = weighHistory(cwd, version, mentioning, withUsualPrefix(tags, version), source);
  const search = { survey, version, source, mentioning, history };
  const found = findPlaces(search);
  const places = placesForPatterns(search, found, kind === 'pointer' ? source : undefined);
  const lockstep = found.packages.filter((file) => !survey.own.includes(file));

  const cited = survey.own.flatMap((file) => (file.target.kind === 'citation' && file.version) || []);
  // A manifest without a version leaves it to git, and a copy would be out of date with the next tag.
  const isLeftToGit = kind === 'tag' && survey.own.some(({ target }) => target.kind === 'manifest');
  if (isLeftToGit && lockstep.length + places.length + cited.length === 0) return NO_VERSION;

  const citesReleases = cited.length === 0 || !cited.every(isDevelopment);
  const direct = lockstep.filter(({ pointer }) => !pointer);
  const members = new Set(survey.members);
  const written = new Set([...places.map(({ file }) => file), kind === 'pointer' && source]);
  return {
    version,
    source,
    isFromTag: kind === 'tag',
    lastTag,
    versionFrom: versionFrom(survey, chosen, places),
    citationVersion: isDevelopment(version) && citesReleases ? 'release' : undefined,
    lockstepMembers: [...new Set(direct.filter((file) => members.has(file)).map(({ folder }) => join(cwd, folder)))],
    targetFiles: direct.filter((file) => !members.has(file)).map(({ target, file }) => ({ id: target.id, file })),
    extra: toEntries(places).map((entry) => withGlob(survey.store, entry)),
    versionedFields: versionedFields(query, places),
    otherVersions: findDeclarations(survey).filter((line) => !sameVersion(line.version, version)),
    unmovedLines: found.files.filter(({ file }) => written.has(file)).flatMap((file) => unmovedLines(file, version)),
  };
}

/** The last resort is a citation that names a branch, such as `develop`. No other place can be found by a word. */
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
  // The patterns of the file must give all of the version, and `{major}.{minor}.{patch}` gives no `rc1`.
  const isAllOfIt = ({ form, fields }: Mention): boolean =>
    form === 'whole' || (fields.includes('{patch}') && /^\d+\.\d+\.\d+$/.test(version));
  const files = places.filter(({ mention }) => isAllOfIt(mention)).map(({ file }) => file);
  if (files.includes(source)) return source;
  return kind === 'computed' ? undefined : files.find((file) => !file.includes('/') && !isProse(file));
}

function hasReleaseTool(store: Store): boolean {
  return RELEASE_TOOLS.some(
    ({ files = [], sections = {} }) =>
      files.some((file) => kindOf(store, join(store.cwd, file)) === 'file') ||
      Object.entries(sections).some(([file, section]) => searchedText(store, file, section) !== undefined),
  );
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
