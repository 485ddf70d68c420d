import { isList, listAt, type Path, type Value, valueAt } from '../../documents/value.js';
import type { Role } from '../../model/people.js';
import { partiesOf } from '../../model/project.js';
import { isWritable } from '../slot.js';
import type { Row, TargetFile } from '../target.js';
import { detailsOf, type PeopleRules, people, report, staysIn } from './list.js';
import { type EntryFormat, mergePeople } from './merge.js';

/** A place for one, which the first with the role gets. Where the file has a list there, it is one for all. */
export function person(role: Role, path: Path, format: EntryFormat, rules: PeopleRules = {}): Row {
  const list = people(role, path, format, rules);
  return {
    ...list,
    sync(file: TargetFile): void {
      const old: Value | undefined = valueAt(file.data, path);
      const everyone = partiesOf(file.project);
      if (isList(old)) list.sync(file);
      if (isList(old) || everyone.length === 0 || !isWritable(file, list.field, path, rules)) return;

      const entries = listAt(old);
      const members = partiesOf(file.project, role).slice(0, 1);
      const others = everyone.filter((party) => party !== members[0]);
      const stays = staysIn(file.project, role, rules);
      const merged = mergePeople({ entries, format, members, others, stays, spares: rules.spares?.(file.data) });
      report(file, merged, () => path);
      if (merged.unfit.length > 0) return;

      // An entry that stays comes first, and leaves no room for a new one.
      const seats = merged.seats.slice(0, 1);
      if (seats.length + entries.length === 0) return;
      file.write(
        { path, value: seats[0]?.value, keyOrder: rules.keyOrder },
        detailsOf(seats, entries, format, () => path),
      );
    },
  };
}
