import { posix } from 'node:path';
import { groupBy } from '../../group-by.js';
import { fullName } from '../../model/people.js';
import { partiesOf } from '../../model/project.js';
import { count } from '../../model/text.js';
import type { Change, PlannedFile } from '../../sync/changes.js';
import type { SyncPlan } from '../../sync/plan.js';
import { LEVEL } from './level.js';
import { type Colors, printable } from './style.js';
import { describeChange } from './values.js';

/** If no more than this many files change, each gets its own lines. */
const FEW_FILES = 40;
const FEW_CHANGES = 100;

function distinct(names: readonly string[]): string {
  return printable([...new Set(names)].join(', '));
}

function fieldsOf({ status, changes }: PlannedFile): string {
  return status === 'changed' && changes.length > 0 ? `: ${distinct(changes.map(({ field }) => field))}` : '';
}

/**
 * If many files change, those that change in the same way share one line, such as the package.json of every package.
 */
function groupAlike(
  changed: readonly PlannedFile[],
  level: number,
  describe: (file: PlannedFile) => string = fieldsOf,
): [PlannedFile, ...PlannedFile[]][] {
  const isMany = changed.length > FEW_FILES && level < LEVEL.info;
  const keyOf = (file: PlannedFile): string =>
    isMany ? `${file.status} ${posix.basename(file.path)} ${describe(file)}` : file.path;
  return [...groupBy(changed, keyOf).values()];
}

function nameOf(files: readonly [PlannedFile, ...PlannedFile[]]): string {
  const [{ path }] = files;
  return printable(files.length === 1 ? path : `${posix.basename(path)} in ${files.length} packages`);
}

/** An organisation is called one, even in a new file, since `name = "Bob Roe"` makes one where a person was meant. */
function peopleLines(files: readonly PlannedFile[], organisations: ReadonlySet<string>, colors: Colors): string[] {
  const isOrganisation = ({ person = '' }: Change): boolean => organisations.has(person);
  const named = (change: Change): string => `${change.person}${isOrganisation(change) ? ' (organisation)' : ''}`;
  const changes = files.flatMap((file) =>
    file.status === 'changed' ? file.changes : file.changes.filter(isOrganisation),
  );
  const line = (label: string, isMeant: (change: Change) => boolean): string[] => {
    const meant = changes.filter((change) => change.person && isMeant(change));
    return [...groupBy(meant, ({ field }) => field)].map(
      ([field, group]) => `  ${label} ${field}: ${distinct(group.map(named))}`,
    );
  };
  return [
    ...line(colors.green('added to'), ({ from }) => from === null),
    ...line(colors.red('removed from'), ({ to }) => to === null),
  ];
}

function isInSync({ status, skipped }: PlannedFile): boolean {
  return status === 'unchanged' && !skipped;
}

/** The files that a `skip` keeps from getting a new value. */
function skippedLines(files: readonly PlannedFile[], colors: Colors, level: number): string[] {
  const held = files.filter(({ skipped }) => skipped);
  const fieldsIn = ({ skipped = [] }: PlannedFile): string => distinct(skipped);
  return groupAlike(held, level, fieldsIn).map(
    (group) => `${colors.yellow('skipped')} ${nameOf(group)}: ${fieldsIn(group[0])}`,
  );
}

function unchangedLines(files: readonly PlannedFile[], colors: Colors, level: number): string[] {
  return level < LEVEL.info ? [] : files.filter(isInSync).map(({ path }) => colors.dim(`in sync ${printable(path)}`));
}

export function inSyncLine(files: readonly PlannedFile[]): string {
  return files.length === 0 ? 'There is no file to sync.' : `${count(files.length, 'file')} in sync.`;
}

/** The lines that say what a sync has done. The last one sums them up. */
export function writtenLines({ files, packages = [] }: SyncPlan, colors: Colors, level: number): string[] {
  const changed = files.filter(({ status }) => status !== 'unchanged');
  const parties = changed.length > 0 ? packages.flatMap(({ project }) => partiesOf(project)) : [];
  const organisations = new Set(parties.filter(({ kind }) => kind === 'entity').map(fullName));
  const body = groupAlike(changed, level).flatMap((group) => {
    const [file] = group;
    const head = `${file.status === 'created' ? colors.green('created') : colors.cyan('updated')} ${nameOf(group)}${fieldsOf(file)}`;
    const values =
      level >= LEVEL.verbose ? file.changes.map((change) => colors.dim(`  ${describeChange(change)}`)) : [];
    return [head, ...peopleLines(group, organisations, colors), ...values];
  });
  const rest = files.filter(isInSync).length;
  const held = files.length - changed.length - rest;
  const summary = [
    `${count(changed.length, 'file')} written`,
    ...(held > 0 ? [`${held} held back by \`skip\``] : []),
    ...(rest > 0 ? [`${rest} already in sync`] : []),
  ];
  return [
    ...unchangedLines(files, colors, level),
    ...body,
    ...skippedLines(files, colors, level),
    changed.length > 0 ? `${summary.join(', ')}.` : inSyncLine(files),
  ];
}

/** The lines that say what a sync would do. */
export function driftLines(files: readonly PlannedFile[], colors: Colors, level: number): string[] {
  const changed = files.filter(({ status }) => status !== 'unchanged');
  const all = changed.flatMap(({ path, status, changes }) => {
    const at = (line: number | undefined): string =>
      colors.bold(printable(line === undefined ? path : `${path}:${line}`));
    return status === 'created'
      ? [`${at(undefined)}: the file is missing, and a sync creates it`]
      : changes.map((change) => `${at(change.line)}: ${describeChange(change)}`);
  });
  const isCut = all.length > FEW_CHANGES && level < LEVEL.info;
  const overview = (): string[] => [
    colors.dim(`... and ${all.length - FEW_FILES} more; -v shows them all. In all:`),
    ...groupAlike(changed, level).map((group) => `  ${nameOf(group)}${fieldsOf(group[0])}`),
  ];

  return [...unchangedLines(files, colors, level), ...(isCut ? [...all.slice(0, FEW_FILES), ...overview()] : all)];
}
