import { isTable, listAt, type Value } from '../../../documents/value.js';
import { type Funding, sameWords } from '../../../model/credit.js';
import { escapeRegExp } from '../../../model/text.js';
import { entryText } from '../../../rows/people/entries.js';
import { withValues } from '../../../rows/slot.js';
import type { TargetFile } from '../../../rows/target.js';
import { type Entries, mergeRecords } from '../lists.js';
import { withoutGaps } from '../reading.js';
import { idOf } from './dialect.js';

import { isLink, readFunder } from './funders.js';

// `funding` holds a text for each grant: https://codemeta.github.io/terms/
// The text is `award; title`, as in CodeMeta's own file. schema.org's Grant nodes are understood too.

/** What a Grant node says, or a text that starts with an award: `known`, or one word with a digit. */
export function readGrant(entry: Value, known?: string): Funding {
  const text = entryText(entry);
  if (text === undefined) {
    const [award, title, url] = ['identifier', 'name', 'url'].map((key) => entryText(entry, key));
    return withoutGaps({
      ...readFunder(listAt(entry, ['funder'])[0]),
      award,
      title,
      url: isLink(url) ? url : undefined,
    });
  }
  const { title: start = '', url } = titleAndUrl(text);
  const [award = '', ...title] = start.split('; ');
  return award === known || /^\S*\d\S*$/.test(award) ? withoutGaps({ award, title: title.join('; '), url }) : {};
}

/** The parts of a text, if it starts with no award. */
function titleAndUrl(text: string): Funding {
  const parts = text.split('; ');
  const url = isLink(parts.at(-1)) ? parts.pop() : undefined;
  return { title: parts.join('; '), url };
}

export function hasGrant({ award, title, url }: Funding): boolean {
  return Boolean(award || title || url);
}

/** By the award or, where one of the two has none, by the title or the address. */
function mayBeGrant(entry: Value, { award, title, url }: Funding): boolean {
  const found = readGrant(entry, award);
  if (award && found.award) return found.award === award;
  const text = entryText(entry);
  const texts =
    text === undefined ? [found.title, found.url, idOf(entry)] : [text, found.title, ...text.split(/; (?=http)/)];
  return texts.some((other) => other && [award, title, url].some((sign) => sign && sameWords(other, sign)));
}

/** Whether a text has this number, and not just as a part of a longer one. */
function mentions(text: string, award: string): boolean {
  return text.includes(award) && new RegExp(String.raw`(?<![\w-])${escapeRegExp(award)}(?![\w-])`).test(text);
}

/** A sentence of somebody's own may name several grants, and stays as it is. */
function isMentioned(entry: Value, { award }: Funding): boolean {
  const text = entryText(entry);
  return Boolean(text && award && !readGrant(text, award).award && mentions(text, award));
}

function writeGrant({ award, title, url }: Funding, entry: Value | undefined): Value {
  if (isTable(entry))
    return withValues(entry, { name: title, identifier: entry.identifier === undefined ? award : undefined, url });
  const old = entryText(entry) ?? '';
  const parts = readGrant(old, award);
  // A title such as `H2020` only looks like an award.
  const found = parts.award && (award || !title?.startsWith(parts.award)) ? parts : titleAndUrl(old);
  const text = [award ?? found.award, title ?? found.title, url ?? found.url].filter(Boolean).join('; ');
  return entry !== undefined && text === old ? entry : text;
}

/** Two funders may give one number, so an entry is a grant's own only if it says all that the input does. */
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
