import { isTable, listAt, type Value } from '../../../documents/value.js';
import { type Funding, sameWords } from '../../../model/credit.js';
import { escapeRegExp } from '../../../model/text.js';
import { entryText } from '../../../rows/people/entries.js';
import { withValues } from '../../../rows/slot.js';
import type { TargetFile } from '../../../rows/target.js';
import { type Entries, mergeRecords } from '../lists.js';
import { withoutEmptyValues } from '../reading.js';
import { idOf } from './dialect.js';

import { isLink, readFunder } from './funders.js';

// `funding` holds a text for each grant: https://codemeta.github.io/terms/
// The text has the form `award; title`, as in CodeMeta's own file. The Grant nodes of schema.org are understood too.

/** Reads a Grant node, or a text that starts with an award. An award is `known`, or any single word with a digit. */
export function readGrant(entry: Value, known?: string): Funding {
  const text = entryText(entry);
  if (text === undefined) {
    const [award, title, url] = ['identifier', 'name', 'url'].map((key) => entryText(entry, key));
    return withoutEmptyValues({
      ...readFunder(listAt(entry, ['funder'])[0]),
      award,
      title,
      url: isLink(url) ? url : undefined,
    });
  }
  const { title: start = '', url } = titleAndUrl(text);
  const [award = '', ...title] = start.split('; ');
  return award === known || /^\S*\d\S*$/.test(award) ? withoutEmptyValues({ award, title: title.join('; '), url }) : {};
}

/** Splits a text that does not start with an award into its title and URL. */
function titleAndUrl(text: string): Funding {
  const parts = text.split('; ');
  const url = isLink(parts.at(-1)) ? parts.pop() : undefined;
  return { title: parts.join('; '), url };
}

export function hasGrant({ award, title, url }: Funding): boolean {
  return Boolean(award || title || url);
}

/** Whether an entry may be this grant. The awards are compared if both have one, and otherwise the title or URL. */
function mayBeGrant(entry: Value, { award, title, url }: Funding): boolean {
  const found = readGrant(entry, award);
  if (award && found.award) return found.award === award;
  const text = entryText(entry);
  const texts =
    text === undefined ? [found.title, found.url, idOf(entry)] : [text, found.title, ...text.split(/; (?=http)/)];
  return texts.some((other) => other && [award, title, url].some((sign) => sign && sameWords(other, sign)));
}

/** Whether a text contains this award as a whole word, and not only as a part of a longer one. */
function mentions(text: string, award: string): boolean {
  return text.includes(award) && new RegExp(String.raw`(?<![\w-])${escapeRegExp(award)}(?![\w-])`).test(text);
}

/** Whether the award is named in a free text. Such a sentence may name several grants, and is never changed. */
function isMentioned(entry: Value, { award }: Funding): boolean {
  const text = entryText(entry);
  return Boolean(text && award && !readGrant(text, award).award && mentions(text, award));
}

function writeGrant({ award, title, url }: Funding, entry: Value | undefined): Value {
  if (isTable(entry))
    return withValues(entry, { name: title, identifier: entry.identifier === undefined ? award : undefined, url });
  const old = entryText(entry) ?? '';
  const parts = readGrant(old, award);
  // A title such as `H2020` looks like an award, but is not one.
  const found = parts.award && (award || !title?.startsWith(parts.award)) ? parts : titleAndUrl(old);
  const text = [award ?? found.award, title ?? found.title, url ?? found.url].filter(Boolean).join('; ');
  return entry !== undefined && text === old ? entry : text;
}

/** Two funders may use the same award number. So an entry is matched first to a grant for which it needs no change. */
export function mergeGrants(entries: Entries, { project }: TargetFile): Entries {
  const isSettled = (entry: Value, grant: Funding): boolean =>
    isMentioned(entry, grant) || (mayBeGrant(entry, grant) && writeGrant(grant, entry) === entry);
  return mergeRecords(entries, project.funding?.filter(hasGrant), {
    matches: isSettled,
    isFormer: mayBeGrant,
    write: (grant: Funding, entry: Value | undefined): Value =>
      entry !== undefined && isSettled(entry, grant) ? entry : writeGrant(grant, entry),
  });
}
