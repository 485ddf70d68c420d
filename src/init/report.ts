import { type Diagnostic, errorsIn } from '../diagnostics/diagnostic.js';
import { groupBy } from '../group-by.js';
import { fullNameKey } from '../model/identity-keys.js';
import { fullName } from '../model/people.js';
import { hyphenated } from '../model/project.js';
import { count, inWords, quote } from '../model/text.js';
import { compareAnyVersions } from '../model/versions/label.js';
import type { Facts } from './facts.js';
import { isOutdatedVersion, onlyAdds } from './narrow/changes.js';
import type { Trial } from './narrow/trial.js';
import { describeOrigins } from './origins.js';
import { type FieldSkip, type Person, type Proposal, syncedMembers } from './proposal.js';
import { contrast, describeSkips } from './wording.js';

export type ReportLine = string | readonly string[];

export interface ReportSection {
  readonly title: string;
  /** The most important line comes first. An entry with several parts may be wrapped only between them. */
  readonly lines: readonly ReportLine[];
}

interface NewInput {
  readonly name: string;
  /** The things that are lost because only the overwritten input had them. */
  readonly dropped: readonly string[];
}

/** What `init` found and decided. `trial` is the first sync from the proposal. */
export function describeProposal(facts: Facts, proposal: Proposal, trial: Trial, input: NewInput): ReportSection[] {
  const sections: ReportSection[] = [
    { title: 'Dropped', lines: input.dropped },
    { title: 'Found', lines: foundLines(facts, proposal) },
    { title: 'Guessed', lines: guessedLines(proposal) },
    { title: 'Citing', lines: facts.notes },
    { title: 'Joined', lines: proposal.people.flatMap(joinedLine) },
    { title: 'Kept', lines: keptLines(proposal) },
    { title: 'Version', lines: versionLines(facts, proposal) },
    { title: 'Sync', lines: syncLines(trial, proposal, input.name) },
  ];
  return sections.filter(({ lines }) => lines.length > 0);
}

/** The warnings that need attention now. Others are left to the sync, so that the user does not see them twice. */
export function warningsOf(facts: Facts, trial: Trial, input: string): Diagnostic[] {
  const broken = [...facts.broken, ...facts.members.flatMap((member) => member.broken)].flatMap(({ problems }) =>
    problems.slice(0, 1).map((problem) => ({
      ...problem,
      remedy: `${input} switches it off. Correct the file, then switch it on there.`,
    })),
  );
  const errors = errorsIn(trial.diagnostics);
  const shared = trial.diagnostics.filter(({ code }) => code === 'shared-orcid');
  const unsaid = [...errors, ...shared].filter(({ file }) => !broken.some((problem) => problem.file === file));
  // The input of the trial is not a file yet, so there are no lines to point to.
  const placed = unsaid.map((item) => (item.file === input ? { ...item, line: undefined, column: undefined } : item));
  return [...broken, ...facts.doubts, ...placed].map((diagnostic) => ({ ...diagnostic, severity: 'warning' }));
}

function guessedLines({ origins, project }: Proposal): string[] {
  // A date leaves the input again where the files would have to skip it.
  const guesses = origins.filter(({ field, isGuess }) => isGuess && (field !== 'date_released' || project[field]));
  return guesses.length > 0 ? [describeOrigins(guesses, 'from')] : [];
}

function foundLines({ origins: all, members }: Facts, proposal: Proposal): string[] {
  const origins = all.filter(({ isGuess }) => !isGuess);
  const synced = syncedMembers(proposal).length;
  const inheriting =
    synced > 0 ? `; ${synced === members.length ? 'all' : synced} inherit ${inWords(proposal.inherit)}` : '';
  return [
    ...(origins.length > 0 ? [describeOrigins(origins, 'in')] : []),
    ...(members.length > 0 ? [`a workspace of ${count(members.length, 'package')}${inheriting}`] : []),
  ];
}

function joinedLine({ party, mentions }: Person): string[] {
  const name = fullName(party);
  const others = mentions.filter(({ record }) => fullNameKey(record) !== fullNameKey(party));
  const spellings = [...groupBy(others, ({ spelling }) => spelling)].map(
    ([spelling, [first]]) => `${quote(spelling)} in ${first.file}`,
  );
  return spellings.length > 0 ? [`${name} is ${inWords(spellings)}`] : [];
}

