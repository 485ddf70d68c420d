import template from '../../../../templates/CITATION.cff?raw';
import { isTable, listAt, textAt, type Value } from '../../../documents/value.js';
import { yaml } from '../../../documents/yaml/syntax.js';
import { CFF_DOI, CFF_SCHEMA } from '../../../model/cff-schema.js';
import type { Project } from '../../../model/project.js';
import { bareDoi, repositoryPage } from '../../../model/url.js';
import { CITED_VERSION } from '../../../model/versions/label.js';
import { boilerplate } from '../../../rows/boilerplate.js';
import { keywords } from '../../../rows/keywords.js';
import { people } from '../../../rows/people/list.js';
import { type Problem, type Row, type Target, Unfit } from '../../../rows/target.js';
import { type TextRules, text } from '../../../rows/text.js';
import { version } from '../../../rows/version.js';
import { CFF_ENTRY } from './entry.js';
import { violations } from './json-schema.js';
import { licenseRow } from './license.js';

const keyOrder = [
  ...['cff-version', 'message', 'type', 'title', 'version', 'date-released', 'doi', 'abstract', 'license'],
  ...['license-url', 'url', 'repository-code', 'keywords', 'authors', 'contact'],
];

const URL_START = /^(?:https?|s?ftp):\/\//;

const URL_RULES: TextRules = {
  keyOrder,
  fit(url: string): string | Unfit {
    const spellings = [url, repositoryPage(url)];
    return (
      spellings.find((spelling) => URL_START.test(spelling)) ??
      new Unfit('CFF takes only http, https, ftp and sftp addresses')
    );
  },
};

const doi = text('doi', ['doi'], {
  keyOrder,
  fit: (value) => (CFF_DOI.test(value) ? value : new Unfit('CFF takes only letters, digits and :/_;-.()[]\\ in a DOI')),
  same: (found, wanted) => found.toLowerCase() === wanted.toLowerCase(),
});

/** Many files have their DOI only among the identifiers. */
function readDoi(data: Value): Project {
  const listed = listAt(data, ['identifiers']).filter((entry) => textAt(entry, ['type']) === 'doi');
  return { doi: bareDoi(textAt(listed, [0, 'value'])), ...doi.read(data) };
}

const ROWS = [
  boilerplate('cff-version', '1.2.0', keyOrder, (found) => /^1(?:\.[01](?:\.\d+)?|\.2)?$/.test(textAt(found) ?? '')),
  boilerplate('message', /^message: (.*)/m.exec(template)?.[1] ?? '', keyOrder),
  text('title', ['title'], { keyOrder }),
  version(['version'], CITED_VERSION, { keyOrder }),
  text('date_released', ['date-released'], { keyOrder, same: (found, wanted) => found === wanted }),
  { ...doi, read: readDoi },
  text('abstract', ['abstract'], { keyOrder }),
  licenseRow(keyOrder),
  text('homepage', ['url'], URL_RULES),
  text('repository', ['repository-code'], URL_RULES),
  keywords(['keywords'], { keyOrder, isStrictList: true }),
  people('publication_author', ['authors'], CFF_ENTRY, {
    keyOrder,
    isCitation: true,
    isStrictList: true,
    required: true,
  }),
  people('maintainer', ['contact'], CFF_ENTRY, { keyOrder, isStrictList: true }),
];

export const cff: Target = {
  id: 'cff',
  kind: 'citation',
  rank: 130,
  title: 'CITATION.cff',
  file: 'CITATION.cff',
  letter: 'c',
  syntax: yaml,
  releaseDate: ['date-released'],
  template,
  rows: (data: Value): Row[] => (isTable(data) ? ROWS : []),
  validate: (data: Value): Problem[] => violations(data, CFF_SCHEMA),
};
