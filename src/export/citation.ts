import { fail } from '../diagnostics/diagnostic.js';
import type { Paper } from '../model/credit.js';
import { authorReader } from '../model/paper-authors.js';
import { fullName, type Party } from '../model/people.js';
import { type Project, partiesOf } from '../model/project.js';
import { oneLine } from '../model/text.js';
import { isWebUrl, repositoryPage } from '../model/url.js';
import { type Normalised, normalise } from './normalise.js';

/** What the citation formats are made from. */
export interface Citation extends Normalised, Pick<Paper, 'journal' | 'volume' | 'issue' | 'pages'> {
  /** An `article` is a paper in a journal, and a `paper` is any other paper. */
  readonly kind: 'software' | 'dataset' | 'article' | 'paper';
  readonly title: string;
  readonly authors: readonly Party[];
  readonly year: string | undefined;
  /** The URL for a format that has room for only one. */
  readonly url: string | undefined;
}

export function citationOf(project: Project): Citation {
  const normalised = normalise(project);
  const { title, date_released, repository, homepage } = normalised;
  if (!title) fail('missing-value', 'A citation needs a title.', 'Run `somesy set title TITLE`.');
  const authors = partiesOf(normalised, 'publication_author');
  const kind = normalised.type === 'dataset' ? 'dataset' : 'software';
  return { ...normalised, kind, title, authors, year: date_released?.slice(0, 4), url: repository ?? homepage };
}

export function paperOf(project: Project): Paper {
  const remedy = 'Give its BibTeX entry to `somesy set paper FILE`, or leave out --paper.';
  return normalise(project).paper ?? fail('missing-value', 'The project has no paper.', remedy);
}

/** The citation of the paper. It has none of the version, licence or links of the project. */
export function paperCitationOf(project: Project): Citation {
  const { title, year, url, ...paper } = paperOf(project);
  if (!title)
    fail('missing-value', 'A citation needs a title.', "Give the paper's BibTeX entry to `somesy set paper FILE`.");
  const own = project.name ?? project.title;
  const team = normalise(project);
  return {
    ...normalise({ name: own && `${own} paper` }),
    ...paper,
    kind: paper.journal ? 'article' : 'paper',
    title,
    authors: project.paper?.authors?.map(authorReader(partiesOf(team))) ?? partiesOf(team, 'publication_author'),
    year,
    url,
  };
}

/** Readers open the URL of the repository in a browser, so `git+https://…` is converted to a web address. */
export function withWebRepository(project: Project): Project {
  const { repository } = project;
  return repository && !isWebUrl(repository) ? { ...project, repository: repositoryPage(repository) } : project;
}

/** The name of an entity, or of a person with only one name. Such a name must not be split or inverted. */
export function wholeName(party: Party): string | undefined {
  return party.given_names && party.family_names ? undefined : fullName(party);
}

/** Removes control characters. XML and TeX cannot hold them, and a terminal would act on them. */
export function withoutControls(text: string): string {
  return text.replace(/[\v\f\u0085]/g, '\n').replace(/(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '');
}

export function plainLine(text: string): string {
  return withoutControls(oneLine(text)).replaceAll('\t', ' ');
}

/** The key depends only on the name, so that documents that use it still work after a release. */
export function citationKey({ name, title }: Citation): string {
  const unaccented = (name ?? title).normalize('NFKD').replace(/\p{M}/gu, '');
  return unaccented.match(/\w+/g)?.join('-') ?? 'software';
}
