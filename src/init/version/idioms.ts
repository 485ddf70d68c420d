// The usual ways in which code and settings state a project's own version. A target needs no idiom.

import { basename } from 'node:path';
import { RELEASE_TOOLS } from '../../ecosystems/all.js';
import { splitNumbers } from '../../model/versions/parts.js';
import { type Mention, type MentioningFile, namedPart } from './mentions.js';
import { depthOf, identifierWords, isProse, isSample, type OwnNames } from './names.js';

type Source = Pick<MentioningFile, 'file' | 'text'>;
type Position = Pick<Mention, 'start' | 'before' | 'after'>;

/** In a file with such a name, such a label has the project's version. */
const LABELS_BY_FILE: readonly (readonly [file: RegExp, label: RegExp])[] = [
  // https://www.sphinx-doc.org/en/master/usage/configuration.html#confval-release
  [/^conf\.py(?:\.in)?$/, /^(?:version|release)$/],
  // https://www.doxygen.nl/manual/config.html#cfg_project_number
  [/doxy/i, /^PROJECT_NUMBER$/],
  // These describe a package, and no target reads them.
  [/\.(?:pc\.\w+|spec|podspec|nimble|nuspec)$/, /^(?:\w+\.)?version$/i],
  // MSBuild's target has the version itself. A bare `Version` in another place is that of a dependency.
  [/\.(?:\w\wproj|props)$/, /^(?:Assembly|File|Informational)Version$/],
  [/^(?:GNU)?[Mm]akefile$/, /^VERSION$/],
  [/^Dockerfile/, /^org\.opencontainers\.image\.version$/],
];

/** These files exist to say what the project is, such as `_version.py`, `__init__.py` and `constants.ts`. */
const ABOUT_FILE =
  /^(?:[\w.-]*(?<!con|in|di|sub)version[\w.-]*|_*(?:init|about|meta|metadata|info|pkginfo|release|const|constants)_*\.\w+)$/i;
const VERSION_FILE = /^\.?version(?:\.txt)?$/i;
const DATA_FILE = /\.(?:json\w*|ya?ml|xml|toml|\w\wproj|props)$/i;

/** These words of an identifier name no other software, as `zlib` in `ZLIB_VERSION` does. */
const NEUTRAL_WORDS = new Set(
  `version ver release string str full number info tuple array compact current self this k m
   package pkg project app application lib library software program sonar`.split(/\s+/),
);
const PART_WORD = /^v?(?:major|minor|patch(?:level)?|level|micro|subminor|revision|bugfix)$/;

