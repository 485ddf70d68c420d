import { isTable, type Table, type Value } from '../../../documents/value.js';
import { fullName, type Party } from '../../../model/people.js';
import { entryText, isPlainEmail, NAME_AND_EMAIL } from '../../../rows/people/entries.js';
import type { EntryFormat } from '../../../rows/people/merge.js';
import { withValues } from '../../../rows/slot.js';
import { Unfit } from '../../../rows/target.js';

/** https://packaging.python.org/en/latest/specifications/pyproject-toml/#authors-maintainers */
export const PROJECT_ENTRY: EntryFormat = {
  read: (entry: Value): Party | undefined =>
    isTable(entry) ? { name: entryText(entry, 'name'), email: entryText(entry, 'email') } : undefined,
  write(party: Party, entry: Value | undefined): Value | Unfit {
    const named: Table = withValues(isTable(entry) ? entry : {}, { name: fullName(party) });
    if (party.email && !isPlainEmail(party.email)) {
      return new Unfit('build backends take no email with brackets, stray dots or more than ASCII before the @', named);
    }
    return withValues(named, { name: undefined, email: party.email });
  },
};

/** https://python-poetry.org/docs/1.8/pyproject/#authors */
export const POETRY_ENTRY: EntryFormat = {
  read: NAME_AND_EMAIL.read,
  write(party: Party, entry: Value | undefined): Value | Unfit {
    const written = NAME_AND_EMAIL.write(party, entry);
    const fits = written === entry || /^[\p{L}\p{N}_ .,'\u2019"():&-]+$/u.test(fullName(party).normalize());
    return fits ? written : new Unfit(`Poetry 1 takes only letters, digits and -.,'"():& in a name`);
  },
};
