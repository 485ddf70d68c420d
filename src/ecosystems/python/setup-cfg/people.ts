import type { Edit } from '../../../documents/document.js';
import {
  Indirect,
  listAt,
  type Path,
  sameValue,
  tableAt,
  textAt,
  type Value,
  valueAt,
} from '../../../documents/value.js';
import { partyFinder } from '../../../model/identity.js';
import { familyFirst } from '../../../model/names.js';
import { fullName, type Party } from '../../../model/people.js';
import { type Project, partiesOf } from '../../../model/project.js';
import { people } from '../../../rows/people/list.js';
import type { EntryFormat, MergedEntry } from '../../../rows/people/merge.js';
import { nameList } from '../../../rows/people/name-list.js';
import { NAME_BESIDE_EMAIL, pairUp } from '../../../rows/people/pair-up.js';
import { withValues } from '../../../rows/slot.js';
import { type Row, type TargetFile, Unfit } from '../../../rows/target.js';
import { commaList, joinList, type TextList } from '../../../rows/text-list.js';
import { withView } from '../../../rows/view.js';
import { keyOrderOf, pathOf } from './keys.js';

// `author` and `author_email` are two texts that each hold a list. The merger sees one list of `{ name, email }`.

const PAIR: EntryFormat = {
  read: NAME_BESIDE_EMAIL.read,
  write: (party: Party, entry: Value | undefined): Value | Unfit =>
    /^[#;]/.test(fullName(party))
      ? new Unfit('a line that starts like this is a comment')
      : NAME_BESIDE_EMAIL.write(party, entry),
};

function listsIn(data: Value, paths: readonly [Path, Path], project: Project): [TextList, TextList] {
  const [names = '', emails = ''] = paths.map((path) => textAt(data, path));
  const addresses = commaList(emails);
  // If `Doe, Jane` has only one address, it is one name and not two.
  const isOneName = /^[^\s,]+, [^\s,]+$/.test(names) && addresses.items.length === 1;
  const list = nameList(names, project, /[;\n]/g);
  if (!isOneName) return [list, addresses];
  const find = partyFinder(partiesOf(project));
  return [list.items.some((name) => find({ name })) ? list : { items: [names], gaps: ['', ''] }, addresses];
}

/** Turns `Doe, Jane` into `Jane Doe` when others are added, because it would then be read as two names. */
function withoutInversion(entries: MergedEntry[]): MergedEntry[] {
  const [first, ...rest] = entries;
  const isJoined = first?.origin === 0 && rest.length > 0 && rest.every(({ origin }) => origin === undefined);
  if (!isJoined || !first.party || textAt(first.value, ['name']) !== familyFirst(first.party)) return entries;
  return [{ ...first, value: withValues(tableAt(first.value), { name: fullName(first.party) }) }, ...rest];
}

export function pairedKeys(role: 'author' | 'maintainer', data: Value): Row {
  const paths: [Path, Path] = [pathOf(data, role), pathOf(data, `${role}_email`)];

  const decode = (shown: Value, project: Project): Value => {
    const indirect = paths.map((path) => valueAt(shown, path)).find((value) => value instanceof Indirect);
    if (indirect) return new Indirect('');
    const [names, emails] = listsIn(shown, paths, project);
    return pairUp(names.items, emails.items, [...new Set([...partiesOf(project, role), ...partiesOf(project)])]);
  };

  const encode = ({ value }: Edit, file: TargetFile): Edit[] => {
    const lists = listsIn(file.data, paths, file.project);
    const isSame = sameValue(value, decode(file.data, file.project));
    return ([0, 1] as const).map((half) => {
      const [path, old] = [paths[half], lists[half]];
      const items = listAt(value).flatMap((pair) => textAt(pair, [half === 0 ? 'name' : 'email']) ?? []);
      if (isSame || sameValue(items, old.items)) return { path, value: valueAt(file.data, path) };
      const text = joinList(old, items, old.gaps[0]?.includes('\n') ? '\n' : ', ');
      return { path, value: text || undefined, keyOrder: keyOrderOf(data) };
    });
  };

  return withView({ path: paths[0], decode, encode }, people(role, [], PAIR, { finish: withoutInversion }));
}
