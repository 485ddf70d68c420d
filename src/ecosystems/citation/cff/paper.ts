import {
  isTable,
  Literal,
  listAt,
  sameValue,
  type Table,
  tableAt,
  type Value,
  valueAt,
} from '../../../documents/value.js';
import { CFF_DOI } from '../../../model/cff-schema.js';
import { isSameWork, type Paper } from '../../../model/credit.js';
import { pageRange } from '../../../model/paper.js';
import type { Project } from '../../../model/project.js';
import { oneLine, quote } from '../../../model/text.js';
import { CFF_ENTRY } from '../../../rows/people/cff-entry.js';
import { entryText } from '../../../rows/people/entries.js';
import { isBlank, leaveOut, withValues } from '../../../rows/slot.js';
import type { Row, TargetFile } from '../../../rows/target.js';
import { paperAuthors, paperChanges, paperForInput } from '../paper.js';
import { withOldAliases } from './aliases.js';
import { DOI_LIMIT, CREDIT_ORDER as keyOrder, PAPER_KEY } from './keys.js';
import { withoutRepeats } from './repeats.js';
import { resolved, withAliasesExpanded } from './resolve.js';

// https://github.com/citation-file-format/citation-file-format/blob/1.2.0/schema-guide.md#definitionsreference

const PATH = [PAPER_KEY];

/** Whether a cited work is a publication. It could also be software or data, including the project itself. */
export function isPublication(work: Value): boolean {
  return !/^(?:software|data)/.test(entryText(work, 'type') ?? '');
}

/** In CFF, `pages` is the number of pages. But many files have a range such as `12-34` there. */
function rangeInPages(work: Value): string | undefined {
  const pages = entryText(work, 'pages');
  return pages && entryText(work, 'start') === undefined && pageRange(pages).last ? pages : undefined;
}

function textsOf(work: Value): Paper {
  const text = (key: string): string | undefined => entryText(work, key);
  const listed = listAt(work, ['identifiers']).find((entry) => entryText(entry, 'type') === 'doi');
  const [start, end] = [text('start'), text('end')];
  return {
    title: text('title'),
    doi: text('doi') ?? entryText(listed, 'value'),
    journal: text('journal'),
    year: text('year') ?? text('date-published')?.slice(0, 4),
    volume: text('volume'),
    issue: text('issue'),
    pages: start && end ? `${start}-${end}` : (start ?? rangeInPages(work)),
    url: text('url'),
  };
}

function authorsOf(work: Value): readonly Value[] {
  return listAt(resolved(valueAt(work, ['authors']) ?? null)).map(resolved);
}

/** Writes digits as a number. The schema accepts a text too, but a number is usual. */
function numberOrText(text: string | undefined): Value | undefined {
  return text && /^[1-9]\d{0,14}$/.test(text) ? new Literal(text) : text;
}

function pageUpdates(pages: string | undefined, work: Value): Record<string, Value | undefined> {
  if (pages === undefined) return {};
  const { first, last } = pageRange(pages);
  const hasRange = rangeInPages(work) !== undefined;
  if (hasRange && last) return { pages };
  return { start: numberOrText(first), end: numberOrText(last ?? ''), pages: hasRange ? '' : undefined };
}

function updated(file: TargetFile, paper: Paper, work: Table): Table {
  const { title, doi, journal, year, volume, issue, pages, url } = paperChanges(textsOf(work), paper);
  const isUnfit = doi && !CFF_DOI.test(doi);
  if (isUnfit) leaveOut(file, `the paper's DOI ${quote(doi)}`, DOI_LIMIT, PATH);
  const old = authorsOf(work);
  const origins = new Map(old.map((entry, index) => [entry, index]));
  const entries = paperAuthors(file, old, CFF_ENTRY).map((value) => ({ value, origin: origins.get(value) }));
  const authors = withoutRepeats(file, PATH, entries, old).map(({ value }) => value);
  return withValues(work, {
    type: work.type !== undefined && isPublication(work) ? undefined : 'article',
    title,
    authors: sameValue(authors, old) ? undefined : authors,
    doi: isUnfit ? undefined : doi,
    journal,
    year: numberOrText(year),
    volume: numberOrText(volume),
    issue: numberOrText(issue),
    ...pageUpdates(pages, work),
    url,
  });
}

/**
 * Warns if the file cited another work before, because the keys that the input does not state still describe that one.
 */
function warnOfOtherWork(file: TargetFile, work: Table, paper: Paper): void {
  const found = textsOf(work);
  const isComparable = (found.doi && paper.doi) || (found.title && paper.title);
  if (!isComparable || (isPublication(work) && isSameWork(found, paper))) return;
  const message = `The cited work ${quote(oneLine(found.title ?? found.doi ?? ''))} is replaced by another.`;
  const remedy = `Check its authors and the other keys that ${file.inputName} does not state: they stay.`;
  file.warn('renamed', message, remedy, PATH);
}

function sync(file: TargetFile): void {
  const { paper } = file.project;
  const old = valueAt(file.data, PATH);
  if (!paper) return;
  const work = isBlank(old) ? {} : withAliasesExpanded(old);
  if (!isTable(work)) {
    leaveOut(file, 'the paper', 'the file has something else in its place', PATH);
    return;
  }
  const value = updated(file, paper, work);
  const lacking = ['title', 'authors'].find((key) => value[key] === undefined);
  if (lacking && isBlank(old)) leaveOut(file, 'the paper', `CFF needs its \`${lacking}\``, PATH);
  else if (value !== work) {
    warnOfOtherWork(file, work, paper);
    const details = isBlank(old) ? undefined : [{ path: PATH, from: work, to: value }];
    file.write({ path: PATH, value: withOldAliases(file, work, value), keyOrder }, details);
  }
}

export function citedPaper(data: Value): Paper | undefined {
  const work = tableAt(resolved(valueAt(data, PATH) ?? null));
  return isPublication(work) ? paperForInput(textsOf(work), authorsOf(work), CFF_ENTRY) : undefined;
}

export function paperRow(): Row {
  return {
    field: 'paper',
    read(data: Value): Project {
      const paper = citedPaper(data);
      return paper ? { paper } : {};
    },
    sync,
  };
}
