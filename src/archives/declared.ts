import { posix } from 'node:path';
import { locator } from '../diagnostics/place.js';
import type { Value } from '../documents/value.js';
import { wantedData } from '../drafts/claims.js';
import { parseText } from '../drafts/parse.js';
import { ECOSYSTEMS } from '../ecosystems/all.js';
import type { Ecosystem } from '../ecosystems/ecosystem.js';
import { decode } from '../files/encoding.js';
import type { Package } from '../input/package.js';
import { type ArchiveFiles, type Declaration, declaredIn, type Published } from '../packaging/published.js';
import type { Format } from '../rows/target.js';
import type { Job } from '../sync/jobs.js';
import type { Archive } from './open.js';

/** A package of the project, with the files that it syncs. */
export interface SourcePackage {
  readonly owner: Package;
  readonly jobs: readonly Job[];
}

/** What a built archive declares, and the package that it is built from. */
export interface Build {
  readonly archive: Archive;
  readonly format: Published;
  readonly declared: Declaration;
  readonly source: SourcePackage;
  /** What a build of the synced package would declare. */
  readonly wanted: Omit<Declaration, 'path'>;
}

export function declaringMembers(): string[] {
  return ECOSYSTEMS.flatMap(({ published }) => published?.members ?? []);
}

/** Returns `undefined` for an archive that declares no package, such as a plain archive of the sources. */
export function findBuild(archive: Archive, sources: readonly [SourcePackage, ...SourcePackage[]]): Build | undefined {
  for (const ecosystem of ECOSYSTEMS) {
    const format = ecosystem.published;
    const declarations = format?.declarations(filesOf(archive)) ?? [];
    // If an archive bundles several packages, its own is the one that its file name starts with.
    const named = declarations.filter(({ name = '' }) => posix.basename(archive.name).startsWith(name));
    const [declared] = [...named.sort((a, b) => (b.name ?? '').length - (a.name ?? '').length), ...declarations];
    if (!format || !declared) continue;

    const candidates = sources.map((source) => ({ source, ...wantedOf(source, ecosystem) }));
    // Packages with a manifest come first, because a root that only lists the workspace may share the name of one.
    const ranked = [...candidates.filter(({ hasManifest }) => hasManifest), ...candidates];
    for (const own of named.length > 0 ? [declared] : declarations) {
      const match = ranked.find(({ wanted }) => sameName(format, own.name, wanted.name));
      if (match) return { archive, format, declared: own, ...match };
    }
    return ranked[0] && { archive, format, declared, ...ranked[0] };
  }
  return undefined;
}

export function sameName({ nameKey = String }: Published, a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && b !== undefined && nameKey(a) === nameKey(b);
}

/** The values are read from the synced manifest, which has them in the form of its format and respects `skip`. */
function wantedOf(
  { owner, jobs }: SourcePackage,
  { targets }: Ecosystem,
): Pick<Build, 'wanted'> & { hasManifest: boolean } {
  const manifests = jobs
    .filter(({ target }) => target.kind === 'manifest' && targets.includes(target))
    .map(({ target, draft }) => declaredIn(target.format, wantedData(draft)));
  const first = (field: keyof Build['wanted']): string | undefined =>
    [...manifests, owner.project].map((values) => values[field]).find(Boolean);
  return {
    wanted: { name: first('name'), version: first('version'), license: first('license') },
    hasManifest: manifests.some(({ name }) => name),
  };
}

function filesOf({ name, paths, read }: Archive): ArchiveFiles {
  const text = (path: string): string => decode(read(path), `${name}/${path}`).text;
  const data = (path: string, { syntax }: Format): Value => {
    const content = text(path);
    return parseText({ text: content, locate: locator(`${name}/${path}`, content) }, syntax).data;
  };
  return { paths, text, data };
}
