import { isTable, tableAt, type Value } from '../../documents/value.js';
import { fullName, type Party, partyFromUrl } from '../../model/people.js';
import { isWebUrl } from '../../model/url.js';
import { entryText, isPlainEmail, singleUrlUpdate } from '../../rows/people/entries.js';
import type { EntryFormat } from '../../rows/people/merge.js';
import { withValues } from '../../rows/slot.js';
import { Unfit } from '../../rows/target.js';

// A single address that fails Composer's schema stops every command. These patterns are strict enough for all its
// releases.
const LABEL = String.raw`[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?`;
const ADDRESS = new RegExp(
  String.raw`^https?://(?:[\w.:%~-]+@)?(?:${LABEL}(?:\.${LABEL})*\.?|\[[\da-f:.]+\])(?::\d+)?` +
    String.raw`(?:/[\w.~!$&'()*+,;=:@/%-]*)?(?:[?#][!-~]*)?$`,
  'i',
);
const MAILBOX = new RegExp(String.raw`^[^@]{1,64}@(?:${LABEL}\.)+(?!\d)${LABEL}$`, 'i');
export const ADDRESS_RULE = 'http and https addresses with a plain ASCII host and a percent-encoded path';

export function isAddress(url: string): boolean {
  return isWebUrl(url) && ADDRESS.test(url);
}

/** https://getcomposer.org/doc/04-schema.md#authors */
export const COMPOSER_ENTRY: EntryFormat = {
  read: (entry: Value): Party | undefined =>
    isTable(entry)
      ? {
          name: entryText(entry, 'name'),
          email: entryText(entry, 'email'),
          ...partyFromUrl(entryText(entry, 'homepage')),
        }
      : undefined,
  write(party: Party, entry: Value | undefined): Value | Unfit {
    const url = singleUrlUpdate(party, entryText(entry, 'homepage'));
    const email = party.email && !(isPlainEmail(party.email) && MAILBOX.test(party.email)) ? undefined : party.email;
    const homepage = url && !isAddress(url) ? undefined : url;
    const author = withValues(tableAt(entry), { name: fullName(party), email, homepage });
    if (email === party.email && homepage === url) return author;
    return new Unfit(`Composer takes only plain ASCII emails, and ${ADDRESS_RULE}`, author);
  },
};
