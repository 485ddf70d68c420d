import { posix } from 'node:path';
import { printKey, USUAL_STYLE } from '../../documents/toml/print.js';
import { oneOrList } from '../../documents/value.js';
import { groupBy } from '../../group-by.js';
import { hyphenated } from '../../model/project.js';
import { inWords } from '../../model/text.js';
import type { Target } from '../../rows/target.js';
import { type FieldSkip, isToCreate, type Proposal, syncedMembers } from '../proposal.js';
import { describeSkips } from '../wording.js';
import { comment, pair, paragraphs, plainString } from './toml.js';

/** How the input names files. */
export interface Naming {
  readonly targets: readonly Target[];
  /** Whether the input will be in another folder than the files of the project. */
  readonly isElsewhere: boolean;
  /** Only git can tell which of two edits is newer. */
  readonly isInGit: boolean;
  /** Converts a path relative to the working folder into one relative to the input. */
  pathTo(file: string): string;
  /** The name of a file in a `skip`: the id of its target if that has no other file, and otherwise its path. */
  keyOf(file: string): string;
}

/** The text that follows `[config]`. */
export function renderConfig(proposal: Proposal, naming: Naming): string {
  return paragraphs([
    naming.isInGit ? twoWayLines() : [],
    orderLines(proposal),
    versionLines(proposal, naming),
    naming.targets.flatMap((target) => fileLines(proposal, target, naming)),
    workspaceLines(proposal, naming),
    skipLines(proposal, naming),
    ...proposal.extra.map(({ files, patterns, scheme }, index) => [
      ...(index === 0 ? comment('Other places that hold the version.') : []),
      '[[config.extra]]',
      ...pair('file', oneOrList(files.map(naming.pathTo))),
      ...pair('pattern', oneOrList(patterns.map(plainString))),
      ...pair('scheme', scheme),
    ]),
  ]);
}

function twoWayLines(): string[] {
  const why = 'An edit in any synced file reaches this one and the others. The newer edit wins.';
  return [...comment(why), ...pair('two_way', true)];
}

function orderLines({ peopleOrder, ignoresOrder }: Proposal): string[] {
  if (peopleOrder === 'input')
    return [...comment('List people everywhere in the order above.'), ...pair('people_order', 'input')];
  return [
    ...comment('The files list people in different orders, and keep them. "input" gives them the order above.'),
    ...pair('people_order', 'keep'),
    ...pair('ignore', ignoresOrder ? ['people-order'] : undefined),
  ];
}

function versionLines({ versionFrom, citationVersion }: Proposal, { pathTo }: Naming): string[] {
  return [
    ...pair('version_from', versionFrom && pathTo(versionFrom), 'the version lives here'),
    ...pair('citation_version', citationVersion, 'cite no development version'),
  ];
}

function fileLines(proposal: Proposal, target: Target, { isElsewhere, pathTo }: Naming): string[] {
  const { files, unsynced } = proposal;
  const isOwn = (found: { target: Target; member?: string }): boolean => found.target === target && !found.member;
  const paths = files.filter(isOwn).map(({ file }) => file);
  const off = unsynced.filter(isOwn);
  const why = off.map(({ file, reason }) => `${file} ${reason === 'broken' ? 'cannot be read' : 'would be changed'}`);
  if (target.file && paths.length === 0 && off.length > 0) return pair(`no_sync_${target.id}`, true, inWords(why));

  const all = target.file && isToCreate(proposal, target) ? [target.file, ...paths] : paths;
  const isUsual = !isElsewhere && all.join() === target.file;
  if (all.length === 0) return why.flatMap((reason) => comment(`${reason}, so it is not synced.`));
  return isUsual ? [] : pair(`${target.id}_file`, oneOrList(all.map(pathTo)), inWords(why));
}

function workspaceLines(proposal: Proposal, { isElsewhere, pathTo }: Naming): string[] {
  const { members, inherit, unsynced } = proposal;
  if (members.length === 0) return [];
  const synced = new Set(syncedMembers(proposal));
  if (synced.size === 0) {
    const hint =
      'The members of the workspace have values of their own, or get them from their build. To hand values down:';
    return [...comment(hint), '# packages = "auto"', '# inherit = ["license", "people"]'];
  }
  const others = members.filter((member) => !synced.has(member));
  const exclusions = asPatterns(others, synced).map((pattern) => `!${pattern}`);
  const packages = isElsewhere || synced.size <= exclusions.length ? [...synced].map(pathTo) : ['auto', ...exclusions];
  const broken = unsynced.filter(({ member, reason }) => member && reason === 'broken').map(({ file }) => file);
  return [
    ...comment(
      `The members of the workspace${others.length > 0 ? ' that share values with it' : ''}, and what they take from here.`,
    ),
    ...broken.flatMap((file) => comment(`${file} cannot be read, so its package is left out.`)),
    ...pair('packages', packages.join() === 'auto' ? 'auto' : packages),
    ...pair('inherit', inherit),
  ];
}

/** Writes several folders with the same parent as a glob, unless that would also match one of `spared`. */
function asPatterns(folders: readonly string[], spared: ReadonlySet<string>): string[] {
  const mixed = new Set([...spared].map((folder) => posix.dirname(folder)));
  return [...groupBy(folders, (folder) => posix.dirname(folder))].flatMap(([parent, own]) =>
    own.length > 1 && parent !== '.' && !mixed.has(parent) ? [`${parent}/*`] : own,
  );
}

/** A field that all files of a target skip is written once, under the id of the target. */
function skipLines(proposal: Proposal, { pathTo }: Naming): string[] {
  const { files, skips } = proposal;
  const byFile = groupBy(skips, ({ file }) => file);
  const lines = [...groupBy(files, ({ target }) => target)].flatMap(([target, own]) => {
    const all = own.flatMap(({ file }) => byFile.get(file) ?? []);
    const byField = groupBy(all, ({ field }) => field);
    const isCommon = ({ field }: FieldSkip): boolean =>
      byField.get(field)?.length === own.length && !isToCreate(proposal, target);
    const rareIn = (file: string): FieldSkip[] => (byFile.get(file) ?? []).filter((skip) => !isCommon(skip));
    const subject = own.length === 1 ? own[0].file : `Each ${target.file ?? target.title}`;
    return [
      ...skipLine(target.id, all.filter(isCommon), subject),
      ...own.flatMap(({ file }) => skipLine(pathTo(file), rareIn(file), 'It')),
    ];
  });
  return lines.length > 0
    ? [...comment('These files keep their own values. To sync a field, remove it here.'), ...lines]
    : [];
}

function skipLine(key: string, skips: readonly FieldSkip[], subject: string): string[] {
  if (skips.length === 0) return [];
  const fields = [...new Set(skips.map(({ field }) => hyphenated(field)))];
  return [...comment(`${subject} ${describeSkips(skips)}.`), ...pair(printKey(['skip', key], USUAL_STYLE), fields)];
}
