import { withoutEnding } from './text.js';

const FORGES: Readonly<Record<string, string>> = {
  github: 'github.com',
  gitlab: 'gitlab.com',
  bitbucket: 'bitbucket.org',
  gist: 'gist.github.com',
};

const BIG_FORGES = ['github.com', 'gitlab.com', 'bitbucket.org', 'codeberg.org'];

export function isUrl(text: string): boolean {
  return /^[a-zA-Z][a-zA-Z\d+.-]*:\/\/[^\s/][^\s]*$/.test(text) && URL.canParse(text);
}

export function isWebUrl(text: string): boolean {
  return text.startsWith('https://') || text.startsWith('http://');
}

/** Two URLs get the same key if they differ only in the case of the host, a final slash or npm's `#readme`. */
export function urlKey(url: string): string {
  const text = url.trim();
  const hostStart = text.indexOf('/') + '//'.length;
  const hasHost = hostStart > 1 && text[hostStart - 1] === '/';
  const pathStart = hasHost ? `${text}/`.indexOf('/', hostStart) : 0;
  const whole = text.slice(0, pathStart).toLowerCase() + text.slice(pathStart);
  return withoutEnding(withoutEnding(whole, '#readme'), '/');
}

export function sameUrl(a: string, b: string): boolean {
  return a === b || urlKey(a) === urlKey(b);
}

/** Turns a clone address or npm's shorthand into the web address of the repository. Credentials are dropped. */
export function repositoryPage(address: string): string {
  const page = withoutEnding(address, '.git');
  const isUsual = page.startsWith('https://') && !['@', '?', '#', '.git/'].some((sign) => address.includes(sign));
  if (isUsual || address === '') return page;
  const [, forge = 'github', path] = /^(?:(github|gitlab|bitbucket|gist):)?([\w-]+\/[\w./-]+)$/.exec(address) ?? [];
  const url = path ? `https://${FORGES[forge]}/${path}` : address;
  return url
    .replace(/^(?:scm:git:|git\+)/, '')
    .replace(/^(?:ssh|git):\/\/(?:[^/]*@)?([^/:]+)(?::\d+(?=\/))?[:/]/, 'https://$1/')
    .replace(/^[\w.-]+@([^/:]+):\/?/, 'https://$1/')
    .replace(/^(https?:\/\/)[^/]*@/, '$1')
    .replace(/^([^?#]*)\.git\/?(?:#.*)?$/, '$1');
}

export function sameRepository(a: string, b: string): boolean {
  return a === b || sameUrl(repositoryPage(a), repositoryPage(b));
}

/** Whether a URL is a page of `repository`, or of any repository on a big forge such as GitHub. */
export function isRepositoryPage(url: string, repository: string | undefined): boolean {
  const [scheme, gap, host = '', ...path] = url.toLowerCase().split('/');
  const isOnForge = BIG_FORGES.some((forge) => host === forge || host === `www.${forge}`) && path.join('/') !== '';
  if (isOnForge && isWebUrl(`${scheme}/${gap}/`)) return true;
  if (!repository) return false;
  const [page, own] = [urlKey(repositoryPage(url)), urlKey(repositoryPage(repository))];
  return (
    page === own ||
    (page.startsWith(own) && /^(?:[#?]|\/(?:-|blob|tree|src|wiki)(?:\/|$))/.test(page.slice(own.length)))
  );
}

/** Extracts the DOI from `10.5281/x`, `doi:10.5281/x` or a doi.org URL. */
export function bareDoi(text: string | undefined): string | undefined {
  if (!text) return undefined;
  const [, resolver, doi] =
    /^(?:doi:\s*|((?:https?:\/\/)?(?:dx\.|www\.)?doi\.org\/))?(10\.\d{4,9}(?:\.\d+)*(?:\/|%2f)\S+)$/i.exec(text) ?? [];
  const decodeAscii = (_: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));
  return resolver && doi?.includes('%') ? doi.replace(/%([2-7][\da-f])/gi, decodeAscii) : doi;
}

export function doiUrl(doi: string): string {
  return `https://doi.org/${doi.replace(/[%"#?<>]/g, encodeURIComponent)}`;
}

export function sameDoi(a: string, b: string): boolean {
  return bareDoi(a)?.toLowerCase() === bareDoi(b)?.toLowerCase();
}

export function withoutMailto(email: string | undefined): string | undefined {
  return email?.startsWith('mailto:') ? email.slice('mailto:'.length) : email;
}
