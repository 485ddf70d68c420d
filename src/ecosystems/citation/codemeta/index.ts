import template from '../../../../templates/codemeta.json?raw';
import { json } from '../../../documents/json/syntax.js';
import { isList, isTable, listAt, type Path, textAt, type Value, valueAt } from '../../../documents/value.js';
import { matchParties } from '../../../model/identity.js';
import { hasRole, type Party } from '../../../model/people.js';
import { type Project, partiesOf, type TextField } from '../../../model/project.js';
import { bareDoi, doiUrl, isUrl, repositoryPage, sameRepository, sameUrl } from '../../../model/url.js';
import { CITED_VERSION } from '../../../model/versions/label.js';
import { boilerplate } from '../../../rows/boilerplate.js';
import { keywords } from '../../../rows/keywords.js';
import { people } from '../../../rows/people/list.js';
import type { EntryFormat } from '../../../rows/people/merge.js';
import type { Problem, Row, Target } from '../../../rows/target.js';
import { type TextRules, text } from '../../../rows/text.js';
import { required, unmet } from '../../../rows/validate.js';
import { version } from '../../../rows/version.js';
import { dialectOf, KEY_ORDER as keyOrder } from './dialect.js';
import { enrichmentRows } from './enrich.js';
import { nodeFormat } from './entry.js';
import { licenseRow } from './license.js';
import { withRoles } from './roles.js';

/** Any property may hold a text, a node, or a list of those. This is the path to the text that `fits` best. */
function pathOf(data: Value, key: string, fits: (found: string) => boolean): Path {
  const value = valueAt(data, [key]);
  const paths = listAt(value).map((entry, index): Path => {
    const inner = ['url', '@id', 'id', '@value', 'value'].find((name) => textAt(entry, [name]) !== undefined);
    return [key, ...(isList(value) ? [index] : []), ...(inner ? [inner] : [])];
  });
  return paths.find((path) => fits(textAt(data, path) ?? '')) ?? paths[0] ?? [key];
}

function rows(data: Value, project: Project): Row[] {
  if (!isTable(data)) return [];
  const dialect = dialectOf(data);
  const format = nodeFormat(dialect);

  const property = (field: TextField, key: string, rules: TextRules = {}): Row => {
    const path = pathOf(data, key, (found) => sameRepository(found, project[field] ?? ''));
    return text(field, path, { keyOrder, removes: [key], ...rules });
  };
  // These two may hold prose instead of a link.
  const link: TextRules = { read: (found) => (isUrl(found) ? found : undefined) };
  const versionKeys = ['version', 'softwareVersion'].filter((key) => data[key] !== undefined);
  const [homepage, help] = ['url', 'softwareHelp'].map((key) =>
    textAt(
      data,
      pathOf(data, key, () => true),
    ),
  );
  const preamble = Object.keys(data).length > 0 ? [] : Object.entries<string>(JSON.parse(template));

  return [
    ...preamble.map(([key, value]) => boilerplate(key, value, keyOrder)),
    doiRow(data),
    property('title', 'name'),
    ...(versionKeys.length > 0 ? versionKeys : ['version']).map((key) =>
      version(
        pathOf(data, key, (found) => found === project.version),
        CITED_VERSION,
        { keyOrder, removes: [key] },
      ),
    ),
    property('date_released', 'datePublished', { read: (found) => found.slice(0, 10) }),
    property('description', 'description'),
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
      tolerates: isCited,
      finish: (seats) => withRoles(seats, 'author', data, dialect),
    }),
    people('maintainer', ['maintainer'], format, { keyOrder }),
    people('contributor', ['contributor'], format, {
      members: () => contributors(project, data, format),
      keyOrder,
      finish: (seats) => withRoles(seats, 'contributor', data, dialect),
    }),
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

/** Among several identifiers the DOI is one more. It takes the place of a single one, but never removes it. */
function doiRow(data: Value): Row {
  const path = pathOf(data, 'identifier', (found) => bareDoi(found) !== undefined);
  const rules: TextRules = { keyOrder, fit: doiUrl, read: bareDoi };
  const old = valueAt(data, ['identifier']);
  const hasDoi = bareDoi(textAt(data, path)) !== undefined;
  const row = text('doi', hasDoi ? path : ['identifier'], rules);
  return {
    ...row,
    sync(file): void {
      const { doi } = file.project;
      if (isList(old) && (hasDoi ? doi === '' : doi)) {
        const others = old.filter((_, index) => !hasDoi || index !== path[1]);
        file.write({ path: ['identifier'], value: doi ? [...others, doiUrl(doi)] : others });
      } else if (hasDoi || doi) row.sync(file);
    },
  };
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
