import type { WarningCode } from '../diagnostics/codes.js';
import type { Edit, Syntax } from '../documents/document.js';
import type { Range } from '../documents/layout/source.js';
import type { Path, Value } from '../documents/value.js';
import type { Detail, Draft } from '../drafts/draft.js';
import type { Store } from '../drafts/store.js';
import type { Party } from '../model/people.js';
import type { Project } from '../model/project.js';
import type { Scheme } from '../model/versions/scheme.js';
import type { ReadFile } from './code/pointers.js';

/** A kind of file that repeats the metadata. */
export interface Target {
  /** The first part of its config keys and flags, such as `cff` in `cff_file`. */
  readonly id: string;
  /** The name of its files in the help and in the manual. */
  readonly title: string;
  /** A manifest is read by a build. A descriptor is about one tool, which may be one of many in the project. */
  readonly kind: 'manifest' | 'citation' | 'docs' | 'descriptor';
  /** Its position in the order of the targets. If files disagree, `init` trusts the manifest with the lowest rank. */
  readonly rank: number;
  /** The file to look for beside the input. Without one, only configured files are synced. */
  readonly file?: string;
  /** The names or globs that `init` reads where there is no `file`, and then writes into `<id>_file`. */
  readonly likelyFiles?: readonly string[];
  /** For a build with many such files in many folders: chooses the ones that `init` reads in place of `likelyFiles`. */
  findFiles?(folder: Folder): string[];
  /** The target has neither `file` nor flags, so that an upgrade of somesy never starts to edit a new kind of file. */
  readonly isOptIn?: boolean;
  /** The tables of `file` that may hold a somesy input. The lowest rank is tried first. */
  readonly input?: { readonly rank: number; readonly tables: readonly Path[] };
  /** Keys of `config` from older releases: another name for `<id>_file`, and the opposite of `no_sync_<id>`. */
  readonly olderKeys?: { readonly file?: `${string}_file`; readonly isOn?: `sync_${string}` };
  /** A key of `config`. If it is false, each sync creates the file anew from `template`. */
  readonly mergeKey?: `merge_${string}`;
  /** A key of `config` that only this target has. `format.rows` gets its value as `option`. */
  readonly optionKey?: `enrich_${string}`;
  /** The path of the release date in the file. `bump` updates an existing date even if the input has none. */
  readonly releaseDate?: Path;
  /** The short flag that sets its path. The same letter in upper case switches the target off. */
  readonly letter?: string;
  /** The first part of its long flags, if that is not the id. */
  readonly flag?: string;
  /**
   * Whether a file is of this kind, for a file name that other tools use too. The text is not yet decoded, so only its
   * ASCII characters are reliable. A file that is not recognised is not parsed, and cannot stop a run.
   */
  recognises?(text: string): boolean;
  /** The text to create a missing file from. Without one, the file is only ever updated. */
  readonly template?: string;
  readonly format: Format;
}

/** The folder of a project. All paths are relative to it, and have forward slashes. */
export interface Folder {
  readonly name: string;
  glob(patterns: readonly string[]): string[];
  /** The text of a file. It is empty if the file cannot be read. */
  read(file: string): string;
}

/** How the files of a target are read and synced. */
export interface Format {
  readonly syntax: Syntax;
  /** For a build that complains about unknown files: the ignore list beside `file`, such as R's `.Rbuildignore`. */
  readonly buildIgnore?: {
    readonly file: string;
    readonly syntax: Syntax;
    /**
     * The edit that adds a file of the same folder to the list. It is `undefined` if the list covers the file already.
     */
    exclude(data: Value, name: string): Edit | undefined;
  };
  /** A lock file beside the manifest that repeats its version, in an ecosystem that has no `packaging` to follow it. */
  readonly lock?: {
    readonly file: string;
    /** Finds the version of the manifest that has this data. */
    find(text: string, data: Value): Range[];
    /** A version in the notation of the lock file. */
    write(version: string): string;
  };
  /** The rows that say where each field is in this file. The list is empty if the file describes no package. */
  rows(data: Value, project: Project, option?: boolean): Row[];
  /** Finds the faults that the tools of this format would reject. */
  validate?(data: Value): Problem[];
  /** Reads the language, runtime and requirements of the software. */
  platform?(data: Value): Platform | undefined;
  /** The other file that the build takes the version from, if there is one. */
  versionPointer?(data: Value, read: ReadFile, versionIn: VersionFinder): VersionPointer | undefined;
  /** Where the version is, for a manifest of another ecosystem that leaves it to this file in the same folder. */
  ownVersion?(read: ReadFile): VersionPointer;
}

