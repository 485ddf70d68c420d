import type { Store } from '../../drafts/store.js';
import { peopleListOf } from '../../interpret/mentions.js';
import { validText, withValidKeys } from '../../interpret/values.js';
import type { Paper } from '../../model/credit.js';
import { authorIn } from '../../model/paper-authors.js';
import { inWords, quote } from '../../model/text.js';
import { sameDoi } from '../../model/url.js';
import type { Facts } from '../facts.js';
import { chooseLists } from '../lists.js';
import type { Origin } from '../origins.js';
import { GIT } from '../people/gather.js';
import { namesAuthors } from '../people/lists.js';
import { unreadNotes, witnessedWorks } from './hear.js';
import { chooseWork, type FoundWork, ownSoftwareRecord, type WorkChoice } from './works.js';

const MOST_NAMED = 3;

/** The facts with the paper, the DOI and the authors that the witnesses ask to be cited, where no target has them. */
export async function withWitnessedCredit(store: Store, given: Facts): Promise<Facts> {
  const { texts, findings } = given;
  const stated = chooseLists(findings, false);
  if (stated.paper && texts.doi) return given;
  const testimonies = await witnessedWorks(store, texts.name ?? '');
  const subject = {
    names: [texts.name, texts.title, texts.repository].filter((name) => name !== undefined),
    people: given.people.flat().map(({ record }) => record),
  };
  const facts = withAuthorsOf(ownSoftwareRecord(testimonies, subject), given);
  const papers = stated.paper ? undefined : chooseWork(testimonies, 'paper', subject);
  const deposits = texts.doi ? undefined : chooseWork(testimonies, 'software', subject);
  const paper = papers?.chosen && withValidKeys(papers.chosen.reference);
  const found = validText('doi', deposits?.chosen?.reference.doi);
  // A file that has this DOI among its identifiers, or for its paper, has had its reasons not to make it the main one.
  const taken = [(paper ?? stated.paper)?.doi, ...(stated.identifiers ?? []).map(({ value }) => value)];
  const doi = found && !taken.some((other) => other && sameDoi(other, found)) ? found : undefined;
  return {
    ...facts,
    texts: { ...texts, doi: texts.doi ?? doi },
    paper,
    origins: [
      ...facts.origins,
      ...originOf('paper', papers?.chosen),
      ...(doi ? originOf('doi', deposits?.chosen) : []),
    ],
    notes: [
      ...completionNote(paper),
      ...passedOverNote(papers, 'the paper', 'To cite one, give its BibTeX entry to `somesy set paper FILE`.'),
      ...passedOverNote(deposits, 'the DOI', 'To take one, run `somesy set doi DOI`.'),
      ...new Set([...facts.notes, ...unreadNotes(testimonies)]),
    ],
  };
}

/** Where no file lists the authors, those whom the project asks to be cited replace the guess from git. */
function withAuthorsOf(work: FoundWork | undefined, facts: Facts): Facts {
  if (!work) return facts;
  const stated = facts.people.filter((list) => list[0]?.file !== GIT);
  if (stated.some(namesAuthors)) return facts;
  const authors = (work.reference.authors ?? []).map((author) => ({ ...authorIn(author), author: true }));
  return {
    ...facts,
    people: [peopleListOf(work.file, 'witness', authors), ...stated],
    origins: [...facts.origins.filter(({ field }) => field !== 'authors'), ...originOf('authors', work)],
  };
}

function originOf(field: string, work: FoundWork | undefined): Origin[] {
  return work ? [{ field, source: work.file, isGuess: work.isGuess }] : [];
}

function completionNote(paper: Paper | undefined): string[] {
  if (!paper || paper.title) return [];
  const lack = `The paper has only its ${paper.doi ? 'DOI' : 'address'}, and CITATION.cff needs more.`;
  return [`${lack} Save its BibTeX entry in a file, and run \`somesy set paper FILE\`.`];
}

function passedOverNote(choice: WorkChoice | undefined, what: string, remedy: string): string[] {
  const works = choice?.passedOver ?? [];
  if (works.length === 0) return [];
  const names = works
    .slice(0, MOST_NAMED)
    .map(({ reference: { doi, title, url } }) => doi ?? (title ? quote(title) : (url ?? '')));
  const more = works.length > MOST_NAMED ? [`${works.length - MOST_NAMED} more`] : [];
  const files = inWords([...new Set(works.map(({ file }) => file))]);
  return [`Not taken for ${what}: ${inWords([...names, ...more])} in ${files}.`, remedy];
}
