// Finds and reads the version when the input does not state it, but names a file that has it.

import { dirname, join } from 'node:path';
import { type Diagnostic, Failure, fail, hasErrors, type Place } from '../diagnostics/diagnostic.js';
import type { Edit } from '../documents/document.js';
import { syntaxOfRanges } from '../documents/pattern/syntax.js';
import { printTomlValue } from '../documents/toml/print.js';
import { textAt, textsAt, type Value } from '../documents/value.js';
import { wantedData } from '../drafts/claims.js';
import type { Draft } from '../drafts/draft.js';
import { openOverlay } from '../drafts/overlay.js';
import { kindOf, nameOf, openIfPresent, openText, peekText, type Store } from '../drafts/store.js';
import { targetByName } from '../ecosystems/all.js';
import { pathFrom } from '../files/paths.js';
import { VERSION_PARTS } from '../model/pattern.js';
import { quote } from '../model/text.js';
import { sameVersion } from '../model/versions/label.js';
import { withoutV } from '../model/versions/parts.js';
import type { FileRows, Target, VersionPointer } from '../rows/target.js';
import { version } from '../rows/version.js';
import { type View, withView } from '../rows/view.js';
import { openExtras } from './extra.js';
import { placeIn } from './places.js';
import { pointerOf } from './pointer.js';
import type { Input } from './read.js';
import { pathsOf } from './settings.js';

/** The places in one file that hold the version. */
export type VersionSource = readonly FileRows[];

export function pointedSource(store: Store, { file, scheme, find, suffix = '' }: VersionPointer): VersionSource {
  if (kindOf(store, file) !== 'file') return [];
  const draft = openOverlay(openText(store, file), 'pointer', syntaxOfRanges(find));
  const whole: View = {
    decode: (data: Value): Value => textsAt(data).map((found) => found + suffix),
    encode(edit: Edit): Edit[] {
      const wanted = textAt(edit.value) ?? '';
      return [{ ...edit, value: wanted.slice(0, wanted.length - suffix.length) }];
    },
  };
  return [{ draft, rows: textsAt(draft.document.data).map((_, index) => withView(whole, version([index], scheme))) }];
}

export function targetSource(target: Target, draft: Draft): VersionSource {
  return versionRows([{ draft, rows: target.format.rows(draft.document.data, {}) }]);
}

function versionRows(files: readonly FileRows[]): VersionSource {
  return files.map(({ draft, rows }) => ({ draft, rows: rows.filter(({ field }) => field === 'version') }));
}

/** The different versions in a source, as this run's edits would leave it. */
export function versionsIn(source: VersionSource, dataOf: (draft: Draft) => Value = wantedData): string[] {
  const cells = source.flatMap(({ draft, rows }) => rows.map((row) => ({ row, data: dataOf(draft) })));
  const whole = cells.flatMap(({ row, data }) => row.read(data).version ?? []).map(withoutV);
  if (whole.length > 0) {
    return whole.filter((found, index) => whole.findIndex((other) => sameVersion(found, other)) === index);
  }
  const [majors = [], minors = [], patches = []] = VERSION_PARTS.map((part) => [
    ...new Set(
      cells.flatMap(({ row: { versionPart: at }, data }) => (at?.part === part && textAt(data, at.path)) || []),
    ),
  ]);
  const numbers = majors.flatMap((major) => minors.map((minor) => `${major}.${minor}`));
  return patches.length > 0 ? numbers.flatMap((start) => patches.map((patch) => `${start}.${patch}`)) : numbers;
}

/** Reads the version of a source. It fails if the source has two different ones. */
export function readVersion(source: VersionSource): string {
  const [first = '', second] = versionsIn(source);
  if (second === undefined) return first;
  const message = `The project's version is read from here, but the file has both ${quote(first)} and ${quote(second)}.`;
  const remedy = 'Make them agree, or make the pattern match only one of them.';
  return fail('conflicting-values', message, remedy, { file: source[0]?.draft.name });
}

/** Opens the file that `version_from` names. It tries each way in which that file could hold a version. */
export function namedSource(store: Store, targets: readonly Target[], input: Input, name: string): VersionSource {
  const folder = dirname(input.draft.path);
  const path = pathFrom(folder, name);
  const place = (): Place => placeIn(input, ['config', 'version_from']);
  if (kindOf(store, path) !== 'file') {
    fail('invalid-value', `${nameOf(store, path)} does not exist.`, 'Correct `version_from`.', place());
  }
  const filesOf = (target: Target): string[] => pathsOf(store, target, folder, input, undefined).map((one) => one.path);
  const opened = ({ format, recognises }: Target, file: string): Draft[] =>
    [openIfPresent(store, file, format.syntax, recognises) ?? []].flat();
  const asTarget = (target: Target | undefined): VersionSource =>
    target ? opened(target, path).flatMap((draft) => targetSource(target, draft)) : [];
  const asExtra = (): VersionSource => {
    const diagnostics: Diagnostic[] = [];
    const files = openExtras({ store, targets, folder, input, project: {}, diagnostics, only: path });
    if (hasErrors(diagnostics)) throw new Failure(diagnostics);
    return versionRows(files.filter(({ draft }) => draft.realPath === openText(store, path).realPath));
  };
  const candidatesOf = (target: Target): string[] => [
    ...filesOf(target),
    ...(target.likelyFiles ?? []).map((file) => join(folder, file)),
  ];
  const asPointed = (target: Target): VersionSource => {
    // The file of a target that cannot point anywhere is not opened, so a broken one does not stop the run.
    if (!target.format.versionPointer) return [];
    const pointer = candidatesOf(target)
      .flatMap((file) => opened(target, file))
      .map((draft) => pointerOf(store, target, draft))
      .find((found) => found?.file === path);
    return pointer ? pointedSource(store, pointer) : [];
  };

  const isSynced = (target: Target): boolean =>
    filesOf(target).includes(path) && !input.config.skip?.[target.id]?.includes('version');
  const readings = [
    (): VersionSource => asTarget(targets.find(isSynced)),
    ...targets.filter(({ kind }) => kind === 'manifest').map((target) => (): VersionSource => asPointed(target)),
    asExtra,
    (): VersionSource => asTarget(targetByName(targets, path)),
  ];
  for (const reading of readings) {
    const source = reading();
    if (versionsIn(source).length > 0) return source;
  }
  const remedy = /^\s*v?\d\S*\s*$/.test(peekText(store, path) ?? '')
    ? `Add \`{ file = ${printTomlValue(name)}, pattern = "{version}" }\` to \`extra\`.`
    : 'Name a target that has a version or the file that a manifest points to, or add an `extra` entry for it.';
  return fail('missing-value', `${nameOf(store, path)} gives no version.`, remedy, place());
}
