import { escapeRegExp } from './text.js';
import { isUrl, repositoryPage } from './url.js';

// One repository has many addresses: `https://example.org/ann/tool/issues`, `git+https://example.org/ann/tool.git` and
// `scm:git:git@example.org:ann/tool.git` all lie under `example.org/ann/tool`.

/** Where a repository is, without a scheme: the host `example.org` and the path `ann/tool`. */
interface Location {
  readonly host: string;
  readonly path: string;
}

export interface Move {
  readonly from: Location;
  readonly to: Location;
}

/** A run of characters that may be an address. */
const WORD = /[^\s"'`<>()[\],]+/g;
/** What may stand before the host: a scheme and a user, but no path of another site, such as an archive's. */
const SCHEME_AND_USER = /^[^/]*(?:\/\/[^/]*)?$/;

/** A link to a folder of a repository has the location of that repository. */
function locationOf(address: string): Location | undefined {
  const page = repositoryPage(address);
  if (!isUrl(page)) return undefined;
  const { host, pathname } = new URL(page);
  const path = pathname.replace(/^(\/[^/]+\/.+?)\/(?:-|tree|blob|src)\/.*/, '$1').replace(/^\/|\/$/g, '');
  return path ? { host: host.replace(/^www\./, ''), path } : undefined;
}

export function printLocation({ host, path }: Location): string {
  return `${host}/${path}`;
}

/** Returns nothing if both addresses mean the same repository, or if the old one is only the page of an owner. */
export function moveBetween(old: string, next: string): Move | undefined {
  const [from, to] = [old, next].map(locationOf);
  if (!from || !to || !from.path.includes('/')) return undefined;
  const [a = '', b = ''] = [from, to].map((location) => `${printLocation(location).toLowerCase()}/`);
  return a.startsWith(b) || b.startsWith(a) ? undefined : { from, to };
}

/** Matches the host and the path in any address under a location, but not in that of `ann/tool-docs` or `ann/tool.jl`. */
export function addressesUnder({ host, path }: Location): RegExp {
  const start = String.raw`(?<![\w.-])((?:www\.)?${escapeRegExp(host)}(?::\d+(?=/))?)(:/?|/)`;
  return new RegExp(String.raw`${start}${escapeRegExp(path)}(?=(?:\.git)?(?![\w-]|\.\w))`, 'i');
}

/** Whether an address means the repository itself, and not a page under it. */
export function isAddressOf(address: string, location: Location): boolean {
  const found = locationOf(address);
  const isTop = !/\/(?:-|tree|blob|src)\//.test(address);
  return isTop && found !== undefined && printLocation(found).toLowerCase() === printLocation(location).toLowerCase();
}

/** The words of a text that are addresses under a location. */
export function addressesIn(text: string, location: Location): string[] {
  const pattern = addressesUnder(location);
  return (text.match(WORD) ?? []).filter((word) => pattern.test(word));
}

/**
 * Moves every address in a text, except those for which `stays` is true. Each address keeps its notation, such as
 * `git@host:owner/name`.
 */
export function withMovedAddresses(
  text: string,
  { from, to }: Move,
  stays: (address: string, moved: string) => boolean = () => false,
): string {
  const pattern = addressesUnder(from);
  return text.replace(WORD, (word) => {
    const match = pattern.exec(word);
    if (!match) return word;
    const [location, host, separator] = match;
    const [before, after] = [word.slice(0, match.index), word.slice(match.index + location.length)];
    if (!SCHEME_AND_USER.test(before)) return word;
    const moved = `${before}${from.host === to.host ? host : to.host}${separator}${to.path}${after}`;
    return stays(word, moved) ? word : moved;
  });
}

/**
 * Writes the repository `wanted` in the notation of `found`, such as `git+https://….git`. Returns nothing if `wanted`
 * already has a special notation.
 */
export function inNotationOf(found: string, wanted: string): string | undefined {
  const [from, to] = [found, wanted].map(locationOf);
  if (!from || !to || wanted !== repositoryPage(wanted)) return undefined;
  // npm's shorthands, such as `ann/tool` and `gitlab:ann/tool`, have no host.
  const isShorthand = !addressesUnder(from).test(found);
  return isShorthand ? found.replace(from.path, () => to.path) : withMovedAddresses(found, { from, to });
}
