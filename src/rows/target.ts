import type { WarningCode } from '../diagnostics/codes.js';
import type { Edit, Syntax } from '../documents/document.js';
import type { Path, Value } from '../documents/value.js';
import type { Detail, Draft } from '../drafts/draft.js';
import type { Store } from '../drafts/store.js';
import type { Party } from '../model/people.js';
import type { Project } from '../model/project.js';
import type { Scheme } from '../model/versions/scheme.js';

/** A kind of file that repeats the metadata. */
export interface Target {
  /** The stem of its config keys and flags. */
  readonly id: string;
  /** What help and manual call its files. */
  readonly title: string;
  /** A manifest is read by a build. A descriptor is about one tool, which may be one of many in the project. */
  readonly kind: 'manifest' | 'citation' | 'docs' | 'descriptor';
  /** Its place among the targets. Where files disagree, `init` trusts the manifest with the lowest. */
  readonly rank: number;
  /** The file to look for beside the input. Without one, only configured files are synced. */
  readonly file?: string;
  /** For a target without `file`: the names or globs that `init` reads, and then writes into `<id>_file`. */
  readonly likelyFiles?: readonly string[];
  /** It has neither `file` nor flags, so that an upgrade of somesy edits no new kind of file unasked. */
  readonly isOptIn?: boolean;
  /** The tables of `file` that may hold a somesy input. The lowest rank is tried first. */
  readonly input?: { readonly rank: number; readonly tables: readonly Path[] };
  /** Keys of `config` from older releases: another name for `<id>_file`, and the opposite of `no_sync_<id>`. */
  readonly olderKeys?: { readonly file?: `${string}_file`; readonly isOn?: `sync_${string}` };
  /** The key of `config` that, when false, has the file made anew from `template` on each sync. */
  readonly mergeKey?: `merge_${string}`;
  /** Where the file may have a date that belongs to its version. `bump` moves it even if the input has none. */
  readonly releaseDate?: Path;
  /** The short flag for its path. In upper case, it switches the target off. */
  readonly letter?: string;
  /** The stem of its long flags, where that is not the id. */
  readonly flag?: string;
  /**
   * For a usual name that other kinds of file have too: whether a file is of this kind. The text is not yet decoded,
   * so only its ASCII is reliable. Any other file is not parsed, and cannot stop a run.
   */
  recognises?(text: string): boolean;
  /** The text to create a missing file from. Without one, the file is only ever updated. */
  readonly template?: string;
  readonly format: Format;
}

/** How the files of a target are read and synced. */
export interface Format {
  readonly syntax: Syntax;
  /** Where the build objects to files that it does not know: the list beside `file` that keeps them out. */
  readonly buildIgnore?: {
    readonly file: string;
    readonly syntax: Syntax;
    /** The edit that lists a file of the same folder. Nothing if the list covers it already. */
    exclude(data: Value, name: string): Edit | undefined;
  };
  /** The table of what lives where in this file. It is empty if the file describes no package. */
  rows(data: Value, project: Project): Row[];
  /** What the format's own tools would object to. */
  validate?(data: Value): Problem[];
  /** What the file says about how the software runs. */
  platform?(data: Value): Platform | undefined;
  /** Where the build takes the version from, if that is another file. `read` gives nothing for a missing file. */
  versionPointer?(data: Value, read: (file: string) => string | undefined): VersionPointer | undefined;
}

/** A file that a manifest takes its version from. Paths start at the manifest's folder. */
export interface VersionPointer {
  readonly file: string;
  readonly scheme: Scheme;
  /** What the build puts behind the text in that file, such as Maven's `-SNAPSHOT`. It is part of the version. */
  readonly suffix?: string;
  /** Where in that file's text the version stands, without its quotes. Empty if it is computed there. */
  find(text: string): { readonly start: number; readonly end: number }[];
  /** The version that the file plainly computes, as from its parts, where `find` gives nothing. Of several, `expected`. */
  evaluate?(text: string, expected?: string): string | undefined;
}

/** One field in one file, in both directions. */
export interface Row {
  /** The name by which it is skipped and reported. */
  readonly field: string;
  /** The row needs `manifests`, so it runs when all manifests are settled. */
  readonly isLate?: boolean;
  /** Set on a row for the version. */
  readonly scheme?: Scheme;
  /** Set on a row for one number of the version. */
  readonly versionPart?: { readonly part: string; readonly path: Path };
  /** What the file says, for `init`. */
  read(data: Value): Project;
  sync(file: TargetFile): void;
}

/** A file, or an overlay on one, and the rows that say what lives where in it. */
export interface FileRows {
  readonly draft: Draft;
  readonly rows: readonly Row[];
}

/** A file as one row sees it during a sync. */
export interface TargetFile {
  readonly project: Project;
  /** The file's data before the sync. */
  readonly data: Value;
  /** The file is being created. */
  readonly isNew: boolean;
  /** It is the first of the package's files of this kind. */
  readonly isFirst: boolean;
  readonly peopleOrder: 'keep' | 'input';
  /** The `enrich_codemeta` setting. */
  readonly enrich: boolean | undefined;
  /** What the package's manifests say once they are synced. For late rows only. */
  manifests(): ManifestSummary[];
  /** Whether the file of this name in the same folder has such a text. Only ASCII can be looked for. */
  neighbourHas(name: string, text: RegExp): boolean;
  /** Whether `skip` names the field for this target. */
  skips(field: string): boolean;
  /** Whether someone's own `skip` names this file. Their entry is then neither added, changed nor removed. */
  skipsParty(party: Party): boolean;
  isReferenced(path: Path): boolean;
  /** The edits that are claimed on the file so far. */
  claimed(): readonly Edit[];
  /** For a row that must look at the manifest that this one inherits from. `source` is the input. */
  readonly origin: { readonly store: Store; readonly draft: Draft; readonly source: string };
  /** States the value that the row wants, whether or not the file has it already. */
  write(edit: Edit, details?: readonly Detail[]): void;
  warn(code: WarningCode, message: string, remedy: string, path: Path): void;
}

export interface Problem {
  readonly path: Path;
  /** A sentence that does not depend on where in a list the fault is. */
  readonly message: string;
}

export interface Platform {
  readonly language: string;
  readonly runtime: string;
  /** What is needed at run time. Nothing if the manifest leaves that to a build step. */
  readonly requirements: readonly Requirement[] | undefined;
  /** Dependencies for options and development. They are never added to a list of requirements, nor removed. */
  readonly optional?: readonly string[];
}

export interface ManifestSummary extends Platform {
  readonly issues: string | undefined;
}

export interface Requirement {
  readonly name: string;
  readonly version?: string | undefined;
}

/** Why a format cannot hold a value: a clause, such as "npm allows no spaces in a name". */
export class Unfit {
  constructor(
    readonly reason: string,
    /** What the format can hold of it, if that is something. */
    readonly remainder?: Value,
  ) {}
}
