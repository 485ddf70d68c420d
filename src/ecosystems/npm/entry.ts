import { tableAt, textAt, type Value } from '../../documents/value.js';
import { fullName, joinWords, type Party, partyFromUrl } from '../../model/people.js';
import { entryText, NAME_AND_EMAIL, singleUrlUpdate, textOrTable } from '../../rows/people/entries.js';
import type { EntryFormat } from '../../rows/people/merge.js';
import { withValues } from '../../rows/slot.js';
import type { Unfit } from '../../rows/target.js';

/** The `(url)` of `Name <email> (url)`. Other text in brackets is part of the name. */
const URL_PART = /\s*\(([^\s()]+(?::[^\s()]|\.[a-z]{2})[^\s()]*)\)/i;

const TEXT_ENTRY: EntryFormat = {
  read(entry: Value): Party | undefined {
    const record = typeof entry === 'string' ? NAME_AND_EMAIL.read(entry.replace(URL_PART, '')) : undefined;
    return record && { ...record, ...partyFromUrl(URL_PART.exec(textAt(entry) ?? '')?.[1]) };
  },
  write(party: Party, entry: Value | undefined): Value | Unfit {
    // In a text, this part of the name would be read as the URL. So the entry becomes an object.
    if (URL_PART.test(fullName(party)))
      return TABLE_ENTRY.write({ ...TEXT_ENTRY.read(entry ?? ''), ...party, name: fullName(party) }, undefined);
    const old = textAt(entry) ?? '';
    const found = URL_PART.exec(old)?.[1];
    const url = singleUrlUpdate(party, found) ?? found;
    const rest = NAME_AND_EMAIL.write(party, old.replace(URL_PART, ''));
    if (typeof rest !== 'string') return rest;
    if (rest === old.replace(URL_PART, '') && (url || undefined) === found) return old;
    return joinWords(rest, url && `(${url.replaceAll('(', '%28').replaceAll(')', '%29')})`);
  },
};

const TABLE_ENTRY: EntryFormat = {
  read: (entry: Value): Party => ({
    name: entryText(entry, 'name'),
    email: entryText(entry, 'email'),
    ...partyFromUrl(entryText(entry, 'url')),
  }),
  write: (party: Party, entry: Value | undefined): Value =>
    withValues(tableAt(entry), {
      name: fullName(party),
      email: party.email,
      url: singleUrlUpdate(party, entryText(entry, 'url')),
    }),
};

/** https://docs.npmjs.com/cli/configuring-npm/package-json#people-fields-author-contributors */
export const NPM_ENTRY: EntryFormat = textOrTable(TEXT_ENTRY, TABLE_ENTRY, 'table');
