// An entry of `extra` follows a file that has moved, a line that has moved to another file, and a line that is reworded.

import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isList, listAt, type Table, tableAt, textsAt, type Value } from '../documents/value.js';
import { kindOf, nameOf, peekText, type Store } from '../drafts/store.js';
import { claimInInput, statedAt } from '../edit/claim.js';
import { isGlob } from '../files/glob.js';
import { pathFrom, relativePath } from '../files/paths.js';
import { groupBy } from '../group-by.js';
import type { Extra } from '../input/config-schema.js';
import { openExtras } from '../input/extra.js';
import type { Package } from '../input/package.js';
import { parsePattern } from '../model/pattern.js';
import { underscored } from '../model/project.js';
import { quote } from '../model/text.js';
import { lastSightings, type Missing, movedFile, movedLine, rewordedPattern, type Sighting } from './gone.js';
import { freshStore } from './pending.js';
import type { RelocationStep, TwoWayPackage } from './relocate.js';

/** An entry of `extra` that no longer finds all that it names. */
interface BrokenEntry extends Missing {
  readonly owner: TwoWayPackage;
  readonly entry: Extra;
}

export function followExtras(step: RelocationStep): void {
  const { run, owners, head } = step;
  const isLost = ({ input, folder }: Package, entry: Extra, store: Store): boolean => {
    const diagnostics: Diagnostic[] = [];
    const alone = input && { ...input, config: { extra: [entry] } };
    const blockText = (): string => '';
    if (alone) openExtras({ store, targets: run.targets, folder, input: alone, project: {}, diagnostics, blockText });
    return diagnostics.some(({ code }) => code === 'extra-not-found');
  };
  const scratch = freshStore(run.store);
  const broken = owners.flatMap((owner) =>
    (owner.config.extra ?? [])
      .filter((entry) => isLost(owner, entry, scratch))
      .map(
        (entry): BrokenEntry => ({
          owner,
          entry,
          paths: entry.file.filter((name) => !isGlob(name)).map((name) => pathFrom(owner.folder, name)),
          wasAskedFor: (then: Package): boolean =>
            JSON.stringify(then.config.extra ?? []).includes(JSON.stringify(entry)),
          // What a glob matched at that time is not known. An entry that has been there for a while has worked.
          wasThere: (then: Package, store: Store): boolean => entry.file.some(isGlob) || !isLost(then, entry, store),
        }),
      ),
  );

  for (const [owner, seen] of groupBy(lastSightings(run, broken, head), ([item]) => item.owner)) {
    const sightings = new Map(seen.map(([{ entry }, sighting]) => [entry, sighting]));
    const tables = listAt(statedAt(owner.input, ['config', 'extra']));
    const entries = (owner.config.extra ?? []).flatMap((entry, origin) => {
      const [table, sighting] = [tableAt(tables[origin]), sightings.get(entry)];
      const finds = (part: Partial<Extra>): boolean => !isLost(owner, { ...entry, ...part }, scratch);
      const repaired = sighting ? repair({ step, owner, sighting, finds }, entry, table) : [table];
      return repaired.map((value, index) => ({ value, origin: index === 0 ? origin : undefined }));
    });
    const value = entries.length > 0 ? entries.map((each) => each.value) : undefined;
    const origins = value && entries.map(({ origin }) => origin);
    claimInInput(owner.input, { path: ['config', 'extra'], value, origins, field: 'extra' });
  }
}

interface Repair {
  readonly step: RelocationStep;
  readonly owner: TwoWayPackage;
  readonly sighting: Sighting;
  /** Whether the entry, with these keys in place of its own, finds all that it names. */
  finds(part: Partial<Extra>): boolean;
}

