import template from '../../../../templates/codemeta.json?raw';
import { json } from '../../../documents/json/syntax.js';
import { isList, isTable, listAt, type Table, tableAt, type Value } from '../../../documents/value.js';
import { matchParties } from '../../../model/identity.js';
import { hasRole, type Party } from '../../../model/people.js';
import { type Project, partiesOf } from '../../../model/project.js';
import { boilerplate } from '../../../rows/boilerplate.js';
import { people } from '../../../rows/people/list.js';
import type { EntryFormat, MergedEntry } from '../../../rows/people/merge.js';
import type { Format, Problem, Row } from '../../../rows/target.js';
import { checkKeys, required } from '../../../rows/validate.js';
import { CREDIT_ORDER, dialectOf, KEY_ORDER as keyOrder } from './dialect.js';
import { enrichmentRows } from './enrich.js';
import { nodeFormat } from './entry.js';
import { fundingRows } from './funding.js';
import { identifierRows } from './identifiers.js';
import { paperRows } from './paper.js';
import { withoutDanglingReferences } from './references.js';
import { type RoleList, withRoles } from './roles.js';
import { textRows } from './texts.js';
import { hasPointer, involvesRoles, isPlain } from './usual.js';
import { inAnyNotation } from './view.js';

function rows(data: Value, project: Project, enrich?: boolean): Row[] {
  const rowsFor = (plain: Value): Row[] => {
    const all = plainRows(tableAt(plain), project, enrich);
    return hasPointer(plain, '') ? withoutDanglingReferences(plain, all) : all;
  };
  if (!isTable(data)) return [];
  return isPlain(data) ? rowsFor(data) : inAnyNotation(data, rowsFor);
}

function plainRows(data: Table, project: Project, enrich: boolean | undefined): Row[] {
  const dialect = dialectOf(data);
  const format = nodeFormat(dialect);
  const preamble = Object.keys(data).length > 0 ? [] : Object.entries<string>(JSON.parse(template));
  const finish = (merged: MergedEntry[], list: RoleList): MergedEntry[] =>
    merged.some(involvesRoles) ? withRoles(merged, list, data, dialect) : merged;

  return [
    ...preamble.map(([key, value]) => boilerplate(key, value, keyOrder)),
    ...identifierRows(dialect),
    ...textRows(data, project),
    people('author', ['author'], format, {
      keyOrder,
      isCitation: true,
      members: (file) => partiesOf(file.project, 'author').filter(isCited),
      tolerates: (party) => isCited(party) || hasRole(party, 'author'),
      finish: (merged) => finish(merged, 'author'),
    }),
    people('maintainer', ['maintainer'], format, { keyOrder }),
    people('contributor', ['contributor'], format, {
      members: (file) => contributors(file.project, data, format),
      keyOrder,
      finish: (merged) => finish(merged, 'contributor'),
    }),
    people('copyright_holder', ['copyrightHolder'], format, { keyOrder: CREDIT_ORDER }),
    ...fundingRows(dialect),
    ...paperRows(dialect, format),
    ...enrichmentRows(dialect, enrich),
  ];
}

/** Someone who is cited may be listed as an author here. They are then not added as a contributor too. */
function isCited(party: Party): boolean {
  return hasRole(party, 'publication_author');
}

function contributors(project: Project, data: Value, format: EntryFormat): Party[] {
  const all = partiesOf(project, 'contributor');
  const cited = all.filter(isCited);
  const matches =
    cited.length > 0
      ? matchParties(
          cited,
          listAt(data, ['author']).map((entry) => format.read(entry)),
        )
      : [];
  const listedAsAuthors = new Set(cited.filter((_, index) => matches[index] !== undefined));
  return all.filter((party) => !listedAsAuthors.has(party));
}

export const CODEMETA_FORMAT: Format = {
  syntax: json,
  rows,
  validate: (data: Value): Problem[] =>
    checkKeys(data, [], {
      '@context': required({
        must: 'a URL, a table or a list',
        holds: (value) => typeof value === 'string' || isList(value) || isTable(value),
      }),
    }),
};
