import { isTable, type Table, tableAt, textAt, type Value } from '../../documents/value.js';
import { fullName, joinWords, type Party, partyFromUrl, surname } from '../../model/people.js';
import { isUrl, withoutMailto } from '../../model/url.js';
import { entryText, NAME_AND_EMAIL, singleUrlUpdate, textOrTable } from '../../rows/people/entries.js';
import type { EntryFormat } from '../../rows/people/merge.js';
import { withValues } from '../../rows/slot.js';
import type { Unfit } from '../../rows/target.js';
import type { Vocabulary } from './vocabulary.js';

/** An entry that is a text is either a name, or the URL of someone who is described elsewhere. */
const TEXT_ENTRY: EntryFormat = {
  read: (entry: Value): Party | undefined =>
    isUrl(textAt(entry) ?? '') ? partyFromUrl(textAt(entry)) : NAME_AND_EMAIL.read(entry),
  write: (party: Party, entry: Value | undefined): Value | Unfit =>
    entry !== undefined && isUrl(textAt(entry) ?? '') ? entry : NAME_AND_EMAIL.write(party, entry),
};

/** The terms that differ between schema.org and FOAF. Without `id`, the ORCID is the `@id` of the entry. */
export interface Terms {
  readonly email: string;
  readonly id?: string;
}

/** The format of an author that Dockstore reads: an object with a whole name and a `mailto:` address. */
export function authorFormat({ keyIn, stem }: Vocabulary, terms: Terms): EntryFormat {
  const termIn = (entry: Value | undefined, term: string): string | undefined => entryText(entry, keyIn(entry, term));
  const idKeyIn = (entry: Table): string => {
    const keys = [...(terms.id ? [keyIn(entry, terms.id)] : []), '@id', 'id'];
    return keys.find((key) => Object.hasOwn(entry, key)) ?? (terms.id ? stem + terms.id : '@id');
  };

  const read = (entry: Value): Party | undefined => {
    if (!isTable(entry)) return undefined;
    return {
      name: termIn(entry, 'name') ?? (joinWords(termIn(entry, 'givenName'), termIn(entry, 'familyName')) || undefined),
      email: withoutMailto(termIn(entry, terms.email)),
      ...partyFromUrl(entryText(entry, idKeyIn(entry))),
    };
  };

  const write = (party: Party, old: Value | undefined): Value => {
    // A new entry gets no `class`: cwltool warns of each one that it cannot look up in a downloaded `$schemas`.
    const entry = tableAt(old);
    const ifPresent = (term: string, value: string | undefined): Record<string, string | undefined> =>
      termIn(entry, term) ? { [keyIn(entry, term)]: value } : {};
    const scheme = termIn(entry, terms.email)?.startsWith('mailto:') === false ? '' : 'mailto:';
    const idKey = idKeyIn(entry);
    return withValues(entry, {
      class: undefined,
      // A website is not used as an id, because it does not identify a person.
      [idKey]: singleUrlUpdate({ orcid: party.orcid, rorid: party.rorid, kind: party.kind }, entryText(entry, idKey)),
      [keyIn(entry, 'name')]: fullName(party),
      ...ifPresent('givenName', party.given_names),
      ...ifPresent('familyName', joinWords(surname(party), party.name_suffix) || undefined),
      [keyIn(entry, terms.email)]: party.email && scheme + party.email,
    });
  };
  return textOrTable(TEXT_ENTRY, { read, write }, 'table');
}
