import type { Store } from '../../drafts/store.js';
import { plainFiles } from '../plain-files.js';

// The text of a GNU licence leaves open whether later versions are allowed. Only a notice says so:
// https://www.gnu.org/licenses/identify-licenses-clearly.html

const NAMES: Readonly<Record<string, string>> = {
  GPL: '(?<![al]|(?:lesser|library|affero) )(?:gpl|general public licen[cs]e)',
  LGPL: '(?:lgpl|(?:lesser|library) (?:gpl|general public licen[cs]e))',
  AGPL: '(?:agpl|affero (?:gpl|general public licen[cs]e))',
};
/**
 * The licence itself starts here. It is not searched, because it ends with a sample notice that is not about the
 * project.
 */
const START_OF_TERMS = /Everyone\s+is\s+permitted\s+to\s+copy/;
/** Matches up to the version of the licence, so that `Python 3.9 or later` is not mistaken for its "or later". */
const UP_TO_VERSION = String.raw`[^\d.]{0,90}(?:v\. ?)?[23](?:\.[01])?`;

/** Adds `-only` or `-or-later` to `id`, if a notice before the `text` of the licence or in the README says which. */
export function withLaterVersions(store: Store, id: string, text: string): string {
  const name = NAMES[id.replace(/-\d\.\d$/, '')];
  if (!name) return id;
  const [preamble = ''] = text.split(START_OF_TERMS);
  const notices = [preamble, ...plainFiles(store, /^(?:readme|notice|copyright)\b/i).map((file) => file.text)];
  const prose = notices
    .join('. ')
    .replace(/\]\([^)]*\)|<http[^>]*>/g, '')
    .replace(/[\s>*_`]+/g, ' ');
  const says = (words: string): boolean => new RegExp(name + words, 'i').test(prose);
  if (says(String.raw`${UP_TO_VERSION}[ (-]+only\b`)) return `${id}-only`;
  const allowsLater =
    says('.{0,120}?any later version') ||
    says(String.raw`${UP_TO_VERSION}(?:\+|[^\d.]{0,30}\b(?:or|and)[ -](?:\(at your option\) )?(?:later|newer|higher))`);
  return allowsLater ? `${id}-or-later` : id;
}
