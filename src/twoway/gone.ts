// The input names a file or a line that is not there. Either the input is newer and has a mistake, or asks for a file
// that a sync creates. Or else the file has gone since. This tells the two apart, and finds where it has gone to.

import { basename, extname, join } from 'node:path';
import { distance } from 'fastest-levenshtein';
import { peekText, type Store } from '../drafts/store.js';
import { filesChangedSince, revisionsOf } from '../files/history.js';
import type { Package } from '../input/package.js';
import { findValues, type Pattern, parsePattern } from '../model/pattern.js';
import { compareAnyVersions } from '../model/versions/label.js';
import type { Run } from '../sync/run.js';
import { loadSnapshots, rememberedFiles } from './memory.js';
import { type Files, freshStore } from './pending.js';
import { packagesDescribedBy } from './rollback.js';

/** Something that the input of `owner` names, but that is no longer there. */
export interface Missing {
  readonly owner: Package;
  /** The files that it may have been in. */
  readonly paths: readonly string[];
  wasAskedFor(then: Package, store: Store): boolean;
  wasThere(then: Package, store: Store): boolean;
}

/** The last time that something was both asked for and there. */
export interface Sighting {
  readonly owner: Package;
  readonly store: Store;
  readonly commit: string;
}

/** Finds when each item was last seen. An item is left out if the input only began to name it after it was gone. */
export function lastSightings<Item extends Missing>(
  run: Run,
  items: readonly Item[],
  head: string,
): Map<Item, Sighting> {
  const sightings = new Map<Item, Sighting>();
  if (items.length === 0) return sightings;
  const inputs = [run.file, ...items.flatMap(({ owner }) => owner.input ?? [])];
  const paths = [...new Set([...inputs.map(({ draft }) => draft.realPath), ...items.flatMap((item) => item.paths)])];
  let open = items;
  const look = (files: Files, commit: string, counts: (item: Item) => boolean): void => {
    const owners = packagesDescribedBy(run, files);
    const store = freshStore(run.store, files);
    open = open.filter((item) => {
      const then = owners?.get(item.owner.folder);
      if (!then || !item.wasAskedFor(then, store)) return false;
      if (counts(item) && item.wasThere(then, store)) sightings.set(item, { owner: then, store, commit });
      return !sightings.has(item);
    });
  };

  // The last run may have been on another branch. Its files count only while the input is the same.
  const [last] = loadSnapshots(run.store.root);
  const isOfSameInput = ({ owner: { input } }: Item): boolean =>
    last?.[input?.draft.realPath ?? '']?.text === Buffer.from(input?.draft.bytes ?? []).toString('latin1');
  // `init` asks for files that do not exist yet, whatever an earlier input has had.
  open = open.filter(
    (item) => !isOfSameInput(item) || item.paths.length === 0 || item.paths.some((path) => last?.[path]),
  );
  if (last) look(rememberedFiles(last), head, isOfSameInput);
  for (const { files, commit } of open.length > 0 ? revisionsOf(run.store.root, head, paths) : []) {
    look(files, commit, () => true);
    if (open.length === 0) break;
  }
  return sightings;
}

/** A project may have thousands of new files, such as data that git does not ignore. */
const MOST_CANDIDATES = 300;

/** The files of the same kind as `path` that are new since a sighting, or also those that have changed. */
function candidatesFor(store: Store, path: string, { commit }: Sighting, withChanged: boolean): string[] {
  const { added, changed } = filesChangedSince(store.root, commit);
  const alike = [...added, ...(withChanged ? changed : [])].filter((name) => extname(name) === extname(path));
  const isNamesake = (name: string): number => Number(basename(name) === basename(path));
  const sorted = alike.sort((a, b) => isNamesake(b) - isNamesake(a)).slice(0, MOST_CANDIDATES);
  return sorted.map((name) => join(store.root, name)).filter((other) => other !== path);
}

