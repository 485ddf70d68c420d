// The ways in which a README or a citation file refers to the current release.

import { basename } from 'node:path';
import { escapeRegExp } from '../../model/text.js';
import { ownerOf, standsBesideName } from './idioms.js';
import type { Mention, MentioningFile } from './mentions.js';
import { depthOf, isSample, type OwnNames } from './names.js';
import type { Survey } from './survey.js';

const GUIDE_FILE = /^(?:readme|install\w*|cit(?:ation|ing))(?:\.\w+)?$/i;
/** The report of an nf-core pipeline links to the release that made it. */
const REPORT_FILE = /^assets\/multiqc_config\.ya?ml$/;
/** The name in an address that ends before a version, as in `tool/releases/tag/v`, `project/tool/` or `tool_`. */
const NAME_IN_ADDRESS =
  /([\w.-]+)(?:\/(?:-\/)?(?:archive(?:\/refs\/tags)?|releases(?:\/tag|\/download)?|tags|tree|(?:tar|zip)ball))?[-_/]v?$/;
/** The label of a badge, in its address (`badge/version-`, `label=version&message=`) or its text (`![Version `). */
const BADGE_LABEL = /(?:\/badge\/|[?&]label=|!\[)([\w %.:-]+?)(?:[-/ ]|&message=)v?$/;
/** An entry ends at the next one, at a code fence or at a blank line, which may be quoted as R's `#>` is. */
const BIBTEX_ENTRY = /@\w+\s*\{(?:(?!@\w+\s*\{|```|\n[\s#>]*\n).)*/gs;

export function isReleaseReference(found: MentioningFile, mention: Mention, { names, own }: Survey): boolean {
  const { file } = found;
  if (mention.form !== 'whole' || isSample(file)) return false;
  const isCitationFile = own.some((other) => other.file === file && other.target.kind === 'citation');
  const linksToRelease = isCitationFile || REPORT_FILE.test(file) || /download.?url/i.test(mention.before);
  if (linksToRelease && isOwnAddress(mention, names)) return true;
  return (
    GUIDE_FILE.test(basename(file)) && [isInstruction, isBadge, isCitation].some((is) => is(found, mention, names))
  );
}

/** Whether the mention is in an address of the release, such as `https://example.org/tool/archive/v1.2.3.zip`. */
function isOwnAddress({ before, value }: Mention, names: OwnNames): boolean {
  // An address may have the version twice, and then both must move.
  const [start = ''] = /:\/\/[^\s"'()<>]*$/.exec(before)?.[0].split(value) ?? [];
  return names.is(NAME_IN_ADDRESS.exec(start)?.[1] ?? '');
}

/** Whether the text tells how to get the release, as `tool==1.2.3`, `tool = "1.2.3"` and `tool-1.2.3.zip` do. */
function isInstruction(found: MentioningFile, mention: Mention, names: OwnNames): boolean {
  const { before, after } = mention;
  if (before.endsWith('<version>')) return standsBesideName(found, mention, names);
  const requirement = /([\w.-]+)(?:==|@v?|:v?| = (?:\{ version = )?")$/;
  const isArchive = /^\.(?:tar|tgz|zip|jar)\b/.test(after);
  const name = (isArchive ? /([\w.-]+)[-_]v?$/ : requirement).exec(before.slice(-100))?.[1];
  return names.is(name ?? '') || (isArchive && isOwnAddress(mention, names));
}

/** Whether the mention is in a badge such as `badge/version-1.2.3-blue`, or in a badge's link to the release. */
function isBadge({ file }: MentioningFile, mention: Mention, names: OwnNames): boolean {
  if (!/badge|shields\.io/.test(mention.before + mention.after)) return false;
  const label = BADGE_LABEL.exec(mention.before)?.[1];
  if (label === undefined) return isOwnAddress(mention, names);
  const owner = ownerOf(label.replaceAll('%20', ' ').replace(/^(?:latest|stable|devel|pypi|cran)(?= |$)/i, ''), names);
  return owner === 'project' || (owner === 'unnamed' && depthOf(file) === 0);
}

/** Whether the mention is in a BibTeX entry for the release, or in a line like "Doe (2026). tool (Version 1.2)". */
function isCitation({ text }: MentioningFile, { before, value, start }: Mention, names: OwnNames): boolean {
  if (/\(\d{4}\).*(?:\(|package )version v?$/i.test(before)) return names.occursIn(before);
  const entries = [...text.matchAll(BIBTEX_ENTRY)];
  const entry = entries.find(({ 0: { length }, index }) => index < start && start < index + length)?.[0] ?? '';
  const title = /\btitle\s*=.*/i.exec(entry)?.[0] ?? '';
  // An article, or an entry that states no version, is a paper. Its title "tool 2.0" stays as it is, and so does a DOI.
  const isRelease = new RegExp(String.raw`^@(?!article|inproc).*version\W+v?${escapeRegExp(value)}`, 'is').test(entry);
  return isRelease && names.occursIn(title) && before.includes('=') && !/doi\S*(?:\s*=\s*\S*)?$/i.test(before);
}
