import type { CitedWork } from '../../ecosystems/witness.js';
import { groupBy } from '../../group-by.js';
import { wordsOf } from '../../interpret/similar-names.js';
import { isSameWork, type Paper, samePaper, sameWords } from '../../model/credit.js';
import { authorIn } from '../../model/paper-authors.js';
import type { Party } from '../../model/people.js';
import { plainWords } from '../../model/text.js';
import { preferring } from '../harvest.js';
import type { Testimony } from './hear.js';

// Which of the works that the witnesses refer to is the project's own. A wrong paper is worse than none.

export interface FoundWork extends CitedWork {
  readonly file: string;
}

/** What a work is compared with. */
export interface Subject {
  /** The project's name, its title and the name of its repository. */
  readonly names: readonly string[];
  readonly people: readonly Party[];
}

export interface WorkChoice {
  readonly chosen: FoundWork | undefined;
  /** The works that might be the project's as well, or instead. */
  readonly passedOver: readonly FoundWork[];
}

/** The first file that leaves no doubt decides. */
export function chooseWork(
  testimonies: readonly Testimony<CitedWork>[],
  kind: CitedWork['kind'],
  subject: Subject,
): WorkChoice {
  const all = testimonies.flatMap(({ file, items }) =>
    items.filter((work) => work.kind === kind && isIdentified(work)).map((work) => ({ ...work, file })),
  );
  const cited = all
    .filter(({ standing }) => standing !== 'mentioned')
    .map((work) => withDetailsFromDuplicates(work, all));
  let chosen: FoundWork | undefined;
  for (const { file } of testimonies) {
    const own = cited.filter((work) => work.file === file);
    chosen = onlyChoice(own, subject);
    // A later file that names just one of several papers does not make that the one to cite.
    if (chosen || own.some(({ standing }) => standing === 'asked')) break;
  }
  const others = distinct(cited).filter((work) => !chosen || !isOneWork(work, chosen));
  const mentioned = chosen ? [] : all.filter(({ standing, doiPrefix }) => standing === 'mentioned' && !doiPrefix);
  // A README may list thousands of DOIs, which are too many to compare each with every other.
  const byName = groupBy([...others, ...mentioned], ({ reference: { doi, title, url } }) => doi ?? title ?? url);
  return { chosen, passedOver: [...byName.values()].map(([first]) => first) };
}

/** The one BibTeX entry or other record by which the project asks to be cited as software, if it names the authors. */
export function ownSoftwareRecord(
  testimonies: readonly Testimony<CitedWork>[],
  subject: Subject,
): FoundWork | undefined {
  const records = testimonies
    .flatMap(({ file, items }) => items.map((work) => ({ ...work, file })))
    .filter(({ kind, standing, isGuess }) => kind === 'software' && standing === 'asked' && !isGuess)
    .filter(({ reference }) => reference.authors && placeOfName(reference, subject) >= 0);
  return only(records);
}

function only(works: readonly FoundWork[]): FoundWork | undefined {
  return distinct(works).length === 1 ? works[0] : undefined;
}

function isIdentified({ kind, reference: { title, authors, doi, url } }: CitedWork): boolean {
  return Boolean(kind === 'software' ? doi : doi || url || (title && authors));
}

/** Two records of one work may differ a little in their titles. So may the papers on two versions, but those are years apart. */
function isOneWork({ reference: a }: FoundWork, { reference: b }: FoundWork): boolean {
  return isSameWork(a, b) && (samePaper(a, b) || a.year === b.year || sameWords(a.title ?? '', b.title ?? ''));
}

function distinct(works: readonly FoundWork[]): FoundWork[] {
  return works.filter((work, index) => !works.slice(0, index).some((other) => isOneWork(work, other)));
}

/** The work with what the other records of it add. Named fields go before what was picked out of prose. */
function withDetailsFromDuplicates(work: FoundWork, all: readonly FoundWork[]): FoundWork {
  const { doi } = work.reference;
  const isSame = (other: FoundWork): boolean =>
    other === work ||
    (other.doiPrefix ? isManuscriptOf(other.doiPrefix, doi, all) : samePaper(other.reference, work.reference));
  const records = preferring(all.filter(isSame), ({ isGuess }) => !isGuess);
  const stated = records.flatMap(({ reference }) => Object.entries(reference).filter(([, value]) => value));
  const merged: Paper = Object.fromEntries(stated.reverse());
  // Without its authors, a title would be cited with the project's people for them.
  const reference = merged.authors || work.kind === 'software' ? merged : { doi: merged.doi, url: merged.url };
  return { ...work, reference, isGuess: records.every(({ isGuess, doiPrefix }) => isGuess || doiPrefix) };
}

/** A manuscript is that of a DOI if the project has only one manuscript for that journal, and only one DOI from it. */
function isManuscriptOf(prefix: string, doi: string | undefined, all: readonly FoundWork[]): boolean {
  const dois = new Set(all.map(({ reference }) => reference.doi).filter((other) => other?.startsWith(prefix)));
  return dois.size === 1 && dois.has(doi) && all.filter(({ doiPrefix }) => doiPrefix === prefix).length === 1;
}

/** The one work that is asked for or, of several, the one whose title names the project. */
function onlyChoice(works: readonly FoundWork[], subject: Subject): FoundWork | undefined {
  const isNamed = ({ reference }: FoundWork): boolean => placeOfName(reference, subject) >= 0;
  const startsWithName = ({ reference }: FoundWork): boolean => placeOfName(reference, subject) === 0;
  const asked = works.filter(({ standing }) => standing === 'asked');
  // A bare link to "the paper" most likely leads to the paper whose full reference is next to it.
  const known = asked.filter(({ reference }) => reference.title || reference.doi);
  if (known.length === 0) {
    // A port or a wrapper has the name of the program that the paper is about, but not its authors.
    return only(works.filter((work) => isNamed(work) && sharesAuthor(work.reference, subject))) ?? only(asked);
  }
  // A title that is not known might name the project as well.
  const titled = known.every(({ reference }) => reference.title) ? known : [];
  return only(known) ?? only(titled.filter(isNamed)) ?? only(titled.filter(startsWithName));
}

/** At which word of its title a paper names the project, or -1 if it does not. */
function placeOfName({ title = '' }: Paper, { names }: Subject): number {
  const wordsIn = (text: string): string[] => plainWords(text.toLowerCase());
  const keys = names.map((name) => wordsIn(name.replace(/\/$/, '').replace(/^.*\/|\.(?:jl|js|py)$/gi, '')).join(''));
  const words = wordsIn(title);
  // `SciKit-GStat` and `scikitgstat` are one name, so a run of several words may spell it.
  return words.findIndex((_, start) =>
    [1, 2, 3, 4, 5].some((length) => keys.includes(words.slice(start, start + length).join(''))),
  );
}

function sharesAuthor({ authors = [] }: Paper, { people }: Subject): boolean {
  const familyOf = (party: Party): string | undefined => wordsOf(party).at(-1);
  const families = new Set(people.map(familyOf));
  return authors.some((author) => families.has(familyOf(authorIn(author))));
}
