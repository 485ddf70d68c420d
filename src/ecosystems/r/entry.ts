import { tableAt, textAt, type Value } from '../../documents/value.js';
import { bareId, fullName, goesByAlias, joinWords, orcidUrl, type Party, rorUrl, surname } from '../../model/people.js';
import { isPlainEmail } from '../../rows/people/entries.js';
import type { EntryFormat } from '../../rows/people/merge.js';
import { withValues } from '../../rows/slot.js';
import { Unfit } from '../../rows/target.js';
import { beyondEncoding, unwrap } from './layout.js';

export const EMAIL_RULE = 'R takes only plain ASCII emails';

/** This follows `tools:::.valid_maintainer_field_regexp`. `R CMD build` fails with any other address. */
export function isREmail(email: string): boolean {
  return isPlainEmail(email) && /@[a-z\d.-]+$/i.test(email);
}

/** Reads a person from the table that `readPerson` makes of a call of `person()`. */
export function readRecord(entry: Value): Party {
  const [given, family] = [textAt(entry, ['given']), textAt(entry, ['family'])];
  return {
    // An organisation has only a given name.
    ...(given && family ? { kind: 'person', given_names: given, family_names: family } : { name: given ?? family }),
    email: textAt(entry, ['email']),
    orcid: orcidUrl(textAt(entry, ['ORCID'])),
    rorid: rorUrl(textAt(entry, ['ROR'])),
  };
}

/** The name is left alone if the file has the same one split in another way, or has a real name for an alias. */
function nameUpdates(party: Party, found: Party): { given?: string; family?: string } {
  const isAlias = goesByAlias(party);
  const given = unwrap((isAlias ? party.alias : (party.name ?? party.given_names)) ?? '');
  const family = unwrap(joinWords(surname(party), party.name_suffix));
  const stays = fullName(found).normalize() === joinWords(given, family).normalize() || (isAlias && found.family_names);
  return stays ? { given: undefined, family: undefined } : { given, family };
}

/** `data` is the data of the file. Its encoding limits which names can be written. */
export function personFormat(data: Value): EntryFormat {
  const write = (party: Party, entry: Value | undefined): Value | Unfit => {
    const found = readRecord(entry ?? {});
    const name = nameUpdates(party, found);
    const unfit = beyondEncoding(joinWords(name.given, name.family), data);
    if (unfit) return unfit;
    const id = (key: 'orcid' | 'rorid'): string | undefined =>
      party[key] === found[key] ? undefined : party[key] && bareId(party[key]);
    const isRefused = Boolean(party.email && party.email !== found.email && !isREmail(party.email));
    const written = withValues(tableAt(entry), {
      ...name,
      email: isRefused ? undefined : party.email,
      role: undefined,
      ORCID: id('orcid'),
      ROR: id('rorid'),
    });
    return isRefused ? new Unfit(EMAIL_RULE, written) : written;
  };
  return { read: readRecord, write };
}
