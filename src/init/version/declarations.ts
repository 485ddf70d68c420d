// Finds the lines that state a version of the project which is not yet known.

import { basename, dirname } from 'node:path';
import { searchedText } from '../../drafts/search.js';
import { git } from '../../files/git.js';
import { readAt } from '../../files/history.js';
import { bumpVersion } from '../../model/versions/bump.js';
import type { ReleaseTag } from '../../sync/tags.js';
import { findMentions, findPlaces } from './evidence.js';
import { counterpartOf, weighHistory } from './history.js';
import { byIdiom, isDeclaration, mayDeclare, partGroups } from './idioms.js';
import { type Mention, type MentioningFile, SUFFIX } from './mentions.js';
import { depthOf, isProse, isSample } from './names.js';
import { type Survey, usableVersion } from './survey.js';

const A_VERSION = new RegExp(String.raw`\d+(?:\.\d+)+(?:${SUFFIX})*(?![\w.+-])`, 'i');
/** These folders have the project's own code, as a folder with its name does. */
const CODE_FOLDER = /^(?:\.|(?:(?:src|cmd|pkg|internal|version)(?:\/|$))+)$/;

export interface FileVersion {
  readonly file: string;
  readonly version: string;
}

export interface VersionLine extends FileVersion {
  /** The first line is 1. */
  readonly line: number;
  /** The text of the line, trimmed. */
  readonly text: string;
}

/** The lines such as `__version__ = "1.2.3"` in the project's own files, from the top folder down. */
export function findDeclarations({ store, files, names }: Survey): VersionLine[] {
  const isOwn = (file: string): boolean => CODE_FOLDER.test(dirname(file)) || names.is(basename(dirname(file)));
  return files
    .filter((file) => depthOf(file) <= 3 && mayDeclare(file) && isOwn(file) && !isSample(file))
    .sort((a, b) => depthOf(a) - depthOf(b))
    .flatMap((file) => {
      const text = searchedText(store, file) ?? '';
      return [...text.matchAll(/[^\n]*\n?/g)].flatMap(({ 0: line, index: start }, index): VersionLine[] => {
        const match = A_VERSION.exec(line);
        const version = usableVersion(match?.[0]);
        if (!match || !version) return [];
        const [before, after] = [line.slice(0, match.index), line.slice(match.index + version.length)];
        const isFound = isDeclaration({ file, text }, { start, before, after });
        return isFound ? [{ file, line: index + 1, version, text: line.trim() }] : [];
      });
    });
}

/**
 * The versions that files may have been given since `tag`: whatever now stands in a line that was a place at that tag,
 * and the next major, minor or patch version in an idiom. Code comes before prose.
 */
export function changedSince(survey: Survey, tag: ReleaseTag, tags: readonly ReleaseTag[]): FileVersion[] {
  const { store } = survey;
  const revision = `refs/tags/${tag.name}`;
  const changed = new Set(git(store.cwd, 'diff-index', '--name-only', '--relative', '-z', revision, '--')?.split('\0'));
  const now = survey.files
    .filter((file) => changed.has(file))
    .flatMap((file) => {
      const text = searchedText(store, file, /\d\.\d|vers|major/i);
      return text ? [{ file, text, revision }] : [];
    });
  const then = readAt(store.cwd, now);
  const placesOf = (version: string, texts: readonly (string | undefined)[]): readonly MentioningFile[] => {
    const mentioning = findMentions(survey, version, new Map(now.map(({ file }, index) => [file, texts[index]])));
    const history = weighHistory(store.cwd, version, mentioning, tags);
    return findPlaces({ survey, version, mentioning, history }).files;
  };

  const replaced = placesOf(tag.version, then).flatMap((found) => versionsNow(found, searchedText(store, found.file)));
  const textsNow = now.map(({ text }) => text);
  const next = (['patch', 'minor', 'major'] as const)
    .flatMap((step) => bumpVersion(tag.version, { step })?.version ?? [])
    .flatMap((version) =>
      placesOf(version, textsNow)
        // History is not enough here, because a dependency may go from the tag's version to the next one too.
        .filter((found) => byIdiom(found, version, survey.names).some(({ form }) => form !== 'short'))
        .map(({ file }) => ({ file, version })),
    );
  return [...replaced, ...next].sort((a, b) => Number(isProse(a.file)) - Number(isProse(b.file)));
}

/** The versions that `text` has in place of the mentions of an older revision. */
function versionsNow(old: MentioningFile, text: string | undefined): FileVersion[] {
  const valueNow = (mention: Mention): string | undefined => counterpartOf(old.text, mention)(text);
  const singles = old.mentions.filter(({ form }) => form !== 'part' && form !== 'short').map((one) => [one]);
  // In the order of the alphabet, the fields are `{major}`, `{minor}` and `{patch}`.
  const groups = partGroups(old).map((group) => group.sort((a, b) => a.fields.localeCompare(b.fields)));
  return [...singles, ...groups].flatMap((group) => {
    const isChanged = group.every(valueNow) && group.some((one) => valueNow(one) !== one.value);
    const version = isChanged && usableVersion(group.map(valueNow).join('.').replace(/, ?/g, '.'));
    return version ? [{ file: old.file, version }] : [];
  });
}
