import type { Value } from '../../documents/value.js';
import { groupBy } from '../../group-by.js';
import type { Paper } from '../../model/credit.js';
import { nameKey } from '../../model/names.js';
import { authorText, pagesWith, readAuthor } from '../../model/paper.js';
import { fullName, type Party } from '../../model/people.js';
import { partiesOf } from '../../model/project.js';
import { oneLine, sameProse } from '../../model/text.js';
import { bareDoi, isUrl, isWebUrl, sameDoi, sameUrl } from '../../model/url.js';
import { type EntryFormat, readEntry } from '../../rows/people/merge.js';
import { type TargetFile, Unfit } from '../../rows/target.js';
import { withoutGaps } from './reading.js';

// What CFF and CodeMeta share about a paper.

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

/** What an input can state of the texts and authors that a file has. Nothing if that names no paper. */
export function paperForInput(found: PaperTexts, entries: readonly Value[], format: EntryFormat): Paper | undefined {
  const { title, doi, journal, year, url } = found;
  const authors = entries.map((entry) => authorOf(entry, format));
  const paper = withoutGaps({
    title,
    doi: bareDoi(doi),
    // A list that lacked someone would remove them.
    authors: authors.includes('') ? undefined : authors,
    journal: journal && oneLine(journal),
    year: year && /^[1-9]\d{3}$/.test(year) ? year : undefined,
    volume: found.volume,
    issue: found.issue,
    pages: found.pages,
    url: url && isUrl(url) && isWebUrl(url) ? url : undefined,
  });
  return paper.title || paper.doi || paper.url ? paper : undefined;
}

function authorOf(entry: Value, format: EntryFormat): string {
  const party = readEntry(format, entry);
  return party && fullName(party) ? oneLine(authorText(party)) : '';
}

/**
 * The entries for a paper's authors. Those of the project only start a list that is empty: who joins later did not
 * write the paper. An entry for a stated name stays as it is.
 */
export function paperAuthors(file: TargetFile, entries: readonly Value[], format: EntryFormat): readonly Value[] {
  const write = (party: Party): Value[] => {
    const entry = format.write(party, undefined);
    return entry instanceof Unfit ? [] : [entry];
  };
  const stated = file.project.paper?.authors;
  if (!stated) {
    if (entries.length > 0) return entries;
    const cited = partiesOf(file.project, 'publication_author').filter((party) => !file.skipsParty(party));
    return cited.map(nameAndOrcid).flatMap(write);
  }
  const keyOf = (author: string): string => nameKey(fullName(readAuthor(author)));
  const waiting = groupBy(entries, (entry) => keyOf(authorOf(entry, format)));
  return stated.flatMap((author) => {
    const entry = waiting.get(keyOf(author))?.shift();
    return entry === undefined ? write(readAuthor(author)) : [entry];
  });
}

/** Addresses and affiliations change, and the paper's may be others than today's. */
function nameAndOrcid(party: Party): Party {
  const { kind, name, given_names, name_particle, family_names, name_suffix, orcid } = party;
  const alias = name || given_names || family_names ? undefined : party.alias;
  return { kind, name, given_names, name_particle, family_names, name_suffix, alias, orcid };
}
