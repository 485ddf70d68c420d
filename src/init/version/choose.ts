import { groupBy } from '../../group-by.js';
import { sameVersion } from '../../model/versions/label.js';
import { splitNumbers } from '../../model/versions/parts.js';
import { compareReleases } from '../../model/versions/scheme.js';
import type { ReleaseTag } from '../../sync/tags.js';
import { depthOf, isSample, readText } from './files.js';
import { isAboutFile, isDeclaration } from './idioms.js';
import { SUFFIX } from './mentions.js';
import { ownNames } from './names.js';
import { type PackageFile, usableVersion } from './packages.js';
import type { Survey } from './survey.js';

export interface ChosenVersion {
  readonly version: string;
  /** The file that has it, or a text such as "the tag v1.2.0". */
  readonly source: string;
  readonly kind: 'manifest' | 'pointer' | 'subfolder' | 'declaration' | 'tag' | 'citation';
}

/** The share of the members that must agree for their version to be the workspace's. */
const MAJORITY = 2 / 3;

const A_VERSION = new RegExp(String.raw`\d+(?:\.\d+)+(?:${SUFFIX})*(?![\w.+-])`, 'i');

/** The version that the build uses. `tag` is the newest release tag. */
export function chooseVersion(found: Survey, tag: ReleaseTag | undefined): ChosenVersion | undefined {
  // Whatever only probably feeds the build does not if a release has left it behind.
  const isCurrent = ({ version }: ChosenVersion): boolean =>
    !tag || compareReleases(splitNumbers(version).numbers, splitNumbers(tag.version).numbers) >= 0;
  return (
    fromManifests(found, tag) ??
    fromMembers(found, tag) ??
    [...declarations(found), ...fromSubfolders(found)].find(isCurrent) ??
    (tag && { version: tag.version, source: `the tag ${tag.name}`, kind: 'tag' }) ??
    found.own.flatMap((file) => chosen(file, file.target.kind === 'citation' ? 'citation' : 'manifest'))[0]
  );
}

function chosen({ version, file, pointer }: PackageFile, kind: ChosenVersion['kind']): ChosenVersion[] {
  if (!version) return [];
  return [{ version, source: pointer?.file ?? file, kind: pointer && kind === 'manifest' ? 'pointer' : kind }];
}

/** A manifest under another name than the first may be there for tools only, with a version that means nothing. */
function fromManifests({ own }: Survey, tag: ReleaseTag | undefined): ChosenVersion | undefined {
  const manifests = own.filter(({ target }) => target.kind === 'manifest' || target.kind === 'descriptor');
  const firstName = manifests.find(({ name }) => name)?.name;
  const isMain = ({ name }: PackageFile): boolean => !name || ownNames([firstName ?? name]).occursIn(name);
  const isTagged = ({ version }: PackageFile): boolean => Boolean(tag && version && sameVersion(version, tag.version));
  const [main, tagged] = [manifests.filter(isMain), manifests.filter(isTagged)];
  return [...main, ...tagged].flatMap((file) => chosen(file, 'manifest'))[0];
}

function fromMembers({ members }: Survey, tag: ReleaseTag | undefined): ChosenVersion | undefined {
  const all = members.filter(({ file }) => !isSample(file)).flatMap((file) => chosen(file, 'subfolder'));
  const [most = []] = [...groupBy(all, ({ version }) => version).values()].sort((a, b) => b.length - a.length);
  const isShared = most.length === all.length || (most.length > 2 && most.length >= all.length * MAJORITY);
  return isShared ? most[0] : all.find(({ version }) => tag && sameVersion(version, tag.version));
}

/** A build that computes its version mostly reads it from a file like these. */
function declarations({ store, files, names }: Survey): ChosenVersion[] {
  const isOwn = (file: string): boolean =>
    depthOf(file) === 0 ||
    file
      .split('/')
      .slice(-2, -1)
      .some((folder) => names.is(folder) || folder === 'src');
  return files
    .filter((file) => depthOf(file) <= 3 && isAboutFile(file) && isOwn(file) && !isSample(file))
    .sort((a, b) => depthOf(a) - depthOf(b))
    .flatMap((file) => {
      const text = readText(store, file) ?? '';
      return text.split('\n').flatMap((line): ChosenVersion[] => {
        const match = A_VERSION.exec(line);
        const version = usableVersion(match?.[0]);
        if (!match || !version) return [];
        const [before, after] = [line.slice(0, match.index), line.slice(match.index + version.length)];
        return isDeclaration(file, text, { before, after }) ? [{ version, source: file, kind: 'declaration' }] : [];
      });
    });
}

/** The package may lie in a subfolder, beside docs and tools. */
function fromSubfolders({ nested, members, names }: Survey): ChosenVersion[] {
  return [...members, ...nested]
    .filter(
      ({ target, name, file }) =>
        target.kind === 'manifest' && names.is(name ?? '') && depthOf(file) <= 2 && !isSample(file),
    )
    .sort((a, b) => depthOf(a.file) - depthOf(b.file))
    .flatMap((file) => chosen(file, 'subfolder'));
}