function linesOf(text = ''): string[] {
  return text.split('\n').flatMap((line) => line.trim() || []);
}

/** The new file that shares more than half of its lines with the old one. Numbers are left out of the comparison. */
export function movedFile(store: Store, path: string, sighting: Sighting): string | undefined {
  const shapesOf = (text: string | undefined): Set<string> => new Set(linesOf(text?.replace(/\d+/g, '0')));
  const old = shapesOf(peekText(sighting.store, path));
  const scores = candidatesFor(store, path, sighting, false).map((other) => {
    const lines = shapesOf(peekText(store, other));
    const shared = [...lines].filter((line) => old.has(line)).length;
    return { other, score: shared / Math.max(old.size, lines.size, 1) };
  });
  return scores.filter(({ score }) => score > 0.5).sort((a, b) => b.score - a.score)[0]?.other;
}

function valuesIn(pattern: Pattern, text = ''): string[] {
  return findValues(pattern, text).map(({ start, end }) => text.slice(start, end));
}

/** The one other file that now has the line which a pattern found in `path`, with the same value or a later version. */
export function movedLine(store: Store, path: string, pattern: Pattern, sighting: Sighting): string | undefined {
  const [old] = valuesIn(pattern, peekText(sighting.store, path));
  const fits = (value: string): boolean => old !== undefined && (value === old || compareAnyVersions(value, old) > 0);
  const [only, second] = candidatesFor(store, path, sighting, true).filter((other) => {
    const [value] = valuesIn(pattern, peekText(store, other));
    return value !== undefined && fits(value);
  });
  return second === undefined ? only : undefined;
}

const VERSION = /\d+(?:\.\d+)+(?:[-+.]?(?:a|b|rc|alpha|beta|dev|post)[.-]?\d*)*/g;

/** A pattern for the new line of a file that has taken the place of the one which `pattern` found there. */
export function rewordedPattern(text: string, oldText: string, pattern: Pattern): string | undefined {
  const [placeholder, second] = pattern.placeholders;
  const [match] = findValues(pattern, oldText);
  if (!match || second !== undefined) return undefined;
  const old = oldText.slice(match.start, match.end);
  const oldLines = new Set(linesOf(oldText));
  const oldLine =
    oldText
      .slice(oldText.lastIndexOf('\n', match.start) + 1)
      .split('\n', 1)[0]
      ?.trim() ?? '';

  const candidates = linesOf(text)
    .filter((line) => !oldLines.has(line) && line.length < 1000)
    .flatMap((line) => {
      const versions = placeholder === 'version' ? (line.match(VERSION) ?? []) : [];
      const value = line.includes(old) ? old : versions.find((other) => compareAnyVersions(other, old) > 0);
      if (!value) return [];
      const change = distance(line.replace(value, old), oldLine) / Math.max(line.length, oldLine.length);
      // The same version is evidence in itself, and any other value needs a line that is much the same.
      return change < (value === old && versions.length > 0 ? 0.75 : 0.4) ? { line, value, change } : [];
    });
  const [best] = candidates.sort((a, b) => a.change - b.change);
  if (!best) return undefined;

  // Other numbers in the line may change for reasons of their own, so the pattern starts behind the last of them.
  const at = best.line.lastIndexOf(best.value);
  const before =
    best.line
      .slice(0, at)
      .split(/\d+\.\d+|\d{4}/)
      .at(-1)
      ?.trimStart() ?? '';
  const after = /^(?:<\/[\w.:-]+>|[-._+]\w+|["'`)\]}/<])?/.exec(best.line.slice(at + best.value.length))?.[0];
  const source = `${before}{${placeholder}}${after}`;
  const parsed = /[a-z]{3}/i.test(before) ? parsePattern(source) : undefined;
  const values = parsed ? valuesIn(parsed, text) : [];
  return values.length > 0 && values.every((value) => value === best.value) ? source : undefined;
}
