import parseSpdx from 'spdx-expression-parse';

// In this file, a licence is an SPDX expression in the form that `readLicense` returns.

// With `import`, the bundle would define a property for each of the 700.
export const LICENSE_IDS: readonly string[] = require('spdx-license-ids');

const CURRENT_IDS: ReadonlySet<string> = new Set(LICENSE_IDS);

type Tree = ReturnType<typeof parseSpdx>;

export function isCurrentId(id: string): boolean {
  return CURRENT_IDS.has(id);
}

/** The words of an expression, other than the current ids. */
function otherWords(): string[] {
  const deprecated: string[] = require('spdx-license-ids/deprecated.json');
  const exceptions: string[] = require('spdx-exceptions');
  return [...deprecated, ...exceptions, 'AND', 'OR', 'WITH'];
}

let officialWords: Map<string, string> | undefined;

function officialWord(word: string): string | undefined {
  if (isCurrentId(word)) return word;
  if (/^LicenseRef-[\w.-]+$/i.test(word)) return `LicenseRef-${word.slice('LicenseRef-'.length)}`;
  officialWords ??= new Map([...LICENSE_IDS, ...otherWords()].map((id) => [id.toLowerCase(), id]));
  return officialWords.get(word.toLowerCase());
}

/** Reads an SPDX id or expression in any letter case. `unknown` is the first word that SPDX does not have. */
export function readLicense(text: string): { license: string } | { license?: undefined; unknown?: string } {
  if (isCurrentId(text)) return { license: text };
  const words = /[^\s()+]+/g;
  const unknown = text.match(words)?.find((word) => !officialWord(word));
  if (unknown) return { unknown };
  const license = text
    .trim()
    .replace(/\s+/g, ' ')
    .replace(words, (word) => officialWord(word) ?? word);
  return treeOf(license) ? { license } : {};
}

function treeOf(license: string): Tree | undefined {
  if (license === '') return undefined;
  if (isCurrentId(license)) return { license };
  try {
    return parseSpdx(license);
  } catch {
    // The parser has no error type of its own, and throws only to say that this is no expression.
    return undefined;
  }
}

/** Joins licences with `OR`. */
export function anyOf(licenses: readonly string[]): string {
  const distinct = [...new Set(licenses)];
  return distinct
    .map((license) => (distinct.length > 1 && license.includes(' AND ') ? `(${license})` : license))
    .join(' OR ');
}

type Leaf = Extract<Tree, { license: string }>;

function leavesOf(tree: Tree | undefined): Leaf[] {
  if (!tree) return [];
  return 'license' in tree ? [tree] : [...leavesOf(tree.left), ...leavesOf(tree.right)];
}

function idOf({ license, plus }: Leaf): string {
  return plus ? `${license}+` : license;
}

/** The ids of all licences that an expression names. Exceptions after `WITH` are left out. */
export function namedLicenses(license: string): string[] {
  return isCurrentId(license) ? [license] : [...new Set(leavesOf(treeOf(license)).map(idOf))];
}

/** The ids to choose from, if the licence is one SPDX id or several that are joined only by `OR`. */
export function licenseChoice(license: string): string[] | undefined {
  if (isCurrentId(license)) return [license];
  return / (?:AND|WITH) |LicenseRef-|(?<!GPL-\d\.\d)\+/.test(license) ? undefined : namedLicenses(license);
}

/** Replaces a GNU id that SPDX has deprecated. For example, `GPL-3.0+` becomes `GPL-3.0-or-later`. */
export function modernId(id: string): string {
  return id.replace(/^((?:[AL]?GPL|GFDL)-\d\.\d)(\+?)$/, (_, base, plus) => base + (plus ? '-or-later' : '-only'));
}

/** Applies `modernId` to each id of an expression. */
export function withModernIds(license: string): string {
  return license.replace(/[^\s()]+/g, modernId);
}

/** Removes what an id says about later versions. For example, `GPL-3.0-only` becomes `GPL-3.0`. */
export function licenseFamily(id: string): string {
  return id.replace(/-only$|-or-later$|\+$/, '');
}

/** Two expressions get the same key if they differ only in order, brackets and deprecated ids. */
function keyOf(tree: Tree): string {
  if ('license' in tree) return modernId(idOf(tree)) + (tree.exception ? ` WITH ${tree.exception}` : '');
  const operands = (node: Tree): string[] =>
    'conjunction' in node && node.conjunction === tree.conjunction
      ? [...operands(node.left), ...operands(node.right)]
      : [keyOf(node)];
  return `(${operands(tree).sort().join(` ${tree.conjunction} `)})`;
}

export function sameLicense(a: string | undefined, b: string): boolean {
  if (a === undefined || a === b) return a === b;
  const [left, right] = [a, b].map((text) => treeOf(readLicense(text).license ?? ''));
  return left !== undefined && right !== undefined && keyOf(left) === keyOf(right);
}

export function licenseUrl(id: string): string {
  return `https://spdx.org/licenses/${id}`;
}
