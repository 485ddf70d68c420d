import type { WarningCode } from '../diagnostics/codes.js';
import type { Edit, Syntax } from '../documents/document.js';
import type { Path, Value } from '../documents/value.js';
import type { Detail } from '../drafts/draft.js';
import type { Project } from '../model/project.js';

/** A kind of file that repeats the metadata. */
export interface Target {
  /** The stem of its config keys and flags. */
  readonly id: string;
  /** What help and manual call its files. */
  readonly title: string;
  /** The file to look for beside the input. Without one, only configured files are synced. */
  readonly file?: string;
  /** For a target without `file`: a glob that `init` reads and configures, in a project that has no manifest. */
  readonly likelyFiles?: string;
  /** The short flag for its path. In upper case, it switches the target off. */
  readonly letter?: string;
  /** The stem of its long flags, where that is not the id. */
  readonly flag?: string;
  readonly syntax: Syntax;
  /**
   * For a usual name that other kinds of file have too: whether a file is of this kind. The text is not yet decoded,
   * so only its ASCII is reliable. Any other file is not parsed, and cannot stop a run.
   */
  recognises?(text: string): boolean;
  /** The text to create a missing file from. Without one, the file is only ever updated. */
  readonly template?: string;
  /** The table of what lives where in this file. It is empty if the file describes no package. */
  rows(data: Value, project: Project): Row[];
  /** What the format's own tools would object to. */
  validate?(data: Value): Problem[];
  /** What the file says about how the software runs. */
  platform?(data: Value): Platform | undefined;
}

/** One field in one file, in both directions. */
export interface Row {
  /** The name by which it is skipped and reported. */
  readonly field: string;
  /** The row needs `manifests`, so it runs when all manifests are settled. */
  readonly isLate?: boolean;
  /** What the file says, for `init`. */
  read(data: Value): Project;
  sync(file: TargetFile): void;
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
  isReferenced(path: Path): boolean;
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
