import { listAt, sameValue, type Table, tableAt, textAt, textsAt, type Value } from '../../../documents/value.js';
import { type Paper, samePaper, sameWords } from '../../../model/credit.js';
import { lettersKey } from '../../../model/names.js';
import { pageRange } from '../../../model/paper.js';
import type { Project } from '../../../model/project.js';
import { bareDoi, doiUrl, isUrl, sameDoi } from '../../../model/url.js';
import { entryText } from '../../../rows/people/entries.js';
import type { EntryFormat } from '../../../rows/people/merge.js';
import { withValues } from '../../../rows/slot.js';
import type { Row, TargetFile } from '../../../rows/target.js';
import { formerPaper } from '../former.js';
import { type Entries, listRows, mergeRecords } from '../lists.js';
import { paperAuthors, paperChanges, paperForInput } from '../paper.js';
import type { PaperDois } from '../reading.js';
import { type Dialect, keyFor, CREDIT_ORDER as keyOrder } from './dialect.js';
import { journalUpdate, readJournal } from './journal.js';

// `referencePublication` holds URLs and ScholarlyArticle nodes: https://codemeta.github.io/terms/

const PATH = ['referencePublication'];
const DOI_KEYS = ['@id', 'id', 'identifier', 'sameAs', 'url'];

function textsOf(entry: Value): Paper {
  const link = entryText(entry);
  if (bareDoi(link)) return { doi: bareDoi(link) };
  if (link !== undefined) return isUrl(link) ? { url: link } : {};
  const [start, end] = [entryText(entry, 'pageStart'), entryText(entry, 'pageEnd')];
  const id = entryText(entry, '@id') ?? entryText(entry, 'id');
  return {
    title: entryText(entry, 'name') ?? entryText(entry, 'headline'),
    doi: DOI_KEYS.flatMap((key) => textsAt(entry, [key]))
      .map(bareDoi)
      .find(Boolean),
    year: entryText(entry, 'datePublished')?.slice(0, 4),
    pages: entryText(entry, 'pagination') ?? (start && end ? `${start}-${end}` : start),
    url: entryText(entry, 'url') ?? (id && isUrl(id) && !bareDoi(id) ? id : undefined),
    ...readJournal(tableAt(entry).isPartOf),
  };
}

export function paperDoisOf(data: Value): PaperDois {
  return listAt(data, PATH).map((entry) => textsOf(entry).doi);
}

/** Whether a free-text reference names this paper, by its DOI or its title. */
function isReferenceTo(text: string, { doi, title }: Paper): boolean {
  const dois = text.match(/10\.\d{4,9}\/\S*[^\s.,;)>]/g) ?? [];
  if (doi && dois.length > 0) return dois.some((found) => sameDoi(found, doi));
  return Boolean(title && lettersKey(text).includes(lettersKey(title)));
}

/** An equal title is enough, because a preprint keeps its title when it is published and gets another DOI. */
function matches(entry: Value, paper: Paper): boolean {
  const found = textsOf(entry);
  if (typeof entry === 'string' && !found.doi && !found.url) return isReferenceTo(entry, paper);
  return samePaper(found, paper) || Boolean(found.title && paper.title && sameWords(found.title, paper.title));
}

/**
 * A new DOI replaces the old one under every key. A first DOI becomes the id of the node, unless that has one already.
 */
function doiUpdates(paper: Paper, old: Table, dialect: Dialect): Record<string, string | undefined> {
  // A URL from the input takes the key `url`, even if the DOI was there.
  const { url } = paperChanges(textsOf(old), paper);
  const node = withValues(old, { url });
  const { doi } = paperChanges(textsOf(node), paper);
  if (doi === undefined) return {};
  const held = DOI_KEYS.filter((key) => bareDoi(entryText(node, key)) && !(key === 'url' && paper.url));
  const free = [keyFor(node, 'id', dialect), 'identifier', 'sameAs'].filter((key) => node[key] === undefined);
  return Object.fromEntries((held.length > 0 ? held : free.slice(0, 1)).map((key) => [key, doi && doiUrl(doi)]));
}

function pageUpdates(pages: string | undefined, node: Table): Record<string, string | undefined> {
  if (pages === undefined || node.pagination !== undefined) return { pagination: pages };
  if (node.pageStart === undefined) return { 'schema:pagination': pages };
  const { first, last = '' } = pageRange(pages);
  return { pageStart: first, [node.pageEnd === undefined ? 'schema:pageEnd' : 'pageEnd']: last };
}

function write(file: TargetFile, paper: Paper, entry: Value | undefined, dialect: Dialect, format: EntryFormat): Value {
  const link = paper.doi ? doiUrl(paper.doi) : paper.url;
  // An entry that is only a link stays a link.
  if (typeof entry === 'string') return link && !matches(entry, paper) ? link : entry;
  if (entry === undefined && !paper.title) return link ?? '';
  const node = tableAt(entry);
  const changes = paperChanges(textsOf(node), paper);
  const old = listAt(node.author);
  const authors = entry === undefined || paper.authors ? paperAuthors(file, old, format) : old;
  return withValues(node, {
    // The context of CodeMeta lacks this term, so it needs the prefix.
    [keyFor(node, 'type', dialect)]: entry === undefined ? 'schema:ScholarlyArticle' : undefined,
    ...doiUpdates(paper, node, dialect),
    [node.name === undefined && node.headline !== undefined ? 'headline' : 'name']: changes.title,
    author: sameValue(authors, old) ? undefined : authors,
    datePublished: changes.year,
    isPartOf: journalUpdate(changes, node.isPartOf, dialect),
    ...pageUpdates(changes.pages, node),
    ...(changes.url !== undefined && { url: changes.url }),
  });
}

export function paperRows(dialect: Dialect, format: EntryFormat): Row[] {
  const read = (data: Value): Project => {
    const papers = listAt(data, PATH).map((entry) => paperForInput(textsOf(entry), listAt(entry, ['author']), format));
    const paper = papers.find(Boolean);
    return paper ? { paper } : {};
  };
  const merge = (entries: Entries, file: TargetFile): Entries =>
    mergeRecords(entries, file.project.paper && [file.project.paper], {
      matches,
      isFormer(entry: Value, paper: Paper): boolean {
        const former = formerPaper(file, paper);
        const isOwnWords = /\s/.test(textAt(entry) ?? '');
        return former !== undefined && !isOwnWords && matches(entry, former);
      },
      write: (paper: Paper, entry: Value | undefined): Value => write(file, paper, entry, dialect, format),
    });
  return listRows(PATH, [{ field: 'paper', read, merge }], { keyOrder });
}
