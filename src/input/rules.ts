import { type Diagnostic, error, type Place, warning } from '../diagnostics/diagnostic.js';
import type { Path } from '../documents/value.js';
import { findRepeats } from '../model/identity.js';
import { fullName, hasValidCheckDigit, type Party } from '../model/people.js';
import { type Project, partiesOf } from '../model/project.js';
import { quote } from '../model/text.js';
import { type Input, placeIn } from './read.js';

// The rules that span several values, which a schema of single values cannot state.

export const REQUIRED_FIELDS = ['name', 'description', 'license'] as const;

/** Whether the value at `path`, or a table around it, was refused already. */
function wasRefused({ refused }: Input, path: Path): boolean {
  return refused.some((other) => other.every((step, depth) => step === path[depth]));
}

/** `project` is the input's own, plus what it inherits. `excused` are fields whose absence is reported elsewhere. */
export function missingValues(input: Input, project: Project, excused: readonly string[]): Diagnostic[] {
  const place = (): Place => placeIn(input, ['project']);
  const isLacking = (key: string): boolean => !excused.includes(key) && !wasRefused(input, ['project', key]);
  const missing = REQUIRED_FIELDS.filter((field) => project[field] === undefined && isLacking(field));
  const diagnostics = missing.map((field) =>
    error('missing-value', `The project has no \`${field}\`.`, 'Add it under `project`.', place()),
  );

  const isInDoubt = input.refused.some((path) => path.at(-1) === 'author' || path.at(-1) === 'entities');
  if (partiesOf(project, 'author').length === 0 && !isInDoubt && isLacking('people')) {
    const remedy = 'Set `author = true` for at least one of `people` or `entities`.';
    diagnostics.push(error('no-author', 'The project has no author.', remedy, place()));
  }
  return diagnostics;
}

export function checkPeople(input: Input): Diagnostic[] {
  return (['people', 'entities'] as const).flatMap((key) => {
    const parties = input.project[key] ?? [];
    const repeats = findRepeats(parties).map(({ index, first, shared }) => {
      const what = shared === 'id' ? (key === 'people' ? 'ORCID' : 'ROR id') : shared;
      const message = `${quote(fullName(parties[index] ?? {}))} has the same ${what} as ${quote(fullName(first))} above.`;
      const remedy = `Merge the two entries or, if they are not the same, give each its own ${key === 'people' ? 'ORCID' : 'ROR id'} or email.`;
      return error('duplicate-person', message, remedy, placeIn(input, ['project', key, index]));
    });
    return [...parties.flatMap((party, index) => checkParty(input, party, ['project', key, index])), ...repeats];
  });
}

function checkParty(input: Input, party: Party, path: Path): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const isNameless = !party.name && !party.given_names && !party.family_names && !party.alias;
  if (
    isNameless &&
    !['name', 'given_names', 'family_names', 'alias'].some((key) => wasRefused(input, [...path, key]))
  ) {
    const remedy = 'Add `given-names`, `family-names` or `alias`. An organisation has a `name`.';
    diagnostics.push(error('missing-value', 'This person has no name.', remedy, placeIn(input, path)));
  }
  if (party.orcid && !hasValidCheckDigit(party.orcid)) {
    const message = `The ORCID of ${quote(fullName(party))} has a wrong check digit.`;
    const place = placeIn(input, [...path, 'orcid']);
    diagnostics.push(warning('orcid-check-digit', message, 'Compare it with their page on orcid.org.', place));
  }
  return diagnostics;
}