/** The entries that take the place of a broken one. `table` is that entry as the input has it. */
function repair(context: Repair, entry: Extra, table: Table): Table[] {
  const { step, owner, sighting, finds } = context;
  const { store } = step.run;
  const say = (path: string, message: string): void => {
    step.notes.push({ file: nameOf(store, path), message });
  };

  // Each file is known by its old path, and by its name in the entry if it still exists or has moved.
  const files = entry.file.map((name): { path: string; name?: string } => {
    const path = pathFrom(owner.folder, name);
    const exists =
      name.startsWith('!') ||
      (isGlob(name) ? finds({ file: [name], pattern: [], keys: undefined }) : kindOf(store, path));
    const moved = exists || isGlob(name) ? undefined : movedFile(store, path, sighting);
    if (moved) {
      step.moves.set(path, moved);
      say(path, `${nameOf(store, path)} has moved to ${nameOf(store, moved)}, and ${owner.source} follows it.`);
    } else if (!exists) say(path, `${nameOf(store, path)} is gone, so ${owner.source} no longer asks for it.`);
    return { path, name: exists ? name : moved && relativePath(owner.folder, moved) };
  });
  const file = files.flatMap(({ name }) => name ?? []);
  const hasFile = file.some((name) => !name.startsWith('!'));
  const inForm = (key: string, texts: readonly string[]): Value =>
    isList(table[key]) || texts.length !== 1 ? texts : (texts[0] ?? '');
  const lose = (what: string): [] => {
    const [first = ''] = file;
    if (hasFile)
      say(
        pathFrom(owner.folder, first),
        `${file.join(', ')} no longer has ${what}, so ${owner.source} no longer asks for it.`,
      );
    return [];
  };

  const further: Table[] = [];
  const patterns = (entry.pattern ?? []).flatMap((source) => {
    const isFound = hasFile && finds({ file, pattern: [source] });
    const next = followPattern(context, source, isFound ? files.filter(({ name }) => !name) : files);
    if (next?.file) further.push({ ...table, file: next.file, pattern: source });
    return isFound ? source : (next?.pattern ?? (next ? [] : lose(`a text like ${quote(source)}`)));
  });
  const keys = Object.entries(tableAt(table.keys)).flatMap(([field, value]) => {
    const isFound = (key: string): boolean => hasFile && finds({ file, keys: { [underscored(field)]: [key] } });
    const found = textsAt(value).flatMap((key) => (isFound(key) ? key : lose(`the key ${quote(key)}`)));
    return found.length === 0 ? [] : [[field, isList(value) ? found : value] as const];
  });

  const own = { ...table, file: inForm('file', file) };
  if (entry.pattern)
    return patterns.length > 0 ? [{ ...own, pattern: inForm('pattern', patterns) }, ...further] : further;
  if (entry.keys) return keys.length > 0 ? [{ ...own, keys: Object.fromEntries(keys) }] : [];
  return hasFile && finds({ file }) ? [own] : lose('its block');
}

/** Looks for what has become of a pattern's line in `files`: a new wording in the same file, or another file. */
function followPattern(
  { step: { run, moves, notes }, owner, sighting }: Repair,
  source: string,
  files: readonly { path: string; name?: string }[],
): { pattern?: string; file?: string } | undefined {
  const { store } = run;
  const pattern = parsePattern(source);
  for (const { path, name } of pattern ? files : []) {
    const [file, now] = [nameOf(store, path), name && pathFrom(owner.folder, name)];
    const [oldText = '', text] = [peekText(sighting.store, path), now && peekText(store, now)];
    const moved = pattern && movedLine(store, path, pattern, sighting);
    const reworded = !moved && pattern && text && rewordedPattern(text, oldText, pattern);
    if (moved) {
      moves.set(path, moved);
      const message = `The line ${quote(source)} has moved from ${file} to ${nameOf(store, moved)}, and ${owner.source} follows it.`;
      notes.push({ file, message });
      return { file: relativePath(owner.folder, moved) };
    }
    if (reworded && now) {
      moves.set(path, now);
      notes.push({
        file,
        message: `A line of ${nameOf(store, now)} now reads ${quote(reworded)}, and ${owner.source} follows it.`,
      });
      return { pattern: reworded };
    }
  }
  return undefined;
}
