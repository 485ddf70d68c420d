import type { Store } from '../drafts/store.js';
import { witnessedPeople } from '../init/witnesses/hear.js';
import { joinLists } from '../interpret/join.js';
import { peopleListOf } from '../interpret/mentions.js';
import { partyFinder } from '../model/identity.js';
import { type Project, partiesOf } from '../model/project.js';
import type { UnlistedPerson } from './types.js';

/** The people whom a witness in the store's working folder names, and whom the input lacks under any spelling. */
export function unlistedPeople(store: Store, project: Project): UnlistedPerson[] {
  const witnessed = witnessedPeople(store, project.name ?? '').map(({ file, items }) =>
    peopleListOf(file, 'witness', items),
  );
  if (witnessed.length === 0) return [];
  const stated = partiesOf(project);
  // Joining guesses at spellings, while only the matching of a sync knows `other-names`.
  const find = partyFinder(stated);
  return joinLists([peopleListOf('the input', 'manifest', stated), ...witnessed])
    .filter((mentions) => mentions.every(({ kind, record }) => kind === 'witness' && !find(record)))
    .map(([{ spelling, file }]) => ({ name: spelling, file }));
}
