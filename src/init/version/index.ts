import { join } from 'node:path';
import { TEXT_FIELDS } from '../../model/project.js';
import { sameVersion } from '../../model/versions/label.js';
import { isDevelopment } from '../../model/versions/parts.js';
import { lastRelease, releaseTags } from '../../sync/tags.js';
import { type ChosenVersion, chooseVersion } from './choose.js';
import { earlierVersions } from './earlier.js';
import { weighHistory } from './history.js';
import type { MentioningFile } from './mentions.js';
import type { PackageFile } from './packages.js';
import { type Place, toEntries, withPatterns } from './patterns.js';
import { reachedLines } from './reached.js';
import { hasReleaseTool } from './release-tools.js';
import { type History, inLockstep, searchFiles, withEvidence } from './search.js';
import type { VersionQuery, VersionSetup } from './setup.js';
import { type Survey, survey } from './survey.js';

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
};

/** Finds the project's version, and every place that holds it. */
export function findVersionSetup(query: VersionQuery): VersionSetup {
  const found = survey(query);
  const { cwd } = found.store;
  const chosen = chooseVersion(found, lastRelease(releaseTags(cwd)));
  if (!chosen) return NO_VERSION;

  const { version, source } = chosen;
  const mentioning = searchFiles(found, version, query.onProgress);
  query.onProgress?.('Comparing with earlier versions');
  const home = mentioning.find(({ file }) => file === source);
  const history = weighHistory(cwd, mentioning, earlierVersions(cwd, version, releaseTags(cwd, version), home));
  const { lockstep, places } = locate(found, chosen, mentioning, history);

  const citations = found.own.filter(({ target }) => target.kind === 'citation');
  // A copy of what only git has would be out of date with the next tag.
  const isHeld = lockstep.length > 0 || places.length > 0 || citations.some((citation) => citation.version);
  if (chosen.kind === 'tag' && !isHeld) return NO_VERSION;

  const citesDevelopment = citations.some((citation) => isDevelopment(citation.version ?? ''));
  const direct = lockstep.filter(({ pointer }) => !pointer);
  const members = new Set(found.members);
  return {
    version,
    source,
    versionFrom: versionFrom(found, chosen, places),
    citationVersion: isDevelopment(version) && !citesDevelopment ? 'release' : undefined,
    lockstepMembers: [...new Set(direct.filter((file) => members.has(file)).map(({ folder }) => join(cwd, folder)))],
    targetFiles: direct.filter((file) => !members.has(file)).map(({ target, file }) => ({ id: target.id, file })),
    extra: toEntries(places),
    versionedFields: versionedFields(query, version, places),
  };
}

/** A line that holds the version. */
export interface VersionPlace {
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** The line, trimmed. */
  readonly text: string;
  /** A pattern for an `extra` entry that reaches it. */
  readonly pattern: string;
}

/** The lines that hold `version` by an idiom, and that no target reaches. It reads no history, and so is quick. */
export function findPlacesByIdiom(query: Omit<VersionQuery, 'findings'>, version: string): VersionPlace[] {
  const found = survey({ ...query, findings: [] });
  const { places } = locate(found, { version }, searchFiles(found, version, query.onProgress), new Map());
  return places.map(({ file, pattern, mention: { line, before, value, after } }) => ({
    file,
    line,
    text: (before + value + after).trim(),
    pattern,
  }));
}

/** The packages in subfolders that share the version, and the places that need a pattern. */
function locate(
  found: Survey,
  chosen: Pick<ChosenVersion, 'version'> & Partial<ChosenVersion>,
  mentioning: readonly MentioningFile[],
  history: History,
): { lockstep: PackageFile[]; places: Place[] } {
  const { version } = chosen;
  const lockstep = inLockstep(found, version, mentioning, history);
  const shown = withEvidence(found, version, lockstep, mentioning, history);
  const current = [...found.own.filter((own) => own.version && sameVersion(own.version, version)), ...lockstep];
  const packageFiles = new Set([...found.own, ...found.members, ...found.nested].map(({ file }) => file));
  const reached = shown.some(({ file }) => packageFiles.has(file))
    ? reachedLines(
        found,
        version,
        current.filter(({ pointer }) => !pointer),
      )
    : undefined;
  const pointers = current.flatMap(({ pointer }) => pointer ?? []);

  const places = shown.flatMap((one) => {
    const { file } = one;
    const pointed = pointers.filter((pointer) => pointer.file === file).flatMap(({ starts }) => starts);
    const isPointed = (start: number): boolean => pointed.some((at) => start - at === 0 || start - at === 1);
    const mentions = one.mentions.filter(({ line, start }) => {
      if (chosen.kind === 'pointer' && file === chosen.source) return !isPointed(start);
      return reached ? !reached.has(`${file}:${line}`) : !packageFiles.has(file);
    });
    return withPatterns({ ...one, mentions }, found.names);
  });
  return { lockstep, places };
}

/** Where a build or a release tool already has the last word on the version, somesy reads it from there. */
function versionFrom({ store }: Survey, { kind, source }: ChosenVersion, places: readonly Place[]): string | undefined {
  if (kind === 'pointer') return source;
  if (!hasReleaseTool(store)) return undefined;
  if (kind === 'manifest' || kind === 'subfolder') return source;
  const files = places.filter(({ mention }) => mention.form === 'whole').map(({ file }) => file);
  return files.includes(source) ? source : files.find((file) => !file.includes('/'));
}

function versionedFields(
  { findings }: VersionQuery,
  version: string,
  places: readonly Place[],
): VersionSetup['versionedFields'] {
  const files = new Set(places.map(({ file }) => file));
  return findings
    .filter(({ file }) => files.has(file))
    .flatMap(({ file, says }) =>
      TEXT_FIELDS.filter((field) => field !== 'version' && says[field]?.includes(version)).map((field) => ({
        file,
        field,
      })),
    );
}
