// https://pkgdocs.julialang.org/v1/toml-files/#Manifest.toml

import { toml } from '../../documents/toml/syntax.js';
import { listAt, tableAt, textAt, textsAt, valueAt } from '../../documents/value.js';
import type { Claim } from '../../drafts/draft.js';
import { isEdit, type Lock, type LockEntry, type LockFile } from '../../packaging/lock-file.js';
import { differs } from '../../packaging/project-files.js';
import { followerClaim } from '../../packaging/sorted-claims.js';

export const JULIA_LOCK: LockFile = {
  names: ['Manifest.toml', 'JuliaManifest.toml'],
  otherNames: /^(?:Julia)?Manifest-v\d+\.\d+\.toml$/,
  command: "julia --project -e 'using Pkg; Pkg.resolve()'",
  entries: (text: string): LockEntry[] =>
    Array.from(
      text.matchAll(/\npath = "([^"]*)"(?:\r?\n(?!version)\w.*)*(?:\r?\nversion = "([^"]*)")?/g),
      ([, folder = '', version]) => ({ folder, version }),
    ),
  follow(lock: Lock): Claim[] {
    const data = lock.read(toml);
    // The hash covers `[compat]` as Pkg prints it. That differs between releases of Julia, so we cannot compute it.
    const own = lock.packages.inFolder(lock.folder);
    const projects = textsAt(own?.after, ['workspace', 'projects']).map((folder) =>
      lock.packages.inFolder(lock.folder, folder),
    );
    if (valueAt(data, ['project_hash']) !== undefined && [own, ...projects].flatMap(lock.updatesOf).some(isEdit)) {
      lock.warn('`[compat]` changes, and somesy cannot compute this hash.', ['project_hash']);
    }

    // In format 1, the packages are at the top level.
    const table = valueAt(data, ['manifest_format']) === undefined ? [] : ['deps'];
    return Object.keys(tableAt(data, table)).flatMap((name) =>
      listAt(data, [...table, name]).flatMap((entry, index) => {
        const [folder, path] = [textAt(entry, ['path']), [...table, name, index]];
        const local = folder === undefined ? undefined : lock.changedAt(folder);
        if (local && differs(local.name)) lock.warn(`${name} is now called ${local.name.after}.`, path);
        return local?.version.after && textAt(entry, ['version'])
          ? followerClaim(local, 'version', [...path, 'version'], local.version.after)
          : [];
      }),
    );
  },
};
