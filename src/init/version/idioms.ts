// The usual ways to state a project's own version. What a build reads is a target, and needs no idiom.

import { basename } from 'node:path';
import { splitNumbers } from '../../model/versions/parts.js';
import { depthOf, isProse, isSample } from './files.js';
import { type Mention, type MentioningFile, namedPart } from './mentions.js';
import { identifierWords, type OwnNames } from './names.js';
import { standsBesideName, tableAbove } from './neighbours.js';

/** In a file of such a name, such a label is the project's version. */
type FileLabel = readonly [file: RegExp, label: RegExp];

/** bump-my-version, bumpver, tbump, Commitizen, Lerna and release-please. */
const RELEASE_TOOL_LABELS: readonly FileLabel[] = [
  [/^(?:\.?bumpver(?:sion)?\.\w+|setup\.cfg|pyproject\.toml)$/, /^current_version$/],
  [/^(?:tbump|pyproject)\.toml$/, /^current$/],
  [/^(?:\.?cz\.\w+|lerna\.json)$/, /^version$/],
  [/^\.release-please-manifest\.json$/, /^\.$/],
];

const LABELS_BY_FILE: readonly FileLabel[] = [
  ...RELEASE_TOOL_LABELS,
  // https://www.sphinx-doc.org/en/master/usage/configuration.html#confval-release
  [/^conf\.py(?:\.in)?$/, /^(?:version|release)$/],
  // https://www.doxygen.nl/manual/config.html#cfg_project_number
  [/doxy/i, /^PROJECT_NUMBER$/],
  // Packaging that no target covers.
  [/\.(?:pc\.\w+|spec|gemspec|podspec|cabal|nimble|csproj|nuspec)$|^Directory\.Build\.props$/, /^(?:\w+\.)?version$/i],
  [/^(?:GNU)?[Mm]akefile$/, /^VERSION$/],
  [/^Dockerfile/, /^org\.opencontainers\.image\.version$/],
];

/** Files that exist to say what the project is. */
const ABOUT_FILE =
  /^(?:[\w.-]*(?<!con|in|di|sub)version[\w.-]*|_*(?:init|about|meta|metadata|info|pkginfo|release|const|constants)_*\.\w+)$/i;
const VERSION_FILE = /^\.?version(?:\.txt)?$/i;
const GUIDE_FILE = /^(?:readme|install\w*)(?:\.\w+)?$/i;
const DATA_FILE = /\.(?:json\w*|ya?ml|xml|toml)$/i;

/** Words of an identifier that name no other software. */
const NEUTRAL_WORDS = new Set(
  `version ver release string str full number info tuple array compact current self this k m
   package pkg project app application lib library software program sonar`.split(/\s+/),
);
const PART_WORD = /^v?(?:major|minor|patch(?:level)?|level|micro|subminor|revision|bugfix)$/;

