import { isTable, sameValue, tableAt, textsAt, type Value, valueAt } from '../../documents/value.js';
import { lettersKey } from '../../model/names.js';
import { CONTRIBUTION_TYPES, fullName, orcidUrl, type Party, partyFromUrl } from '../../model/people.js';
import { entryText, singleUrlUpdate } from '../../rows/people/entries.js';
import type { EntryFormat } from '../../rows/people/merge.js';
import { withValues } from '../../rows/slot.js';
import { Unfit } from '../../rows/target.js';
import { fitText, hasExpression } from './model.js';

const ROLES = ['roles', 'role'];

/** A <developer> or <contributor>. */
export const POM_ENTRY: EntryFormat = {
  read(entry: Value): Party | undefined {
    const literal = (...path: string[]): string | undefined =>
      hasExpression(entryText(entry, ...path)) ? undefined : entryText(entry, ...path);
    if (!isTable(entry)) return undefined;
    const types = textsAt(entry, ROLES).filter((role) => CONTRIBUTION_TYPES.includes(role));
    return {
      name: literal('name'),
      email: literal('email'),
      orcid: orcidUrl(literal('properties', 'orcid')) ?? orcidUrl(literal('id')),
      ...partyFromUrl(literal('url')),
      affiliation: literal('organization'),
      affiliation_rorid: partyFromUrl(literal('organizationUrl')).rorid,
      contribution_types: types.length > 0 ? types : undefined,
    };
  },

  write(party: Party, entry: Value | undefined): Value | Unfit {
    // If the organisation changes, the ROR id of the old one is removed.
    const organisation = entryText(entry, 'organization');
    const hasMoved = organisation && party.affiliation && lettersKey(organisation) !== lettersKey(party.affiliation);
    const organisationUrl = entryText(entry, 'organizationUrl');
    const rorid = party.affiliation_rorid ?? (hasMoved && !hasExpression(organisation) ? '' : undefined);
    const texts: Record<string, string | undefined> = {
      name: fullName(party),
      email: party.email,
      url: singleUrlUpdate(party, entryText(entry, 'url')),
      organization: party.affiliation,
      organizationUrl: singleUrlUpdate({ kind: 'entity', rorid }, organisationUrl),
    };
    const unfit = Object.values(texts)
      .map((text) => fitText(text ?? ''))
      .find((text) => text instanceof Unfit);
    if (unfit) return unfit;
    for (const key in texts) if (hasExpression(entryText(entry, key))) texts[key] = undefined;
    return withValues(tableAt(entry), { id: undefined, ...texts, roles: rolesOf(party, entry) });
  },
};

/** The roles that are contribution types follow the input. Any other role was written by hand, and stays. */
function rolesOf({ contribution_types: types }: Party, entry: Value | undefined): Value | undefined {
  if (!types) return undefined;
  const found = textsAt(entry, ROLES);
  const kept = found.filter((role) => types.includes(role) || !CONTRIBUTION_TYPES.includes(role));
  const added = types.filter((type) => !kept.some((role) => role.toLowerCase() === type.toLowerCase()));
  const role = [...kept, ...added];
  if (sameValue(role, found)) return valueAt(entry, ['roles']) || undefined;
  return role.length > 0 ? { role } : '';
}
