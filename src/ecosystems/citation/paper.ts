import type { Value } from '../../documents/value.js';
import { groupBy } from '../../group-by.js';
import type { Paper } from '../../model/credit.js';
import { nameKey } from '../../model/names.js';
import { authorText, pagesWith } from '../../model/paper.js';
import { authorIn, authorReader, nameAndOrcid, namesSeveral } from '../../model/paper-authors.js';
import { fullName, type Party } from '../../model/people.js';
import { partiesOf } from '../../model/project.js';
import { oneLine, sameProse } from '../../model/text.js';
import { bareDoi, isUrl, isWebUrl, sameDoi, sameUrl } from '../../model/url.js';
import { type EntryFormat, readEntry } from '../../rows/people/merge.js';
import { type TargetFile, Unfit } from '../../rows/target.js';
import { withoutEmptyValues } from './reading.js';

// CFF and CodeMeta share this code for the paper.

type PaperTexts = Omit<Paper, 'authors'>;

const SAME: Readonly<Record<keyof PaperTexts, (found: string, wanted: string) => boolean>> = {
  title: sameProse,
  doi: sameDoi,
  journal: (found: string, wanted: string): boolean => oneLine(found) === wanted,
  year: sameProse,
  volume: sameProse,
  issue: sameProse,
  pages: (found: string, wanted: string): boolean => pagesWith('-', found) === pagesWith('-', wanted),
  url: sameUrl,
};

/** The stated texts that the file does not have yet. */
export function paperChanges(found: PaperTexts, stated: Paper): PaperTexts {
  const keys = Object.keys(SAME) as (keyof PaperTexts)[];
  const differs = (key: keyof PaperTexts): boolean => {
    const [old, wanted] = [found[key], stated[key]];
    return old && wanted ? !SAME[key](old, wanted) : wanted !== undefined && (old ?? '') !== wanted;
  };
  return Object.fromEntries(keys.filter(differs).map((key) => [key, stated[key]]));
}

/**
 * Turns the texts and authors from a file into a paper for the input. Returns `undefined` without a title, DOI or URL.
 */
export function paperForInput(found: PaperTexts, entries: readonly Value[], format: EntryFormat): Paper | undefined {
  const { title, doi, journal, year, url } = found;
  const authors = entries.map((entry) => authorOf(entry, format));
  const paper = withoutEmptyValues({
    title,
    doi: bareDoi(doi),
    // The authors are stated only if all can be read, because a sync would remove those who are missing.
    authors: authors.every(isOneAuthor) ? authors : undefined,
    journal: journal && oneLine(journal),
    year: year && /^[1-9]\d{3}$/.test(year) ? year : undefined,
    volume: found.volume,
    issue: found.issue,
    pages: found.pages,
    url: url && isUrl(url) && isWebUrl(url) ? url : undefined,
  });
  return paper.title || paper.doi || paper.url ? paper : undefined;
}

function isOneAuthor(text: string): boolean {
  return text !== '' && !namesSeveral(text);
}

function authorOf(entry: Value, format: EntryFormat): string {
  const party = readEntry(format, entry);
  return party && fullName(party) ? oneLine(authorText(party)) : '';
}

/**
 * The entries for the authors of the paper. If the input names none, the authors of the project fill an empty list.
 * They never change a filled one, because someone who joins later did not write the paper. An existing entry for a
 * stated name stays as it is.
 */
export function paperAuthors(file: TargetFile, entries: readonly Value[], format: EntryFormat): readonly Value[] {
  const write = (party: Party): Value[] => {
    const entry = format.write(party, undefined);
    return entry instanceof Unfit ? [] : [entry];
  };
  const stated = file.project.paper?.authors;
  if (!stated) return entries.length > 0 ? entries : firstAuthors(file).flatMap(write);
  const read = authorReader(partiesOf(file.project));
  const keyOf = (author: string): string => nameKey(fullName(authorIn(author)));
  const waiting = groupBy(entries, (entry) => keyOf(authorOf(entry, format)));
  return stated.flatMap((author) => {
    const entry = waiting.get(keyOf(author))?.shift();
    // The input gives only a name for this author, so no ORCID is written.
    return entry === undefined ? write({ ...read(author), orcid: undefined }) : [entry];
  });
}

/**
 * The publication authors with their name and ORCID. People with the same name and no ORCID also get affiliation and
 * email.
 */
function firstAuthors(file: TargetFile): Party[] {
  const cited = partiesOf(file.project, 'publication_author').filter((party) => !file.skipsParty(party));
  const byName = groupBy(cited, fullName);
  return cited.map((party) => {
    const { orcid, affiliation, email } = party;
    const isAmbiguous = !orcid && byName.get(fullName(party))?.length !== 1;
    return isAmbiguous ? { ...nameAndOrcid(party), affiliation, email } : nameAndOrcid(party);
  });
}