/** Asks the target with this file name for its `ownVersion`, as a meson-python project asks "meson.build". */
export type VersionFinder = (manifest: string, read: ReadFile) => VersionPointer | undefined;

/** A file that a manifest takes its version from. Its path is relative to the folder of the manifest. */
export interface VersionPointer {
  readonly file: string;
  readonly scheme: Scheme;
  /**
   * Text that the build appends to the version in that file, such as Maven's `-SNAPSHOT`. It is a part of the version.
   */
  readonly suffix?: string;
  /** Finds the version in the text of that file, without its quotes. The list is empty if the version is computed. */
  find(text: string): { readonly start: number; readonly end: number }[];
  /**
   * Works out a computed version, for example from its parts, if `find` gives nothing. `expected` is preferred among
   * several.
   */
  evaluate?(text: string, expected?: string): string | undefined;
}

/** One field in one file. A row can both read the field and sync it. */
export interface Row {
  /** The name that `skip` and the reports use for this row. */
  readonly field: string;
  /** The row uses `manifests`, so it runs after all manifests have been synced. */
  readonly isLate?: boolean;
  /** The row writes a text that is made from other fields, so an edit of that text is never taken into the input. */
  readonly isGenerated?: boolean;
  /** Only a row for the version has this. */
  readonly scheme?: Scheme;
  /** Only a row for a single number of the version has this. */
  readonly versionPart?: { readonly part: string; readonly path: Path };
  /** Reads the field from the data of the file, for `init` and `status`. */
  read(data: Value): Project;
  sync(file: TargetFile): void;
  /** Runs in place of `sync`. It is for the few rows that must see the manifests that their file inherits from. */
  syncInWorkspace?(file: TargetFile, workspace: Workspace): void;
}

/** A file among the other files of a run. */
export interface Workspace {
  readonly store: Store;
  readonly draft: Draft;
  /** The name of the input that syncs the file. */
  readonly source: string;
}

/** A file or an overlay, together with its rows. */
export interface FileRows {
  readonly draft: Draft;
  readonly rows: readonly Row[];
}

/** What the project had before a run that changes its repository, its licence or its people. */
export interface FormerValues {
  /** Whether an address is that of a repository which the project moves away from. */
  wasRepository(address: string): boolean;
  readonly licenses: readonly string[];
  /** If an entry is for someone who leaves the project in this run, that person with the roles that they had. */
  leaver(record: Party): Party | undefined;
}

/** A file as one row sees it during a sync. */
export interface TargetFile {
  readonly project: Project;
  readonly former?: FormerValues | undefined;
  /** The name of the file that has the input, such as somesy.toml, for messages. */
  readonly inputName: string;
  /** The file's data before the sync. */
  readonly data: Value;
  /** The file is being created. */
  readonly isNew: boolean;
  /** This is the first file of its kind in the package. */
  readonly isFirst: boolean;
  readonly peopleOrder: 'keep' | 'input';
  /** With `two_way`, a newcomer's place in a citation may come from another file, and is kept in all of them. */
  readonly placesNewcomers: boolean;
  /** What the manifests of the package say after their sync. Only a row with `isLate` may call this. */
  manifests(): ManifestSummary[];
  /** Whether the file with this name in the same folder matches `text`. The pattern must contain only ASCII. */
  neighbourHas(name: string, text: RegExp): boolean;
  /** The data before the sync of the file with this name in the same folder, if this run has parsed that file. */
  neighbourData(name: string): Value | undefined;
  /** Whether `skip` names the field for this target. */
  skips(field: string): boolean;
  /** Whether someone's own `skip` names this file. Their entry is then neither added, changed nor removed. */
  skipsParty(party: Party): boolean;
  isReferenced(path: Path): boolean;
  /** The edits that are claimed on the file so far. */
  claimed(): readonly Edit[];
  /** States the value that the row wants. A row calls this even if the file has that value already. */
  write(edit: Edit, details?: readonly Detail[]): void;
  warn(code: WarningCode, message: string, remedy: string, path: Path): void;
}

export interface Problem {
  readonly path: Path;
  /** A sentence about the fault. It must stay the same if the faulty entry moves within its list. */
  readonly message: string;
}

export interface Platform {
  readonly language: string;
  readonly runtime: string;
  /** The dependencies at run time. It is `undefined` if a build step computes them. */
  readonly requirements: readonly Requirement[] | undefined;
  /**
   * The optional and development dependencies. They are neither added to a list of requirements nor removed from it.
   */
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
    /** The part of the value that the format can hold, if there is one. */
    readonly remainder?: Value,
  ) {}
}