/** The label before a value, as in `VERSION: &str = "`, has a name, a size or type, an operator and opening signs. */
const LABEL =
  /([\w.-]+)["']?(?:\(\d*\)|\[\d*\])?(?:\s*:\s*[&\w' [\],.]+?(?=\s*=)| string)?(?:\s*(?:[:?]?=|:|<-|=>|>)|\s)\s*(?:[uL]?["'`([{/]\s*)*[vV]?$/;
export const COMMENT = /^\s*(?:#(?!\s*define)|\/\/|\/?\*|[!%;]|--|<!--|dnl\b)/;
const CONSTANT = /\b(?:const|constexpr|define|final|parameter)\b|^(?:export )?VERSION\b|^set\s*\(/;

/** The key that gives a name in a manifest or a recipe, and how many lines above a version it may stand. */
const NAME_KEY = /\b(?:name|artifactId|id|title)["']?\s*[:=>]\s*["'{]?([^"'<>,}\r\n]+)/gi;
const NEAR = 4;

/** Many packages are at 0.1.0 or 1.0.0, so it shows nothing if such a version is equal. One like 2.3.4 is rare. */
export function isDistinctive(version: string): boolean {
  const { numbers } = splitNumbers(version);
  return numbers.length > 2 && (numbers.filter(Number).length > 1 || numbers.some((number) => Number(number) > 4));
}

export function labelOf(before: string): string {
  return LABEL.exec(before.slice(-100))?.[1] ?? '';
}

/** Whose version a label names: `TOOL_VERSION` the project's, `APP_VERSION` an unnamed one, `ZLIB_VERSION` another. */
export function ownerOf(label: string, names: OwnNames): 'project' | 'unnamed' | 'other' {
  const words = identifierWords(label).filter((word) => !PART_WORD.test(word));
  const rest = words.filter((word) => !NEUTRAL_WORDS.has(word));
  if (rest.length === 0) return 'unnamed';
  return names.is(rest.join('')) || names.is(words.filter((word) => word !== 'version').join('')) ? 'project' : 'other';
}

/** Whether a file's name allows for a declaration. */
export function mayDeclare(file: string): boolean {
  const name = basename(file);
  return (
    ABOUT_FILE.test(name) || RELEASE_TOOLS.some(({ files, sections }) => files?.includes(name) || sections?.[name])
  );
}

/** Whether a line declares the project's version so plainly that it counts whichever version it has. */
export function isDeclaration(source: Source, position: Position): boolean {
  const { before, after } = position;
  const name = basename(source.file);
  if (VERSION_FILE.test(name)) return /^v?$/.test(before + after.trim()) && !source.text.trim().includes('\n');
  if (isGenerated(source) || COMMENT.test(before)) return false;
  // An indented line is a fallback for when the real version cannot be had.
  const isPlain = /^(?:__version__|VERSION)$/.test(labelOf(before)) || /^(?:const|var) Version\b/.test(before);
  return (ABOUT_FILE.test(name) && isPlain && !/^\s/.test(before)) || isReleaseToolKey(source, position);
}

/** Whether the line is where a release tool keeps the version, such as `current_version` in .bumpversion.cfg. */
function isReleaseToolKey({ file, text }: Source, { start, before }: Position): boolean {
  const [name, label] = [basename(file), labelOf(before)];
  const header = (): string => text.slice(0, start).match(/^\[.*/gm)?.at(-1) ?? '';
  return RELEASE_TOOLS.some(
    ({ files, sections, versionKey }) =>
      versionKey === label && (files?.includes(name) || sections?.[name]?.test(header())),
  );
}

/** A build that takes the version from git writes such a file. */
function isGenerated({ file, text }: Source): boolean {
  return ABOUT_FILE.test(basename(file)) && /generated|do not edit/i.test(text.slice(0, 200));
}

/** The mentions that an idiom shows to be the project's version. */
export function byIdiom(found: MentioningFile, version: string, names: OwnNames): Mention[] {
  if (isSample(found.file) || isGenerated(found)) return [];
  const isOwnGroup = (group: readonly Mention[]): boolean => {
    const owner = ownerOf(labelOf(group[0]?.before ?? ''), names);
    const isLikely = ABOUT_FILE.test(basename(found.file)) || (group.length > 2 && isDistinctive(version));
    return owner === 'project' || (owner === 'unnamed' && isLikely);
  };
  return [
    ...found.mentions.filter((mention) => mention.form !== 'part' && isLabelled(found, mention, version, names)),
    ...partGroups(found).filter(isOwnGroup).flat(),
  ].filter(({ before }) => !COMMENT.test(before));
}

function isLabelled(found: MentioningFile, mention: Mention, version: string, names: OwnNames): boolean {
  const { file, text } = found;
  const { before, form } = mention;
  const [name, label] = [basename(file), labelOf(before)];
  if (VERSION_FILE.test(name) && isDeclaration(found, mention))
    return depthOf(file) === 0 || isDistinctive(version) || names.occursIn(file);
  if (isReleaseToolKey(found, mention)) return true;
  if (LABELS_BY_FILE.some(([files, labels]) => files.test(name) && labels.test(label))) return true;
  // A conda recipe sets its version in Jinja.
  if (before.startsWith('{% set version ') && form === 'whole' && isDistinctive(version)) return true;
  if (!identifierWords(label).includes('version') || isProse(file)) return false;

  const owner = ownerOf(label, names);
  if (owner !== 'unnamed') return owner === 'project';
  // In data, a bare `version` is often that of the format, as in `<plist version="1.0">`.
  const isData = DATA_FILE.test(name) || text.startsWith('<?xml');
  if (ABOUT_FILE.test(name) || names.is(name.replace(/\..*/, '')))
    return !isData || standsBesideName(found, mention, names);
  if (form === 'short') return false;
  const isConstant = label.startsWith('__') || (CONSTANT.test(before) && !isData);
  return (isConstant && isDistinctive(version)) || standsBesideName(found, mention, names);
}

/** Whether the name that goes with a version is the project's, as in the head of a manifest or a recipe. */
export function standsBesideName({ file, text }: Source, { line }: Mention, names: OwnNames): boolean {
  const lines = text.split('\n');
  const namesIn = (some: readonly string[]): string[] =>
    [...some.join('\n').matchAll(NAME_KEY)].map(([, name = '']) => name);
  const siblings = /\.(?:json\w*|ya?ml)$/i.test(file) ? namesIn(siblingsOf(lines, line - 1)) : [];
  const candidates =
    siblings.length > 0 ? siblings : namesIn(lines.slice(Math.max(0, line - 1 - NEAR), line)).slice(-1);
  // A title may go on after the name: "tool: Predict tides".
  return candidates.some((name) => names.is(name.replace(/: .*/, '')));
}

/** The other keys of the same mapping, going by their indentation. */
function siblingsOf(lines: readonly string[], index: number): string[] {
  const indentOf = (line = ''): number => (line.trim() === '' ? Number.POSITIVE_INFINITY : line.search(/\S/));
  const own = indentOf(lines[index]);
  const start = lines.findLastIndex((line, at) => at < index && indentOf(line) < own) + 1;
  const end = lines.findIndex((line, at) => at > index && indentOf(line) < own);
  return lines.slice(start, end < 0 ? undefined : end).filter((line) => indentOf(line) === own && !/^\s*-/.test(line));
}

/** The sets of lines such as `TOOL_MAJOR 1`, `TOOL_MINOR 2` and `TOOL_PATCH 3` whose numbers are all the version's. */
export function partGroups({ text, mentions }: MentioningFile): Mention[][] {
  const parts = mentions.filter(({ form }) => form === 'part');
  if (parts.length < 2) return [];
  const stemOf = (before: string): string =>
    identifierWords(before)
      .filter((word) => !PART_WORD.test(word) && word !== 'release')
      .join();
  const stems = text.split('\n').flatMap((line) => {
    const named = namedPart(line);
    return named ? [stemOf(line.slice(0, named.at))] : [];
  });
  return [...new Set(parts.map(({ before }) => stemOf(before)))].flatMap((stem) => {
    const group = parts.filter(({ before }) => stemOf(before) === stem);
    const has = (field: string): boolean => group.some(({ fields }) => fields === field);
    const isWhole =
      has('{major}') &&
      has('{minor}') &&
      (has('{patch}') || stems.filter((other) => other === stem).length === group.length);
    return isWhole ? [group] : [];
  });
}
