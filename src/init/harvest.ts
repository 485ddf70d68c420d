import { basename, join } from 'node:path';
import { attempt, type Diagnostic } from '../diagnostics/diagnostic.js';
import { tableAt, type Value } from '../documents/value.js';
import { globIn, nameOf, open, peekText, rawTextPasses, type Store } from '../drafts/store.js';
import { relativePath } from '../files/paths.js';
import type { Project } from '../model/project.js';
import type { Target } from '../rows/target.js';

export interface FoundFile {
  readonly target: Target;
  /** The path is relative to the working folder, as in messages. */
  readonly file: string;
}

/** What one row of one file says. */
export interface Finding extends FoundFile {
  readonly says: Project;
  /** The data of the whole file. */
  readonly data: Value;
}

export interface BrokenFile extends FoundFile {
  readonly problems: readonly Diagnostic[];
}

export interface Harvest {
  /** The findings are in the order of the targets. */
  readonly findings: readonly Finding[];
  readonly broken: readonly BrokenFile[];
}

/** Reads the file of each target in a folder with the rows of that target. */
export function harvest(store: Store, targets: readonly Target[], folder: string = store.cwd): Harvest {
  const broken: BrokenFile[] = [];
  const read = (target: Target): Finding[] =>
    findTargetFiles(store, target, folder).flatMap((path) => {
      const problems: Diagnostic[] = [];
      const findings = attempt(problems, () => findingsIn(store, target, path));
      if (!findings) broken.push({ target, file: nameOf(store, path), problems });
      return findings ?? [];
    });
  const isDescriptor = ({ kind }: Target): boolean => kind === 'descriptor';
  const usual = targets.filter((target) => !isDescriptor(target)).flatMap(read);
  // Descriptors are read only if there is no manifest. Beside one, they may describe something other than the project.
  const descriptors = usual.some(isManifest) ? [] : targets.filter(isDescriptor).flatMap(read);
  return { findings: [...descriptors, ...usual], broken };
}

/** The files of a target that a folder has, at the usual place or else at a likely one. */
export function findTargetFiles(store: Store, { file, likelyFiles = [], findFiles }: Target, folder: string): string[] {
  const usual = globIn(store, folder, file ? [file] : []);
  // A member has no input that could name a file in another place.
  if (usual.length > 0 || (file && folder !== store.cwd)) return usual;
  const chosen = findFiles?.({
    name: basename(folder),
    // A subfolder that cannot be listed must not stop a project of another kind.
    glob: (patterns) =>
      patterns
        .flatMap((one) => attempt([], () => globIn(store, folder, [one])) ?? [])
        .map((path) => relativePath(folder, path)),
    read: (name) => peekText(store, join(folder, name)) ?? '',
  });
  return chosen?.map((name) => join(folder, name)) ?? globIn(store, folder, likelyFiles);
}

export function findingsIn(store: Store, target: Target, path: string): Finding[] {
  if (!rawTextPasses(store, path, target.recognises)) return [];
  const { name, document } = open(store, path, target.format.syntax);
  const { data } = document;
  // An empty citation file says nothing. The user has made it so that a sync fills it.
  if (target.kind === 'citation' && Object.keys(tableAt(data)).length === 0) return [];
  return target.format.rows(data, {}).map((row) => ({ target, file: name, says: row.read(data), data }));
}

/** Whether the file is made for citing, rather than for building. */
export function isCitation({ target }: FoundFile): boolean {
  return target.kind === 'citation';
}

/** A documentation site has a name, an author and an address of its own, which need not be the project's. */
export function isSite({ target }: FoundFile): boolean {
  return target.kind === 'docs';
}

/** Whether the file describes a package or a tool for those who build or run it. */
export function isManifest(found: FoundFile): boolean {
  return !isCitation(found) && !isSite(found);
}

/** The items that pass `test`, and then the others, each in their order. */
export function preferring<Item>(items: readonly Item[], test: (item: Item) => boolean): Item[] {
  return [...items.filter(test), ...items.filter((item) => !test(item))];
}
