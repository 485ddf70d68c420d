import template from '../../../../templates/CITATION.cff?raw';
import type { Path } from '../../../documents/value.js';
import { isTable, listAt, textAt, type Value } from '../../../documents/value.js';
import { yaml } from '../../../documents/yaml/syntax.js';
import { CFF_SCHEMA } from '../../../model/cff-schema.js';
import type { Role } from '../../../model/people.js';
import { repositoryPage } from '../../../model/url.js';
import { CITED_VERSION } from '../../../model/versions/label.js';
import { boilerplate } from '../../../rows/boilerplate.js';
import { keywords } from '../../../rows/keywords.js';
import type { PeopleRules } from '../../../rows/people/list.js';
import { people } from '../../../rows/people/list.js';
import type { TargetFile } from '../../../rows/target.js';
import { type Problem, type Row, type Target, Unfit } from '../../../rows/target.js';
import { type TextRules, text } from '../../../rows/text.js';
import { version } from '../../../rows/version.js';
import { typeRow } from '../type.js';
import { ALIAS_ROW } from './aliases.js';
import { CFF_ENTRY } from './entry.js';
import { DOI_ROW, IDENTIFIER_ROWS } from './identifiers.js';
import { violations } from './json-schema.js';
import { KEY_ORDER as keyOrder, URL_LIMIT, URL_START } from './keys.js';
import { licenseRow } from './license.js';
import { PAPER_ROW } from './paper.js';
import { withoutRepeats } from './repeats.js';

const URL_RULES: TextRules = {
  keyOrder,
  fit(url: string): string | Unfit {
    const spellings = [url, repositoryPage(url)];
    return spellings.find((spelling) => URL_START.test(spelling)) ?? new Unfit(URL_LIMIT);
  },
};

const MESSAGE = boilerplate('message', /^message: (.*)/m.exec(template)?.[1] ?? '', keyOrder);

/** The template's message speaks of software. */
const DATASET_MESSAGE = boilerplate('message', 'If you use this dataset, please cite it as described here.', keyOrder);

const MESSAGE_ROW: Row = {
  ...MESSAGE,
  sync(file: TargetFile): void {
    if (file.project.type === 'dataset') DATASET_MESSAGE.sync(file.isNew ? { ...file, data: {} } : file);
    else MESSAGE.sync(file);
  },
};

function peopleRow(role: Role, path: Path, rules: PeopleRules = {}): Row {
  return people(role, path, CFF_ENTRY, {
    ...rules,
    keyOrder,
    isStrictList: true,
    finish: (entries, file) => withoutRepeats(file, path, entries, listAt(file.data, path)),
  });
}

const ROWS = [
  boilerplate('cff-version', '1.2.0', keyOrder, (found) => /^1(?:\.[01](?:\.\d+)?|\.2)?$/.test(textAt(found) ?? '')),
  MESSAGE_ROW,
  typeRow('type', keyOrder),
  text('title', ['title'], { keyOrder }),
  version(['version'], CITED_VERSION, { keyOrder }),
  text('date_released', ['date-released'], { keyOrder, same: (found, wanted) => found === wanted }),
  DOI_ROW,
  ...IDENTIFIER_ROWS,
  text('abstract', ['abstract'], { keyOrder }),
  licenseRow(keyOrder),
  text('homepage', ['url'], URL_RULES),
  text('repository', ['repository-code'], URL_RULES),
  keywords(['keywords'], { keyOrder, isStrictList: true }),
  peopleRow('publication_author', ['authors'], { isCitation: true, required: true }),
  peopleRow('maintainer', ['contact']),
  // These two look at what the rows above change.
  PAPER_ROW,
  ALIAS_ROW,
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
