import type { Value } from '../documents/value.js';
import type { Project } from '../model/project.js';
import type { Scheme } from '../model/versions/scheme.js';
import type { Format } from '../rows/target.js';

/** How to read the name, version and licence from the archives that an ecosystem publishes. */
export interface Published {
  readonly scheme: Scheme;
  /** The names of the files that `declarations` reads, without their folders. Only these files are unpacked. */
  readonly members: readonly string[];
  /** The list is empty for an archive of another ecosystem. An archive that bundles other packages gives several. */
  declarations(archive: ArchiveFiles): Declaration[];
  /** Gives the same key for all names that the registry takes for one package. */
  nameKey?(name: string): string;
}

export interface ArchiveFiles {
  /** The paths of all files in the archive, with forward slashes. */
  readonly paths: readonly string[];
  text(path: string): string;
  data(path: string, format: Format): Value;
}

export interface Declaration extends Pick<Project, 'name' | 'version'> {
  /** The file in the archive that makes this declaration. */
  readonly path: string;
  /** An SPDX expression, or any other name of a licence. */
  readonly license?: string | undefined;
}

/** Reads the name, version and licence of a manifest with the rows of its format. */
export function declaredIn(format: Format, data: Value): Omit<Declaration, 'path'> {
  const rows = format.rows(data, {}).filter(({ field }) => ['name', 'version', 'license'].includes(field));
  const { name, version, license }: Project = Object.assign({}, ...rows.map((row) => row.read(data)).reverse());
  return { name, version, license };
}
