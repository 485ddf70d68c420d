import { tableAt, type Value } from '../../documents/value.js';
import { fullName, type Party } from '../../model/people.js';
import { oneLine } from '../../model/text.js';
import { entryText } from '../../rows/people/entries.js';
import type { EntryFormat } from '../../rows/people/merge.js';
import { withValues } from '../../rows/slot.js';
import { Unfit } from '../../rows/target.js';

/** Whether catkin_pkg accepts an address. See `Person.validate` in https://github.com/ros-infrastructure/catkin_pkg */
export function isRosEmail(email: string): boolean {
  return /^[\w%+-]+(?:\.[\w%+-]+)*@[a-z\d%-]+(?:\.[a-z\d%-]+)*\.[a-z]{2,}$/i.test(email);
}

export const AUTHOR: EntryFormat = {
  read(entry: Value): Party | undefined {
    const [name, email] = [entryText(entry, 'text'), entryText(entry, 'email')];
    return name || email ? { name, email } : undefined;
  },
  write(party: Party, entry: Value | undefined): Value | Unfit {
    const named = withValues(tableAt(entry), { text: oneLine(fullName(party)) });
    if (party.email && !isRosEmail(party.email)) return new Unfit('ROS does not take this email', named);
    return withValues(named, { text: undefined, email: party.email });
  },
};

export const MAINTAINER: EntryFormat = {
  read: AUTHOR.read,
  write(party: Party, entry: Value | undefined): Value | Unfit {
    const written = AUTHOR.write(party, entry);
    if (entryText(written instanceof Unfit ? written.remainder : written, 'email')) return written;
    return new Unfit('ROS needs a plain email for each maintainer', entry);
  },
};
