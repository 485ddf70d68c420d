// These are the rows for the texts of the project, in a file of the plain form.

import type { Path, Table, Value } from '../../../documents/value.js';
import { isList, listAt, textAt, valueAt } from '../../../documents/value.js';
import type { Project, TextField } from '../../../model/project.js';
import { sameProse } from '../../../model/text.js';
import { isUrl, repositoryPage, sameRepository, sameUrl } from '../../../model/url.js';
import { CITED_VERSION } from '../../../model/versions/label.js';
import { keywords } from '../../../rows/keywords.js';
import type { Row } from '../../../rows/target.js';
import type { TextRules } from '../../../rows/text.js';
import { text } from '../../../rows/text.js';
import { version } from '../../../rows/version.js';
import { KEY_ORDER as keyOrder } from './dialect.js';
import { licenseRow } from './license.js';

/**
 * A property may hold a text, a node, or a list of those. This gives the path of the first text that `fits`, or else of
 * the first.
 */
function pathOf(data: Value, key: string, fits: (found: string) => boolean): Path {
  const value = valueAt(data, [key]);
  if (typeof value !== 'object') return [key];
  const paths = listAt(value).map((entry, index): Path => {
    const inner = ['url', '@id', 'id', '@value', 'value'].find((name) => textAt(entry, [name]) !== undefined);
    return [key, ...(isList(value) ? [index] : []), ...(inner ? [inner] : [])];
  });
  return paths.find((path) => fits(textAt(data, path) ?? '')) ?? paths[0] ?? [key];
}

type RowFor = (data: Table, project: Project) => Row;

/** The row for a key. Nearly every file has a plain text there, and all of those share one row. */
function rowFor(key: string, at: (path: Path) => Row, fits: (found: string, project: Project) => boolean): RowFor {
  const usual = at([key]);
  return (data: Table, project: Project): Row =>
    typeof data[key] === 'object' ? at(pathOf(data, key, (found) => fits(found, project))) : usual;
}

function property(field: TextField, key: string, read?: TextRules['read']): RowFor {
  const at = (path: Path): Row => text(field, path, { keyOrder, removes: [key], read });
  return rowFor(key, at, (found, project) => sameRepository(found, project[field] ?? ''));
}

function versionIn(key: string): RowFor {
  const at = (path: Path): Row => version(path, CITED_VERSION, { keyOrder, removes: [key] });
  return rowFor(key, at, (found, project) => found === project.version);
}

/** Reads a key that may hold prose instead of a link. */
function onlyUrl(found: string): string | undefined {
  return isUrl(found) ? found : undefined;
}

const NAME = property('title', 'name');
const VERSION = versionIn('version');
const SOFTWARE_VERSION = versionIn('softwareVersion');
const DATE = property('date_released', 'datePublished', (found) => found.slice(0, 10));
const DESCRIPTION = property('description', 'description');
const ABSTRACT = property('abstract', 'description');
const KEYWORDS = keywords(['keywords'], { keyOrder });
const HOMEPAGE = property('homepage', 'url');
const HELP = property('homepage', 'softwareHelp');
const LINKS = [
  property('repository', 'codeRepository', repositoryPage),
  property('documentation', 'buildInstructions', onlyUrl),
  property('issues', 'issueTracker'),
  property('changelog', 'releaseNotes', onlyUrl),
];

function firstText(data: Table, key: string): string | undefined {
  return textAt(
    data,
    pathOf(data, key, () => true),
  );
}

export function textRows(data: Table, project: Project): Row[] {
  const rows = [NAME(data, project)];
  if (data.version !== undefined || data.softwareVersion === undefined) rows.push(VERSION(data, project));
  if (data.softwareVersion !== undefined) rows.push(SOFTWARE_VERSION(data, project));
  const prose = proseField(firstText(data, 'description') ?? '', project) === 'abstract' ? ABSTRACT : DESCRIPTION;
  rows.push(DATE(data, project), prose(data, project), licenseRow, KEYWORDS, HOMEPAGE(data, project));
  const help = firstText(data, 'softwareHelp');
  const homepage = help && firstText(data, 'url');
  if (help && homepage && sameUrl(homepage, help)) rows.push(HELP(data, project));
  for (const link of LINKS) rows.push(link(data, project));
  return rows;
}

/** Whether a text is more than a summary, because it has several paragraphs or more than about two sentences. */
function isLong(prose: string): boolean {
  return prose.length > 200 || /\n\s*\n/.test(prose.trim());
}

/** CodeMeta has only one key for both fields. It gets the description, unless the file has an abstract there. */
function proseField(found: string, { description, abstract }: Project): TextField {
  if (description === undefined) return isLong(found) ? 'abstract' : 'description';
  if (!abstract || sameProse(found, description)) return 'description';
  return sameProse(found, abstract) || (isLong(found) && !isLong(description)) ? 'abstract' : 'description';
}