/** An identifier or key, perhaps a size or type, an operator, and opening quotes or brackets. */
const LABEL =
  /([\w.-]+)["']?(?:\(\d*\)|\[\d*\])?(?:\s*:\s*[&\w' [\],.]+?(?=\s*=)| string)?(?:\s*(?:[:?]?=|:|<-|=>|>)|\s)\s*(?:[uL]?["'`([{/]\s*)*[vV]?$/;
const COMMENT = /^\s*(?:#(?!\s*define)|\/\/|\/?\*|[!%;]|--|<!--|dnl\b)/;
const CONSTANT = /\b(?:const|constexpr|define|final|parameter)\b|^(?:export )?VERSION\b|^set\s*\(/;

/** A note on when something came or went stays as it is. */
const NOTE =
  /(?:\bsince|\bas of|version(?:added|changed|removed)|deprecat\w+|\b(?:added|new|introduced|removed|changed|fixed) in)\W*(?:\w+\W+){0,2}v?$/i;

export function isNote({ before }: Mention): boolean {
  return NOTE.test(before.slice(-80));
}

/** Many packages are at 0.1.0 or 1.0.0, so that equal versions alone show nothing. */
export function isDistinctive(version: string): boolean {
  const { numbers } = splitNumbers(version);
  return numbers.length > 2 && (numbers.filter(Number).length > 1 || numbers.some((number) => Number(number) > 4));
}

function labelOf(before: string): string {
  return LABEL.exec(before.slice(-100))?.[1] ?? '';
}

/** Whose version an identifier names: the project's by name, nobody's in particular, or another's. */
function ownerOf(label: string, names: OwnNames): 'project' | 'unnamed' | 'other' {
  const words = identifierWords(label).filter((word) => !PART_WORD.test(word));
  const rest = words.filter((word) => !NEUTRAL_WORDS.has(word));
  if (rest.length === 0) return 'unnamed';
  return names.is(rest.join('')) || names.is(words.filter((word) => word !== 'version').join('')) ? 'project' : 'other';
}

/** Whether a mention is the version in one of the forms that leave no doubt, even where the version is not known. */
export function isDeclaration(
  file: string,
  text: string,
  { before, after }: Pick<Mention, 'before' | 'after'>,
): boolean {
  const name = basename(file);
  if (VERSION_FILE.test(name)) return /^v?$/.test(before + after.trim()) && !text.trim().includes('\n');
  if (isGenerated(file, text)) return false;
  if (hasLabel(RELEASE_TOOL_LABELS, name, labelOf(before))) return !COMMENT.test(before);
  // An indented one is a fallback for when the real version cannot be had.
  return (
    isAboutFile(file) &&
    /^(?:__version__|VERSION)$/.test(labelOf(before)) &&
    !/^\s/.test(before) &&
    !COMMENT.test(before)
  );
}

/** Whether a file's name allows for a declaration. */
export function mayDeclare(file: string): boolean {
  return isAboutFile(file) || RELEASE_TOOL_LABELS.some(([files]) => files.test(basename(file)));
}

function hasLabel(table: readonly FileLabel[], name: string, label: string): boolean {
  return table.some(([files, labels]) => files.test(name) && labels.test(label));
}

/** A build that takes the version from git writes such a file. */
function isGenerated(file: string, text: string): boolean {
  return isAboutFile(file) && /generated|do not edit/i.test(text.slice(0, 200));
}

function isAboutFile(file: string): boolean {
  return ABOUT_FILE.test(basename(file));
}

/** The mentions that an idiom shows to be the project's version. */
export function byIdiom(found: MentioningFile, version: string, names: OwnNames): Mention[] {
  if (isSample(found.file) || isGenerated(found.file, found.text)) return [];
  const isInCode = ({ before }: Mention): boolean => !COMMENT.test(before);
  return [
    ...found.mentions.filter((mention) => mention.form !== 'part' && isLabelled(found, mention, version, names)),
    ...partGroups(found).flatMap((group) => (isOwnGroup(found.file, group, version, names) ? group : [])),
  ].filter(isInCode);
}

function isLabelled({ file, text }: MentioningFile, mention: Mention, version: string, names: OwnNames): boolean {
  const { before, form } = mention;
  const [name, label] = [basename(file), labelOf(before)];
  if (VERSION_FILE.test(name) && isDeclaration(file, text, mention))
    return depthOf(file) === 0 || isDistinctive(version) || names.occursIn(file);
  if (hasLabel(LABELS_BY_FILE, name, label)) return true;
  // https://commitizen-tools.github.io/commitizen/config/
  if (name === 'pyproject.toml' && label === 'version' && tableAbove(text, mention) === 'tool.commitizen') return true;
  // A conda recipe sets its version in Jinja.
  if (before.startsWith('{% set version ') && form === 'whole' && isDistinctive(version)) return true;
  if (!identifierWords(label).includes('version') || isProse(file)) return false;

  const owner = ownerOf(label, names);
  if (owner !== 'unnamed') return owner === 'project';
  if (isAboutFile(file) || names.is(name.replace(/\..*/, '')))
    return !DATA_FILE.test(name) || standsBesideName({ file, text }, mention, names);
  if (form === 'short') return false;
  const isConstant = label.startsWith('__') || (CONSTANT.test(before) && !DATA_FILE.test(name));
  return (isConstant && isDistinctive(version)) || standsBesideName({ file, text }, mention, names);
}

/** Whether a README or the like tells how to get this very release, as by `tool==1.2.3` or `tool-1.2.3.zip`. */
export function isInstruction({ file, text }: MentioningFile, mention: Mention, names: OwnNames): boolean {
  const { form, before, after } = mention;
  if (form !== 'whole' || !GUIDE_FILE.test(basename(file)) || isSample(file)) return false;
  if (before.endsWith('<version>')) return standsBesideName({ file, text }, mention, names);
  const requirement = /([\w.-]+)(?:==|@v?|:v?| = (?:\{ version = )?")$/;
  const archive = /^\.(?:tar|tgz|zip|jar)\b/.test(after) ? /([\w.-]+)[-_]v?$/ : undefined;
  return names.is((archive ?? requirement).exec(before.slice(-100))?.[1] ?? '');
}

/** The sets of lines that differ only in the part that they name, and whose numbers are all the version's. */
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

function isOwnGroup(file: string, group: readonly Mention[], version: string, names: OwnNames): boolean {
  const owner = ownerOf(labelOf(group[0]?.before ?? ''), names);
  return (
    owner === 'project' || (owner === 'unnamed' && (isAboutFile(file) || (group.length > 2 && isDistinctive(version))))
  );
}
