import type { Edit } from '../../documents/document.js';
import { type Path, sameValue, textAt, textsAt, type Value, valueAt } from '../../documents/value.js';
import { readNameAndEmail } from '../../model/names.js';
import { fullName, type Party, type Role } from '../../model/people.js';
import type { Project } from '../../model/project.js';
import { oneLine } from '../../model/text.js';
import type { Row, TargetFile, Unfit } from '../target.js';
import { joinList } from '../text-list.js';
import { withView } from '../view.js';
import { NAME_AND_EMAIL } from './entries.js';
import { people } from './list.js';
import type { EntryFormat } from './merge.js';
import { nameList } from './name-list.js';

/**
 * Besides commas, a semicolon separates names, and so does a line break with at least two words on each side. A line
 * break beside a single word is within a name that was wrapped. `nameList` shows an email as underscores.
 */
const SEPARATOR = /;|\n(?<=[^\s,] +[^\s,]+ *\n)(?=\s*[^\s,]+ +[^\s,_])/g;

/** An entry is a name, `Name <email>` or an email alone, and keeps its form. */
function entryFormat(addsEmail: boolean): EntryFormat {
  return {
    read: (entry: Value): Party | undefined => NAME_AND_EMAIL.read(oneLine(textAt(entry) ?? '')),
    write(party: Party, entry: Value | undefined): Value | Unfit {
      const old = entry === undefined ? undefined : oneLine(textAt(entry) ?? '');
      if (old && !readNameAndEmail(old).name) {
        return party.email === '' ? fullName(party) : old.replace(/[^\s<>]+/, (found) => party.email ?? found);
      }
      const hasEmail = old === undefined ? addsEmail : old.includes('<');
      const written = NAME_AND_EMAIL.write(hasEmail ? party : { ...party, email: '' }, old);
      return written === old ? (entry ?? written) : written;
    },
  };
}

/**
 * A row for everyone with a role in one text, such as `Ann Lee <ann@example.org>, Bo Chen`. A new entry has an email if
 * it is a maintainer's, or if the text has emails already. `separator` is used where the text shows none.
 */
export function peopleInText(role: Role, path: Path, data: Value, separator = ', '): Row {
  const text = textAt(data, path);
  const decode = (shown: Value, project: Project): Value => {
    const found = textAt(shown, path);
    return found === undefined ? (valueAt(shown, path) ?? null) : nameList(found, project, SEPARATOR).items;
  };
  const encode = ({ value }: Edit, file: TargetFile): Edit[] => {
    const old = nameList(textAt(file.data, path) ?? '', file.project, SEPARATOR);
    if (sameValue(value, old.items)) return [{ path, value: valueAt(file.data, path) }];
    return [{ path, value: joinList(old, textsAt(value), separator) || undefined }];
  };
  const format = entryFormat(role === 'maintainer' || Boolean(text?.includes('@')));
  return withView({ path, decode, encode }, people(role, [], format));
}