/** A line for each file, and then one for each text that differs. */
function keptLines({ files, unsynced, skips, people }: Proposal): ReportLine[] {
  const byFile = groupBy(skips, ({ file }) => file);
  const personSkips = groupBy(
    people.flatMap(({ party, skips: own }) => own.map((skip) => ({ ...skip, party }))),
    ({ file }) => file,
  );
  const summaries = files.flatMap(({ file, isPart }) => {
    const names = (isAbsent: boolean, phrase: string): string => {
      const some = (personSkips.get(file) ?? []).filter(({ reason }) => (reason === 'absent') === isAbsent);
      const who = some.length > 2 ? `${some.length} people` : inWords(some.map(({ party }) => fullName(party)));
      return who && `${phrase} ${who}`;
    };
    const clauses = [
      describeSkips(byFile.get(file) ?? []),
      names(true, 'leaves out'),
      names(false, 'has its own entry for'),
    ];
    return clauses.some(Boolean) ? [{ file, isPart, text: clauses.filter(Boolean).join('; ') }] : [];
  });
  // Members often differ in the same way, and then share one line.
  const grouped = [...groupBy(summaries, ({ file, isPart, text }) => (isPart ? text : file)).values()].map(
    ([first, ...more]) =>
      `${first.file}${more.length > 0 ? `, like ${count(more.length, 'other file')},` : ''} ${first.text}`,
  );
  const whole = unsynced
    .filter(({ reason }) => reason === 'different')
    .map(({ file }) => `${file} is not synced at all`);
  return [...whole, ...grouped, ...skips.flatMap(differenceLine)];
}

function differenceLine({ file, field, change }: FieldSkip): ReportLine[] {
  if (typeof change?.from !== 'string' || typeof change.to !== 'string' || change.from === '' || change.person)
    return [];
  const [found, stated] = contrast(change.from, change.to);
  return [[`${hyphenated(field)} in ${file}: ${found},`, `not ${stated}`]];
}

function versionLines({ version }: Facts, { project, versionFrom, extra, files, skips }: Proposal): string[] {
  const { source, otherVersions, unmovedLines } = version;
  const others = otherVersions.map((other) => `${other.version} in ${other.file}`);
  const unmoved = unmovedLines.map(({ label, file, line }) => `${label} in ${file}:${line}`);
  if (!project.version) return ['none, because no file has one'];
  const places = [
    ...files.filter(({ isPart, member }) => isPart && !member).map(({ file }) => file),
    ...extra.flatMap((entry) => entry.files),
  ].filter((file) => file !== (versionFrom ?? source));
  return [
    versionFrom ? `${project.version}, which lives in ${versionFrom}` : `${project.version}, from ${source}`,
    ...tagLines(project.version, version, skips),
    ...(unmoved.length > 0 ? [`to be changed by hand at each release: ${inWords(unmoved)}`] : []),
    ...(places.length > 0 ? [`also synced in ${[...new Set(places)].join(', ')}`] : []),
    ...(others.length > 0 ? [`not synced: ${inWords(others)}`] : []),
  ];
}

/** What the user has to do because the version is not that of the last tag. */
function tagLines(version: string, { lastTag }: Facts['version'], skips: readonly FieldSkip[]): string[] {
  if (lastTag && compareAnyVersions(lastTag.version, version) > 0) {
    return [
      `the tag ${lastTag.name} is higher; if that is the current version, run \`somesy bump ${lastTag.version}\``,
    ];
  }
  const waiting = skips.filter(({ reason }) => reason === 'released').map(({ file }) => file);
  if (waiting.length === 0) return [];
  return [`not tagged yet; before you release it, remove the skip of the version in ${inWords(waiting)}`];
}

function syncLines({ files: planned, hasFailed }: Trial, { files: synced }: Proposal, input: string): string[] {
  if (hasFailed) return [];
  // An edit that keeps a new file out of a build is shown together with that file. The input has a diff only if it
  // overwrites an older one.
  const files = planned.filter(
    ({ path }) => path !== input && !synced.some(({ target }) => target.format.buildIgnore?.file === path),
  );
  const created = files.filter(({ status }) => status === 'created').map(({ path }) => path);
  const changed = files
    .filter(({ status }) => status === 'changed')
    .map(({ path, changes }) => {
      const outdated = changes.find(isOutdatedVersion);
      const added = new Set(changes.filter((change) => onlyAdds(change)).map(({ field }) => field));
      const clauses = [outdated && `update version ${outdated.from}`, added.size > 0 && `add ${inWords([...added])}`];
      return `will ${clauses.filter(Boolean).join(' and ') || 'update an entry'} in ${path}`;
    });
  const creates = created.length > 0 ? `create ${inWords(created)}` : '';
  if (changed.length > 0) return [...changed, ...(creates ? [`will ${creates}`] : [])];
  return [creates ? `will ${creates}, and change no other file` : 'will change no file'];
}
