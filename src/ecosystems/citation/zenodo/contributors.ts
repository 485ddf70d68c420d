import type { Edit } from '../../../documents/document.js';
import { listAt, type Table, tableAt, type Value } from '../../../documents/value.js';
import type { Detail } from '../../../drafts/draft.js';
import { partyFinder } from '../../../model/identity.js';
import { hasRole, type Party } from '../../../model/people.js';
import { partiesOf } from '../../../model/project.js';
import { entryText } from '../../../rows/people/entries.js';
import { people } from '../../../rows/people/list.js';
import type { EntryFormat, MergedEntry } from '../../../rows/people/merge.js';
import { type SlotRules, withValues } from '../../../rows/slot.js';
import type { Row, TargetFile, Unfit } from '../../../rows/target.js';
import { type NameOrder, readEntry, writeEntry } from './entry.js';

// Each of Zenodo's contributors has one type: https://developers.zenodo.org/#representation

const HOLDER = 'RightsHolder';

function typeIn(entry: Value | undefined): string | undefined {
  return entryText(entry, 'type');
}

/** Zenodo has no type for a developer. */
function plainTypeOf({ maintainer }: Party): string {
  return maintainer ? 'ContactPerson' : 'Other';
}

function contributorFormat(order: NameOrder): EntryFormat {
  return {
    read: readEntry,
    write: (party: Party, entry: Value | undefined): Table | Unfit =>
      writeEntry(party, entry, order, { type: typeIn(entry) ? undefined : plainTypeOf(party) }),
  };
}

/**
 * Whether an entry has a type such as sponsor or supervisor. The input cannot state those, so they are never removed.
 */
function hasUnstatableType(entry: Value): boolean {
  return !['ContactPerson', 'Other'].includes(typeIn(entry) ?? 'Other');
}

function isContributor(party: Party): boolean {
  return !hasRole(party, 'publication_author') && (Boolean(party.author) || hasRole(party, 'contributor'));
}

/** A creator cannot have a type. So a creator who holds the copyright is also listed as a contributor. */
function members({ project, skips }: TargetFile): Party[] {
  const hasHolders = !skips('copyright_holders');
  return partiesOf(project).filter((party) => isContributor(party) || (hasHolders && party.copyright_holder));
}

/**
 * Sets the type `RightsHolder` according to `copyright_holder`, unless the entry has a more specific type than `Other`.
 */
function withHolderTypes(entries: MergedEntry[], { project, skips }: TargetFile): MergedEntry[] {
  if (skips('copyright_holders')) return entries;
  const find = partyFinder(partiesOf(project));
  return entries.flatMap((entry) => {
    const { party, value, origin, isSkipped } = entry;
    const retyped = (type: string): MergedEntry[] => [{ ...entry, value: withValues(tableAt(value), { type }) }];
    if (party?.copyright_holder && (origin === undefined || typeIn(value) === 'Other')) return retyped(HOLDER);
    if (isSkipped || typeIn(value) !== HOLDER) return [entry];
    // The type is also taken from a second entry for the same person.
    const owner = party ?? find(readEntry(value) ?? {});
    if (owner?.copyright_holder !== false) return [entry];
    return isContributor(owner) ? retyped(plainTypeOf(owner)) : [];
  });
}

function byRole(detail: Detail): Detail {
  const [was, is] = [detail.from, detail.to].map((entry) => typeIn(entry) === HOLDER);
  return was === is ? detail : { ...detail, field: 'copyright_holders' };
}

export function contributorsRow(rules: SlotRules, order: NameOrder): Row {
  const row = people('contributor', ['contributors'], contributorFormat(order), {
    ...rules,
    members,
    holdsAuthors: true,
    spares: (data: Value): readonly Value[] => listAt(data, ['creators']),
    keeps: hasUnstatableType,
    finish: withHolderTypes,
  });
  return {
    ...row,
    sync: (file: TargetFile): void =>
      row.sync({ ...file, write: (edit: Edit, details?: readonly Detail[]) => file.write(edit, details?.map(byRole)) }),
  };
}
