// https://docs.npmjs.com/cli/using-npm/package-spec, https://pnpm.io/workspaces#workspace-protocol-workspace

import type { RangeRules } from '../../packaging/graph.js';
import { movedRange, satisfiesNpmRange } from '../../packaging/ranges.js';

export const DEPENDENCY_TABLES = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];

/** What a dependency asks for: a folder, or a range of versions. */
export interface Specifier {
  readonly folder?: string;
  /** This is `workspace:`, `npm:` or empty. */
  readonly protocol: string;
  /** The real name of a package that is installed under another. */
  readonly alias?: string | undefined;
  readonly range?: string | undefined;
}

export function readSpecifier(text: string): Specifier {
  // After `workspace:`, a word without a range is a folder.
  const folder =
    /^(?:file:|link:|portal:|workspace:(?=\.|[^@]*\/|(?![vx]\b|v\d)[a-z][^@]*$)|(?=\.\.?(?:\/|$)))(.*)/.exec(text)?.[1];
  if (folder !== undefined) return { folder, protocol: text.slice(0, text.length - folder.length) };
  const [, protocol = '', rest = ''] = /^(workspace:|npm:)?(.*)/s.exec(text) ?? [];
  // Yarn also accepts a range without a name after `npm:`.
  const [, alias, range] =
    (protocol && /^(@[^@]+|[^@]+(?=@)|(?![vx](?:\.|$)|v\d)[a-z][^@]*$)(?:@(.*))?$/s.exec(rest)) || [];
  return alias === undefined ? { protocol, range: rest } : { protocol, alias, range };
}

export function formatSpecifier({ folder, protocol, alias, range }: Specifier): string {
  return protocol + (folder ?? [alias, range].filter((part) => part !== undefined).join('@'));
}

/** Yarn reads every range exactly as node-semver does. */
export const YARN_RANGES: RangeRules = {
  accepts: (range: string, version: string | undefined): boolean =>
    satisfiesNpmRange(version ?? '0.0.0', range, { loose: true }),
  moved: movedRange,
};

/**
 * The other installers accept any member for `*`, even a pre-release. All do so for `workspace:*`, `workspace:^` and
 * `workspace:~`.
 */
export const NPM_RANGES: RangeRules = {
  accepts: (range: string, version: string | undefined): boolean =>
    /^\s*[*^~]?\s*$/.test(range) || (version !== undefined && YARN_RANGES.accepts(range, version)),
  moved: movedRange,
};

/**
 * The packages that the key of an override names, such as `a@1>b` for pnpm or `a/b` for Yarn. The last is overridden.
 */
export function readSelector(key: string): { name: string; range: string | undefined }[] {
  const parts = key
    .split(/(?<![ |@])>/)
    .flatMap((part) => [...part.matchAll(/((?:@[^/@]+\/)?[^/@]+)(?:@(?:npm:)?([^/]*))?/g)]);
  return parts.map(([, name = '', range]) => ({ name, range }));
}
