import template from '../../../../templates/codemeta.json?raw';
import { json } from '../../../documents/json/syntax.js';
import type { Table } from '../../../documents/value.js';
import { isList, isTable, listAt, type Path, tableAt, textAt, type Value, valueAt } from '../../../documents/value.js';
import { matchParties } from '../../../model/identity.js';
import { hasRole, type Party } from '../../../model/people.js';
import { type Project, partiesOf, type TextField } from '../../../model/project.js';
import { sameProse } from '../../../model/text.js';
import { isUrl, repositoryPage, sameRepository, sameUrl } from '../../../model/url.js';
import { CITED_VERSION } from '../../../model/versions/label.js';
import { boilerplate } from '../../../rows/boilerplate.js';
import { keywords } from '../../../rows/keywords.js';
import { people } from '../../../rows/people/list.js';
import type { EntryFormat } from '../../../rows/people/merge.js';
import type { Problem, Row, Target } from '../../../rows/target.js';
import { type TextRules, text } from '../../../rows/text.js';
import { required, unmet } from '../../../rows/validate.js';
import { version } from '../../../rows/version.js';
import { CREDIT_ORDER, dialectOf, KEY_ORDER as keyOrder } from './dialect.js';
import { enrichmentRows } from './enrich.js';
import { nodeFormat } from './entry.js';
import { fundingRows } from './funding.js';
import { identifierRows } from './identifiers.js';
import { licenseRow } from './license.js';
import { paperRows } from './paper.js';
import { withoutDanglingReferences } from './references.js';
import { withRoles } from './roles.js';
import { inAnySpelling } from './view.js';

/** Any property may hold a text, a node, or a list of those. This is the path to the text that `fits` best. */
function pathOf(data: Value, key: string, fits: (found: string) => boolean): Path {
  const value = valueAt(data, [key]);
  if (typeof value !== 'object') return [key];
  const paths = listAt(value).map((entry, index): Path => {
    const inner = ['url', '@id', 'id', '@value', 'value'].find((name) => textAt(entry, [name]) !== undefined);
    return [key, ...(isList(value) ? [index] : []), ...(inner ? [inner] : [])];
  });
  return paths.find((path) => fits(textAt(data, path) ?? '')) ?? paths[0] ?? [key];
}

function rows(data: Value, project: Project): Row[] {
  return isTable(data)
    ? inAnySpelling(data, (plain) => withoutDanglingReferences(plain, plainRows(tableAt(plain), project)))
    : [];
}

function plainRows(data: Table, project: Project): Row[] {
  const dialect = dialectOf(data);
  const format = nodeFormat(dialect);

  const property = (field: TextField, key: string, rules: TextRules = {}): Row => {
    const path = pathOf(data, key, (found) => sameRepository(found, project[field] ?? ''));
    return text(field, path, { keyOrder, removes: [key], ...rules });
  };
  // These two may hold prose instead of a link.
  const link: TextRules = { read: (found) => (isUrl(found) ? found : undefined) };
  const versionKeys = ['version', 'softwareVersion'].filter((key) => data[key] !== undefined);
  const [homepage, help, prose = ''] = ['url', 'softwareHelp', 'description'].map((key) =>
    textAt(
      data,
      pathOf(data, key, () => true),
    ),
  );
  const preamble = Object.keys(data).length > 0 ? [] : Object.entries<string>(JSON.parse(template));

  return [
    ...preamble.map(([key, value]) => boilerplate(key, value, keyOrder)),
    ...identifierRows(dialect),
    property('title', 'name'),
    ...(versionKeys.length > 0 ? versionKeys : ['version']).map((key) =>
      version(
        pathOf(data, key, (found) => found === project.version),
        CITED_VERSION,
        { keyOrder, removes: [key] },
      ),
    ),
    property('date_released', 'datePublished', { read: (found) => found.slice(0, 10) }),
    property(proseField(prose, project), 'description'),
    licenseRow,
    keywords(['keywords'], { keyOrder }),
    property('homepage', 'url'),
    ...(homepage && help && sameUrl(homepage, help) ? [property('homepage', 'softwareHelp')] : []),
    property('repository', 'codeRepository', { read: repositoryPage }),
    property('documentation', 'buildInstructions', link),
    property('issues', 'issueTracker'),
    property('changelog', 'releaseNotes', link),
    people('author', ['author'], format, {
      keyOrder,
      isCitation: true,
      members: () => partiesOf(project, 'author').filter(isCited),
      tolerates: (party) => isCited(party) || hasRole(party, 'author'),
      finish: (merged) => withRoles(merged, 'author', data, dialect),
    }),
    people('maintainer', ['maintainer'], format, { keyOrder }),
    people('contributor', ['contributor'], format, {
      members: () => contributors(project, data, format),
      keyOrder,
      finish: (merged) => withRoles(merged, 'contributor', data, dialect),
    }),
    people('copyright_holder', ['copyrightHolder'], format, { keyOrder: CREDIT_ORDER }),
    ...fundingRows(dialect),
    ...paperRows(dialect, format),
    ...enrichmentRows(dialect),
  ];
}

/** Whoever is cited may well be listed as an author here, and is then not a contributor as well. */
function isCited(party: Party): boolean {
  return hasRole(party, 'publication_author');
}

function contributors(project: Project, data: Value, format: EntryFormat): Party[] {
  const all = partiesOf(project, 'contributor');
  const cited = all.filter(isCited);
  const matches =
    cited.length > 0
      ? matchParties(
          cited,
          listAt(data, ['author']).map((entry) => format.read(entry)),
        )
      : [];
  const listedAsAuthors = new Set(cited.filter((_, index) => matches[index] !== undefined));
  return all.filter((party) => !listedAsAuthors.has(party));
}

/** More than a summary: several paragraphs, or more than about two sentences. */
function isLong(prose: string): boolean {
  return prose.length > 200 || /\n\s*\n/.test(prose.trim());
}

/** CodeMeta has one text. It gets the description, unless the file has an abstract there. */
function proseField(found: string, { description, abstract }: Project): TextField {
  if (description === undefined) return isLong(found) ? 'abstract' : 'description';
  if (!abstract || sameProse(found, description)) return 'description';
  return sameProse(found, abstract) || (isLong(found) && !isLong(description)) ? 'abstract' : 'description';
}

export const codemeta: Target = {
  id: 'codemeta',
  kind: 'citation',
  rank: 140,
  title: 'codemeta.json',
  file: 'codemeta.json',
  letter: 'm',
  syntax: json,
  mergeKey: 'merge_codemeta',
  releaseDate: ['dateModified'],
  template,
  rows,
  validate: (data: Value): Problem[] =>
    unmet(data, [], {
      '@context': required({
        must: 'a URL, a table or a list',
        holds: (value) => typeof value === 'string' || isList(value) || isTable(value),
      }),
    }),
};
