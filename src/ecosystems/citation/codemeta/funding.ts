import { listAt, type Value } from '../../../documents/value.js';
import { type Funding, sameFunder } from '../../../model/credit.js';
import type { Project } from '../../../model/project.js';
import type { Row, TargetFile } from '../../../rows/target.js';
import { type Entries, listRows, mergeRecords } from '../lists.js';
import { type Dialect, CREDIT_ORDER as keyOrder } from './dialect.js';

import { readFunder, writeFunder } from './funders.js';
import { hasGrant, mergeGrants, readGrant } from './grants.js';

// The input has one list of funders with their grants. CodeMeta has `funder` for the funders and `funding` for the
// grants.

const FUNDER = ['funder'];
const FUNDING = ['funding'];

function read(data: Value, dialect: Dialect): Project {
  const isNamed = ({ funder, funder_id }: Funding): boolean => Boolean(funder ?? funder_id);
  const funders = listAt(data, FUNDER)
    .map((entry) => readFunder(dialect.nodeBehind(entry) ?? entry))
    .filter(isNamed);
  // A grant that is only a text does not name its funder. It can be assigned to one only if there is no other.
  const owner = funders.length === 1 ? funders[0] : undefined;
  const grants = listAt(data, FUNDING)
    .map((entry) => readGrant(entry))
    .filter(hasGrant)
    .map((grant) => (isNamed(grant) ? grant : { ...owner, ...grant }))
    .filter(isNamed);
  const funding = [...grants, ...funders.filter((funder) => !grants.some((grant) => sameFunder(grant, funder)))];
  return funding.length > 0 ? { funding } : {};
}

/** Lists each funder once, with the first name and the first id that its grants state. */
function distinctFunders(funding: readonly Funding[]): Funding[] {
  const funders: Funding[] = [];
  for (const next of funding) {
    const index = funders.findIndex((known) => sameFunder(known, next));
    funders[index < 0 ? funders.length : index] = { ...next, ...funders[index] };
  }
  return funders;
}

function mergeFunders(entries: Entries, { project, data }: TargetFile, dialect: Dialect): Entries {
  const inGrants = listAt(data, FUNDING).map((entry) => readGrant(entry));
  const isFunder = (entry: Value, funding: Funding): boolean =>
    sameFunder(readFunder(dialect.nodeBehind(entry) ?? entry), funding);
  return mergeRecords(entries, distinctFunders(project.funding ?? []), {
    matches: (entry: Value, funding: Funding): boolean =>
      isFunder(entry, funding) && writeFunder(funding, entry, dialect) === entry,
    isFormer: isFunder,
    write: (funding: Funding, entry: Value | undefined): Value | undefined =>
      entry === undefined && inGrants.some((grant) => sameFunder(grant, funding))
        ? undefined
        : writeFunder(funding, entry, dialect),
  });
}

export function fundingRows(dialect: Dialect): Row[] {
  const funders = (entries: Entries, file: TargetFile): Entries => mergeFunders(entries, file, dialect);
  return [
    ...listRows(FUNDER, [{ field: 'funding', read: (data: Value): Project => read(data, dialect), merge: funders }], {
      keyOrder,
    }),
    ...listRows(FUNDING, [{ field: 'funding', read: (): Project => ({}), merge: mergeGrants }], { keyOrder }),
  ];
}
