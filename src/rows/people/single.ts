import { isList, listAt, type Path, type Value, valueAt } from '../../documents/value.js';
import { partyFinder } from '../../model/identity.js';
import { hasRole, type Party, type Role } from '../../model/people.js';
import { partiesOf } from '../../model/project.js';
import { isWritable } from '../slot.js';
import type { Row, TargetFile } from '../target.js';
import { mergeInto, type PeopleRules, people } from './list.js';
import { type EntryFormat, readEntry } from './merge.js';
import { detailsOf, warnOfMerge } from './report.js';

/**
 * Chooses the person for a place that holds only one. If the present entry is someone who skips the file, or an
 * organisation with the role, they keep it. Otherwise it is the first person with the role who does not skip the file.
 */
export function holderOf(
  file: TargetFile,
  role: Role,
  entry: Value | undefined,
  format: EntryFormat,
): Party | undefined {
  const first = partiesOf(file.project, role).find((party) => !file.skipsParty(party));
  const isEntitled = (party: Party): boolean => party.kind === 'entity' && party !== first && hasRole(party, role);
  const keeping = partiesOf(file.project).filter((party) => file.skipsParty(party) || isEntitled(party));
  const record = keeping.length > 0 && entry !== undefined ? readEntry(format, entry) : undefined;
  return (record && partyFinder([...(first ? [first] : []), ...keeping])(record)) || first;
}

/** A row for a place that holds one person: the first with the role. If the file has a list there, it gets everyone. */
export function person(role: Role, path: Path, format: EntryFormat, rules: PeopleRules = {}): Row {
  const list = people(role, path, format, rules);
  return {
    field: list.field,
    read: list.read,
    sync(file: TargetFile): void {
      const old: Value | undefined = valueAt(file.data, path);
      if (isList(old)) list.sync(file);
      if (isList(old) || partiesOf(file.project).length === 0 || !isWritable(file, list.field, path, rules)) return;

      const entries = listAt(old);
      const holder = holderOf(file, role, entries[0], format);
      const merged = mergeInto(file, role, { entries, format, members: holder ? [holder] : [] }, rules);
      // If the old entry stays, it comes first, and there is no room for a new one.
      const kept = merged.entries.slice(0, 1);
      warnOfMerge(file, merged, () => path);
      if (merged.unfit.length > 0 || kept.length + entries.length === 0) return;
      file.write(
        { path, value: kept[0]?.value, keyOrder: rules.keyOrder },
        detailsOf(kept, entries, format, () => path),
      );
    },
  };
}
