import { type Diagnostic, error, type Place, warning } from '../diagnostics/diagnostic.js';
import { type Path, pathStartsWith } from '../documents/value.js';
import { findRepeats, findSharedOrcids } from '../model/identity.js';
import { bareId, fullName, hasValidCheckDigit, type Party } from '../model/people.js';
import { hyphenated, type Project, partiesOf } from '../model/project.js';
import { quote } from '../model/text.js';
import type { Target } from '../rows/target.js';
import { remedyForTargetId } from './key-remedies.js';
import { ENTITY_ONLY, PERSON_ONLY } from './people-schema.js';
import { placeIn } from './places.js';
import type { Input } from './read.js';

// These rules compare several values with each other, so the schemas cannot state them.

export const REQUIRED_FIELDS = ['name', 'description', 'license'] as const;

/** Whether the value at `path`, or a table around it, was left out because it is invalid. */
function wasInvalid({ invalidPaths }: Input, path: Path): boolean {
  return invalidPaths.some((other) => pathStartsWith(path, other));
}

/**
 * Reports the required values that `project` lacks, even after inheriting. `reported` are fields that have an error
 * already.
 */
export function missingValues(input: Input, project: Project, reported: readonly string[]): Diagnostic[] {
  const place = (): Place => placeIn(input, ['project']);
  const isLacking = (key: string): boolean => !reported.includes(key) && !wasInvalid(input, ['project', key]);
  const missing = REQUIRED_FIELDS.filter((field) => project[field] === undefined && isLacking(field));
  const diagnostics = missing.map((field) =>
    error('missing-value', `The project has no \`${field}\`.`, 'Add it under `project`.', place()),
  );

  const isInDoubt = input.invalidPaths.some((path) => path.at(-1) === 'author' || path.at(-1) === 'entities');
  if (partiesOf(project, 'author').length === 0 && !isInDoubt && isLacking('people')) {
    const remedy = 'Set `author = true` for at least one of `people` or `entities`.';
    diagnostics.push(error('no-author', 'The project has no author.', remedy, place()));
  }
  return diagnostics;
}

/** Checks each person and organisation, and that nobody is listed twice. */
export function checkPeople(input: Input, targets: readonly Target[]): Diagnostic[] {
  const parties = partiesOf(input.project);
  const peopleCount = input.project.people?.length ?? 0;
  const pathOf = (index: number): Path =>
    index < peopleCount ? ['project', 'people', index] : ['project', 'entities', index - peopleCount];
  const nameAt = (index: number): string => quote(fullName(parties[index] ?? {}));

  const repeats = findRepeats(parties).map(({ index, first, shared }) => {
    const id = first.kind === 'person' ? 'ORCID' : 'ROR id';
    const message = `${nameAt(index)} has the same ${shared === 'id' ? id : shared} as ${quote(fullName(first))} above.`;
    const remedy = `Merge the two entries or, if they are not the same, give each its own ${id} or email.`;
    return error('duplicate-person', message, remedy, placeIn(input, pathOf(index)));
  });
  const sharedOrcids = findSharedOrcids(parties).map(({ index, first }) => {
    const message = `${nameAt(index)} and ${quote(fullName(first))} both have the ORCID ${bareId(first.orcid ?? '')}.`;
    const remedy = 'Correct one of the two. If they are one person, merge them, and use `other-names`.';
    return warning('shared-orcid', message, remedy, placeIn(input, [...pathOf(index), 'orcid']));
  });
  const own: Diagnostic[] = [];
  parties.forEach((party, index) => {
    own.push(...checkParty(input, party, pathOf(index)));
    if (party.skip) own.push(...checkSkip(input, party.skip, targets, [...pathOf(index), 'skip']));
  });
  return own.concat(repeats, sharedOrcids);
}

const PERSON_ONLY_KEYS = Object.keys(PERSON_ONLY);
const ENTITY_ONLY_KEYS = Object.keys(ENTITY_ONLY);

const KEY_OF_PERSON = [
  'is for a person, but `name` makes this an organisation',
  'A person has `given-names` and `family-names` instead of `name`.',
] as const;
const KEY_OF_ENTITY = [
  'is for an organisation, but this is a person',
  'Remove it. An organisation has a `name`, and no given or family names.',
] as const;

function checkParty(input: Input, party: Party, path: Path): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const isInvalid = (key: string): boolean => wasInvalid(input, [...path, key]);
  const isNameless = !party.name && !party.given_names && !party.family_names && !party.alias;
  if (isNameless && !['name', 'given_names', 'family_names', 'alias'].some(isInvalid)) {
    const remedy = 'Add `given-names`, `family-names` or `alias`. An organisation has a `name`.';
    diagnostics.push(error('missing-value', 'This person has no name.', remedy, placeIn(input, path)));
  }
  const misplaced = (party.kind === 'entity' ? PERSON_ONLY_KEYS : ENTITY_ONLY_KEYS).find((key) => key in party);
  if (misplaced && !isInvalid('name')) {
    const [message, remedy] = party.kind === 'entity' ? KEY_OF_PERSON : KEY_OF_ENTITY;
    const place = placeIn(input, [...path, misplaced]);
    diagnostics.push(error('invalid-value', `\`${hyphenated(misplaced)}\` ${message}.`, remedy, place));
  }
  if (party.affiliation_rorid && party.affiliations && party.affiliations[0]?.rorid !== party.affiliation_rorid) {
    const message = '`affiliation-rorid` does not say which of the list it belongs to.';
    const remedy = 'Put it into the list, as `{ name = "…", rorid = "…" }`.';
    diagnostics.push(error('invalid-value', message, remedy, placeIn(input, [...path, 'affiliation_rorid'])));
  }
  if (party.orcid && !hasValidCheckDigit(party.orcid)) {
    const message = `The ORCID of ${quote(fullName(party))} has a wrong check digit.`;
    const place = placeIn(input, [...path, 'orcid']);
    diagnostics.push(warning('orcid-check-digit', message, 'Compare it with their page on orcid.org.', place));
  }
  return diagnostics;
}

/**
 * A mistyped id would silently skip nothing. A name counts as a path if it has a dot or a slash, or is the usual file
 * of a target.
 */
function checkSkip(input: Input, names: readonly string[], targets: readonly Target[], path: Path): Diagnostic[] {
  return names.flatMap((name, index) => {
    if (/[./]/.test(name) || targets.some(({ id, file }) => name === id || name === file)) return [];
    const remedy = remedyForTargetId(targets, name);
    const message = `\`skip\` has ${quote(name)}, which is not a target id.`;
    return [error('invalid-value', message, remedy, placeIn(input, [...path, index]))];
  });
}
