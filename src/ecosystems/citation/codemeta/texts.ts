// These are the rows for the texts of the project, in a file of the plain form.

import { isList, listAt, type Path, type Table, textAt, type Value, valueAt } from '../../../documents/value.js';
import { recogniseLicense } from '../../../model/license-names.js';
import type { Project, TextField } from '../../../model/project.js';
import { sameProse } from '../../../model/text.js';
import { isUrl, repositoryPage, sameRepository, sameUrl } from '../../../model/url.js';
import { CITED_VERSION } from '../../../model/versions/label.js';
import { keywords } from '../../../rows/keywords.js';
import { licenseUrls } from '../../../rows/licenses.js';
import type { Row } from '../../../rows/target.js';
import { type TextRules, text } from '../../../rows/text.js';
import { version } from '../../../rows/version.js';
import { idOf, KEY_ORDER as keyOrder } from './dialect.js';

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

/** Reads a key that may hold prose instead of a link. */
function onlyUrl(found: string): string | undefined {
  return isUrl(found) ? found : undefined;
}

function licenseOf(entry: Value): string | undefined {
  if (typeof entry === 'string') return recogniseLicense(entry);
  const texts = [textAt(entry), idOf(entry), ...['url', 'identifier', 'name'].map((key) => textAt(entry, [key]))];
  return texts.map((text) => text && recogniseLicense(text)).find(Boolean);
}

function firstText(data: Table, key: string): string | undefined {
  return textAt(
    data,
    pathOf(data, key, () => true),
  );
}

export function textRows(data: Table, project: Project): Row[] {
  const property = (field: TextField, key: string, read?: TextRules['read']): Row => {
    const path = pathOf(data, key, (found) => sameRepository(found, project[field] ?? ''));
    return text(field, path, { keyOrder, removes: [key], read });
  };
  const versionIn = (key: string): Row => {
    const path = pathOf(data, key, (found) => found === project.version);
    return version(path, CITED_VERSION, { keyOrder, removes: [key] });
  };
  const versionKeys = ['version', 'softwareVersion'].filter((key) => data[key] !== undefined);
  const [homepage, help] = [firstText(data, 'url'), firstText(data, 'softwareHelp')];
  return [
    property('title', 'name'),
    ...(versionKeys.length > 0 ? versionKeys : ['version']).map(versionIn),
    property('date_released', 'datePublished', (found) => found.slice(0, 10)),
    property(proseField(firstText(data, 'description') ?? '', project), 'description'),
    licenseUrls(['license'], keyOrder, licenseOf),
    keywords(['keywords'], { keyOrder }),
    property('homepage', 'url'),
    ...(homepage && help && sameUrl(homepage, help) ? [property('homepage', 'softwareHelp')] : []),
    property('repository', 'codeRepository', repositoryPage),
    property('documentation', 'buildInstructions', onlyUrl),
    property('issues', 'issueTracker'),
    property('changelog', 'releaseNotes', onlyUrl),
  ];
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
