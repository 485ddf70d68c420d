import { attempt, type Diagnostic } from '../diagnostics/diagnostic.js';
import { tableAt, type Value } from '../documents/value.js';
import { nameOf, open, orUnreadable, passes, type Store } from '../drafts/store.js';
import { glob } from '../files/glob.js';
import type { Project } from '../model/project.js';
import type { Target } from '../rows/target.js';

export interface FoundFile {
  readonly target: Target;
  /** From the working folder, as messages name it. */
  readonly file: string;
}

/** What one row of one file says. */
export interface Finding extends FoundFile {
  readonly says: Project;
  /** All of the file. */
  readonly data: Value;
}

export interface BrokenFile extends FoundFile {
  readonly problems: readonly Diagnostic[];
}

export interface Harvest {
  /** In the order of the targets. */
  readonly findings: readonly Finding[];
  readonly broken: readonly BrokenFile[];
}

/** Reads the table of each target in a folder backwards. */
export function harvest(store: Store, targets: readonly Target[], folder: string = store.cwd): Harvest {
  const broken: BrokenFile[] = [];
  const read = (target: Target): Finding[] => {
    const find = (patterns: readonly string[]): string[] =>
      orUnreadable(store, folder, () => glob(store.tree, folder, patterns, 'file'));
    const usual = find(target.file ? [target.file] : []);
    // A member has no input that could name a file in another place.
    const paths = usual.length > 0 || (target.file && folder !== store.cwd) ? usual : find(target.likelyFiles ?? []);
    return paths.flatMap((path) => {
      const problems: Diagnostic[] = [];
      const findings = attempt(problems, () => findingsIn(store, target, path));
      if (!findings) broken.push({ target, file: nameOf(store, path), problems });
      return findings ?? [];
    });
  };
  const isDescriptor = ({ kind }: Target): boolean => kind === 'descriptor';
  const usual = targets.filter((target) => !isDescriptor(target)).flatMap(read);
  // Beside a manifest, a tool's descriptor may well be about something other than the project.
  const descriptors = usual.some(isManifest) ? [] : targets.filter(isDescriptor).flatMap(read);
  return { findings: [...descriptors, ...usual], broken };
}

export function findingsIn(store: Store, target: Target, path: string): Finding[] {
  if (!passes(store, path, target.recognises)) return [];
  const { name, document } = open(store, path, target.format.syntax);
  const { data } = document;
  // An empty citation file is a request to fill it.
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
