import { bareId, fullName, hasRole, type Party, ROLE_KEYS, type Role } from '../../model/people.js';
import { partiesOf } from '../../model/project.js';
import { padded, widthOf } from '../../status/text/layout.js';
import { type Call, EXIT, flagValue } from '../command.js';
import { lines, printable } from '../report/style.js';
import { rootProject, withRun } from '../run.js';

const ROLES: readonly Role[] = [...ROLE_KEYS, 'contributor'];

export function runPeople(call: Call): number {
  const parties = partiesOf(withRun(call, (started) => rootProject(call, started)));
  const isJson = flagValue(call, 'format') === 'json';
  call.terminal.out.write(isJson ? `${JSON.stringify({ people: parties.map(asJson) }, null, 2)}\n` : table(parties));
  return EXIT.done;
}

function rolesOf(party: Party): Role[] {
  return ROLES.filter((role) => hasRole(party, role));
}

/** These keys are promised to users. */
function asJson(party: Party): object {
  const [email, orcid, affiliation] = [party.email, party.orcid, party.affiliation].map((text) => text || null);
  return { name: fullName(party), kind: party.kind, roles: rolesOf(party), email, orcid, affiliation };
}

/** Nearly every author is cited, so the table speaks of that role only where the two differ. */
function rolesInWords(party: Party): string {
  const roles = rolesOf(party).filter((role) => !(party.author && role === 'publication_author'));
  const isUncited = party.author && !hasRole(party, 'publication_author');
  return roles.map((role) => (role === 'author' && isUncited ? 'author (not cited)' : role)).join(', ');
}

function table(parties: readonly Party[]): string {
  const rows = parties.map((party) =>
    [
      fullName(party) + (party.kind === 'entity' ? ' (organisation)' : ''),
      rolesInWords(party),
      bareId(party.orcid ?? ''),
      party.affiliation ?? '',
    ].map(printable),
  );
  const all = [['Name', 'Roles', 'ORCID', 'Affiliation'], ...rows];
  const widths = [0, 1, 2].map((column) => Math.max(...all.map((row) => widthOf(row[column] ?? ''))));
  const aligned = all.map((row) => row.map((cell, column) => padded(cell, widths[column] ?? 0)));
  return lines(aligned.map((row) => row.join('  ').trimEnd()));
}
