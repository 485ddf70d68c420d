// Finds the lines that state a version of the project which is not yet known.

import { basename, dirname } from 'node:path';
import { searchedText } from '../../drafts/search.js';
import { git } from '../../files/git.js';
import type { ReleaseTag } from '../../sync/tags.js';
import { findMentions, findPlaces } from './evidence.js';
import { counterpartOf, readAt, weighHistory } from './history.js';
import { isDeclaration, mayDeclare, partGroups } from './idioms.js';
import { type Mention, SUFFIX } from './mentions.js';
import { depthOf, isProse, isSample } from './names.js';
import { type Survey, usableVersion } from './survey.js';

const A_VERSION = new RegExp(String.raw`\d+(?:\.\d+)+(?:${SUFFIX})*(?![\w.+-])`, 'i');
/** These folders have the project's own code, as a folder with its name does. */
const CODE_FOLDER = /^(?:\.|(?:(?:src|cmd|pkg|internal|version)(?:\/|$))+)$/;

export interface VersionLine {
  readonly file: string;
  /** The first line is 1. */
  readonly line: number;
  readonly version: string;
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

/** The versions that now stand in the places which had the version of `tag` at that tag. Code comes before prose. */
export function changedSince(
  survey: Survey,
  tag: ReleaseTag,
  tags: readonly ReleaseTag[],
): { file: string; version: string }[] {
  const { store } = survey;
  const revision = `refs/tags/${tag.name}`;
  const changed = new Set(git(store.cwd, 'diff-index', '--name-only', '--relative', '-z', revision, '--')?.split('\0'));
  const files = survey.files.filter((file) => changed.has(file) && searchedText(store, file, /\d\.\d|vers|major/i));
  const olds = readAt(
    store.cwd,
    files.map((file) => ({ revision, file })),
  );
  const mentioning = findMentions(survey, tag.version, new Map(files.map((file, index) => [file, olds[index]])));
  const history = weighHistory(store.cwd, tag.version, mentioning, tags);
  return findPlaces({ survey, version: tag.version, mentioning, history })
    .files.toSorted((a, b) => Number(isProse(a.file)) - Number(isProse(b.file)) || depthOf(a.file) - depthOf(b.file))
    .flatMap((found) => {
      const text = searchedText(store, found.file);
      const valueNow = (mention: Mention): string | undefined => counterpartOf(found.text, mention)(text);
      const singles = found.mentions.filter(({ form }) => form !== 'part' && form !== 'short').map((one) => [one]);
      // In the order of the alphabet, the fields are `{major}`, `{minor}` and `{patch}`.
      const groups = partGroups(found).map((group) => group.sort((a, b) => a.fields.localeCompare(b.fields)));
      return [...singles, ...groups].flatMap((group) => {
        const isChanged = group.every(valueNow) && group.some((one) => valueNow(one) !== one.value);
        const version = isChanged && usableVersion(group.map(valueNow).join('.').replace(/, ?/g, '.'));
        return version ? [{ file: found.file, version }] : [];
      });
    });
}
