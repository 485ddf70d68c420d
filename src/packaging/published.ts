import type { Value } from '../documents/value.js';
import type { Project } from '../model/project.js';
import type { Scheme } from '../model/versions/scheme.js';
import type { Format } from '../rows/target.js';

/** How the archives that an ecosystem publishes say what they are. */
export interface Published {
  readonly scheme: Scheme;
  /** The names of the members that `declarations` reads, without their folders. Only those are unpacked. */
  readonly members: readonly string[];
  /** Empty if the archive is not of this ecosystem. One that bundles other packages has several. */
  declarations(archive: ArchiveFiles): Declaration[];
  /** Equal for two spellings of one package's name. */
  nameKey?(name: string): string;
}

export interface ArchiveFiles {
  /** Of all files in it, with forward slashes. */
  readonly paths: readonly string[];
  text(path: string): string;
  data(path: string, format: Format): Value;
}

export interface Declaration extends Pick<Project, 'name' | 'version'> {
  /** The member that says it. */
  readonly path: string;
  /** An SPDX expression, or any other name of a licence. */
  readonly license?: string | undefined;
}

/** The name, version and licence in a manifest, as its own rows read them. */
export function declaredIn(format: Format, data: Value): Omit<Declaration, 'path'> {
  const rows = format.rows(data, {}).filter(({ field }) => ['name', 'version', 'license'].includes(field));
  const { name, version, license }: Project = Object.assign({}, ...rows.map((row) => row.read(data)).reverse());
  return { name, version, license };
}
