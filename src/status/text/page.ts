import { hasErrors } from '../../diagnostics/diagnostic.js';
import { groupBy } from '../../group-by.js';
import { count } from '../../model/text.js';
import { sameVersion } from '../../model/versions/label.js';
import { type FileStatus, type PackageStatus, STATES, type Status, type VersionPlace } from '../types.js';
import { differenceLines } from './differences.js';
import { columnFor, cut, firstFew, inColumn, type Style, WIDTH, widthOf } from './layout.js';
import { countLines, kindsOf, legendLine, signOf, tableLines } from './table.js';

/** Up to this many packages below the root each get a table. */
const FEW_PACKAGES = 2;
const MOST_LINES = 10;

/** Lays out the status for a person to read, in 80 columns. Its texts must have no control characters. */
export function statusLines(status: Status, style: Style): string[] {
  const [root, ...members] = status.packages.filter(({ files }, index) => index === 0 || files.length > 0);
  const files = status.packages.flatMap((owner) => owner.files);
  if (!root || files.length + status.unsynced.length === 0) {
    const withoutInput = 'There is no metadata file here. `somesy init` starts a somesy.toml.';
    return obstacleLines(status) ?? [root?.input ? 'There is no file to sync.' : withoutInput];
  }
  const hasTables = members.length <= FEW_PACKAGES || (style.showsAll && members.length <= MOST_LINES);
  const tabled = hasTables ? [root, ...members] : [root];
  const isCurrent = ({ version }: VersionPlace): boolean => sameVersion(version, root.version ?? '');
  const [current, stale] = [status.unsynced.filter(isCurrent), status.unsynced.filter((place) => !isCurrent(place))];
  const cells = tabled.flatMap((owner) => owner.files.flatMap(({ exists, fields }) => (exists ? fields : [])));
  const sections = [
    ...tabled.flatMap((owner) => packageSections(owner, status, style)),
    [legendLine(cells, style)],
    ...(hasTables ? [] : membersSections(members, style)),
    differenceLines(status.packages, style),
    editLines(status, style),
    placeLines('Another version is here', stale, root, style),
    placeLines('The version is also here', current, root, style),
    unlistedLines(status, root, style),
    obstacleLines(status) ?? summaryLines(root, files, stale, status),
  ];
  return sections
    .filter((lines) => lines.some(Boolean))
    .flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}

function packageSections(
  { folder, name, version, input, files }: PackageStatus,
  { brokenInput }: Status,
  style: Style,
): string[][] {
  const { paint } = style;
  const title = cut([name ?? (folder === '.' ? 'This folder' : folder), version].filter(Boolean).join(' '), WIDTH / 2);
  const without = brokenInput ? `compared without ${brokenInput}` : 'no somesy.toml yet';
  const where = folder === '.' ? without : `in ${folder}`;
  const about = input ? `from ${input}` : where;
  const isColumn = ({ target, exists, fields }: FileStatus): boolean =>
    target !== undefined && exists && fields.length > 0;
  const others = files
    .filter((file) => !isColumn(file) && file.fields.length > 0)
    .map((file) => {
      const state = file.exists
        ? (STATES.toReversed().find((one) => file.fields.some((cell) => cell.state === one)) ?? 'in-sync')
        : 'absent';
      return { ...file, state };
    });
  const column = columnFor(others.map(({ path }) => path));
  const urgentFirst = others.toSorted((a, b) => Number(a.state === 'in-sync') - Number(b.state === 'in-sync'));
  const otherLines = firstFew(urgentFirst, MOST_LINES, style, ({ path, exists, fields, state }) => {
    const what = exists ? fields.map(({ field }) => field).join(', ') : 'a sync creates it';
    return [`${signOf(state, style)} ${inColumn(path, column)}  ${paint.dim(cut(what, WIDTH - column - 4))}`];
  });
  return [
    [`${paint.bold(title)}  ${paint.dim(cut(about, WIDTH - widthOf(title) - 2))}`],
    tableLines(files.filter(isColumn), style),
    otherLines,
  ];
}

