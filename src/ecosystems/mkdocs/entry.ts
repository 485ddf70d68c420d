import { textAt, type Value } from '../../documents/value.js';
import type { Party } from '../../model/people.js';
import { NAME_AND_EMAIL } from '../../rows/people/entries.js';
import type { EntryFormat } from '../../rows/people/merge.js';
import type { Unfit } from '../../rows/target.js';

/** The author is published in the head of every page. So an existing email is updated, but none is ever added. */
export const SITE_AUTHOR: EntryFormat = {
  read: NAME_AND_EMAIL.read,
  write: (party: Party, entry: Value | undefined): Value | Unfit =>
    NAME_AND_EMAIL.write(textAt(entry)?.includes('@') ? party : { ...party, email: '' }, entry),
};
