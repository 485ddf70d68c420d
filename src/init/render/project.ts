import type { Value } from '../../documents/value.js';
import { entryOf } from '../../edit/people.js';
import { FUNDING_KEYS, PAPER_KEYS } from '../../model/credit.js';
import { type Project, TEXT_FIELDS } from '../../model/project.js';
import { inWords } from '../../model/text.js';
import { guessComment } from '../origins.js';
import { GIT } from '../people/gather.js';
import type { Person, Proposal } from '../proposal.js';
import { pair, pairs, paragraphs, withComment } from './toml.js';

/** These lines take the place of a required value until someone fills it in. */
export const BLANKS = {
  name: '# name = ""  # required',
  description: '# description = ""  # required: one sentence',
  license: '# license = ""  # required: an SPDX id such as "MIT" or "Apache-2.0"',
  author: '# Required: at least one author.',
};
const BLANK_AUTHOR = [
  BLANKS.author,
  '# [[project.people]]',
  '# given-names = ""',
  '# family-names = ""',
  '# author = true',
];

/** The text that follows `[project]`, up to the people. */
export function renderFields({ project, versionFrom, origins }: Proposal): string {
  const stated: Project = versionFrom ? { ...project, version: undefined } : project;
  const blanks = new Map(Object.entries(BLANKS));
  const texts = TEXT_FIELDS.flatMap((field) =>
    stated[field]
      ? pairs(stated, [field]).map((line) => withComment(line, guessComment(origins, field)))
      : (blanks.get(field) ?? []),
  );
  const identifiers = project.identifiers?.map(
    ({ type, value, description }): Value => ({ type, value, ...(description && { description }) }),
  );
  return paragraphs([
    [...texts, ...pairs(project, ['type', 'keywords']), ...pair('identifiers', identifiers)],
    project.paper
      ? [withComment('[project.paper]', guessComment(origins, 'paper')), ...pairs(project.paper, PAPER_KEYS)]
      : [],
    ...(project.funding ?? []).map((funding) => ['[[project.funding]]', ...pairs(funding, FUNDING_KEYS)]),
  ]);
}

/** `keyOf` gives the name of a file in a `skip`. */
export function renderPeople({ people }: Proposal, keyOf: (file: string) => string): string {
  // An organisation goes under `people` only if a person follows it, so that the order is kept.
  const lastPerson = people.findLastIndex(({ party }) => party.kind === 'person');
  return paragraphs([
    ...people.map((person, index) => [
      withComment(`[[project.${index <= lastPerson ? 'people' : 'entities'}]]`, guessAbout(person)),
      ...personLines(person, keyOf),
    ]),
    people.some(({ party }) => party.author) ? [] : BLANK_AUTHOR,
  ]);
}

function guessAbout({ mentions }: Person): string | undefined {
  return mentions.some(({ file }) => file === GIT) ? `guessed from ${GIT}` : undefined;
}

function personLines({ party, otherNames, skips }: Person, keyOf: (file: string) => string): string[] {
  const entry = entryOf(party);
  const spellings = otherNames.map(({ name }) => name);
  const spelledIn = [...new Set(otherNames.map(({ file }) => file))];
  const skipped = skips.map(({ file }) => keyOf(file));
  const filesWhere = (isAbsent: boolean, phrase: string): string[] => {
    const files = skips.filter(({ reason }) => (reason === 'absent') === isAbsent).map(({ file }) => file);
    return files.length > 0 ? [`${phrase} ${inWords(files, isAbsent ? 'or' : 'and')}`] : [];
  };
  const why = [...filesWhere(true, 'not in'), ...filesWhere(false, 'listed otherwise in')].join('; ');
  return [
    ...pairs(entry, Object.keys(entry)),
    ...(spellings.length > 0 ? pair('other-names', spellings, `as in ${inWords(spelledIn)}`) : []),
    ...(skipped.length > 0 ? pair('skip', skipped, why) : []),
  ];
}