function membersSections(members: readonly PackageStatus[], style: Style): string[][] {
  const { paint } = style;
  const files = members.flatMap((member) => member.files);
  const title = count(members.length, 'package');
  const stated = members.flatMap(({ version }) => version ?? []);
  const byVersion = [...groupBy(stated, String)].sort((a, b) => b[1].length - a[1].length);
  // A single inherited version is not listed. It is in the heading already, and the files may have another.
  const showsVersions = byVersion.length > (members.some(({ input }) => input) ? 1 : 0);
  const versions = byVersion.map(([version, same]) => `${version} (${same.length})`).join(', ');
  return [
    [
      `${paint.bold(title)}  ${paint.dim(cut(kindsOf(files), WIDTH - title.length - 2))}`,
      ...(showsVersions ? [cut(`${count(byVersion.length, 'version')}: ${versions}`, WIDTH)] : []),
    ],
    countLines(files, style),
  ];
}

function editLines({ edits = [] }: Status, style: Style): string[] {
  if (edits.length === 0) return [];
  return [
    style.paint.bold('At the next sync'),
    ...firstFew(edits, MOST_LINES, style, (edit) => [`  ${cut(edit, WIDTH - 2)}`]),
  ];
}

function placeLines(heading: string, places: readonly VersionPlace[], root: PackageStatus, style: Style): string[] {
  if (places.length === 0) return [];
  const nameOf = ({ file, line }: VersionPlace): string => (line ? `${file}:${line}` : file);
  const column = columnFor(places.map(nameOf));
  const room = WIDTH - column - 4;
  const excerpt = ({ text, version }: VersionPlace): string => {
    const end = text.indexOf(version) + version.length + 1;
    return widthOf(text.slice(0, end)) < room ? cut(text || version, room) : cut(text.slice(0, end), room, 'end');
  };
  return [
    style.paint.bold(root.input ? `${heading}, and not synced` : heading),
    ...firstFew(places, MOST_LINES, style, (place) => [`  ${inColumn(nameOf(place), column)}  ${excerpt(place)}`]),
  ];
}

function unlistedLines({ unlisted = [] }: Status, { input = 'the input' }: PackageStatus, style: Style): string[] {
  if (unlisted.length === 0) return [];
  const column = columnFor(unlisted.map(({ file }) => file));
  return [
    style.paint.bold(`Named here, and not in ${input}`),
    ...firstFew(unlisted, MOST_LINES, style, ({ name, file }) => [
      `  ${inColumn(file, column)}  ${cut(name, WIDTH - column - 4)}`,
    ]),
    style.paint.dim('  `somesy people add NAME` adds someone.'),
  ];
}

/** Replaces the summary if errors or an unfinished run make the status incomplete. */
function obstacleLines({ diagnostics, brokenInput }: Status): string[] | undefined {
  if (brokenInput) return [`${brokenInput} has errors. Correct them first.`];
  if (diagnostics.some(({ code }) => code === 'conflicting-edits')) return ['Choose between the edits above first.'];
  if (hasErrors(diagnostics)) return ['Some files could not be compared. Correct the errors above first.'];
  const isUnfinished = diagnostics.some(({ code }) => code === 'interrupted-run');
  return isUnfinished ? ['An earlier run is unfinished. Run `somesy sync`.'] : undefined;
}

function summaryLines(
  { input }: PackageStatus,
  files: readonly FileStatus[],
  stale: readonly VersionPlace[],
  { unsynced, edits = [] }: Status,
): string[] {
  const having = (...states: string[]): string[] =>
    files.filter(({ fields }) => fields.some(({ state }) => states.includes(state))).map(({ path }) => path);
  if (!input) {
    const staleFiles = stale.map(({ file }) => file);
    const all = count(new Set([...files.map(({ path }) => path), ...staleFiles]).size, 'file');
    const differing = new Set([...having('different'), ...staleFiles]).size;
    const verdict = differing > 0 ? `Differences in ${differing} of ${all}.` : `No differences in ${all}.`;
    return [`${verdict} \`somesy init\` sets up a sync.`];
  }
  const all = count(files.length, 'file');
  const behind = having('different', 'absent').length;
  const problem = behind > 0 ? `${behind} of ${all} out of sync.` : `${input} is behind the files.`;
  return [
    behind + edits.length > 0 ? `${problem} \`somesy check\` shows what a sync would change.` : `${all} in sync.`,
    ...(unsynced.length > 0 ? [`To sync such a line, add its file to \`extra\` or \`<id>_file\` in ${input}.`] : []),
  ];
}
