import template from '../../../../templates/CITATION.cff?raw';
import { isTable, listAt, type Path, textAt, type Value } from '../../../documents/value.js';
import { yaml } from '../../../documents/yaml/syntax.js';
import type { Role } from '../../../model/people.js';
import { repositoryPage } from '../../../model/url.js';
import { CITED_VERSION } from '../../../model/versions/label.js';
import { boilerplate } from '../../../rows/boilerplate.js';
import { keywords } from '../../../rows/keywords.js';
import { CFF_ENTRY } from '../../../rows/people/cff-entry.js';
import { type PeopleRules, people } from '../../../rows/people/list.js';
import { type Format, type Row, type TargetFile, Unfit } from '../../../rows/target.js';
import { type TextRules, text } from '../../../rows/text.js';
import { version } from '../../../rows/version.js';
import { typeRow } from '../type.js';
import { ALIAS_ROW } from './aliases.js';
import { identifierRows } from './identifiers.js';
import { validatorOf } from './json-schema.js';
import { isCffUrl, KEY_ORDER as keyOrder, URL_LIMIT } from './keys.js';
import { licenseRow } from './license.js';
import { paperRow } from './paper.js';
import { withoutRepeats } from './repeats.js';
import { CFF_RULES } from './rules.js';

const URL_RULES: TextRules = {
  keyOrder,
  fit(url: string): string | Unfit {
    const candidates = [url, repositoryPage(url)];
    return candidates.find(isCffUrl) ?? new Unfit(URL_LIMIT);
  },
};

const MESSAGE = boilerplate('message', template.split('message: ')[1]?.split('\n')[0] ?? '', keyOrder);

/** The message in the template speaks of software, so a dataset needs another. */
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

function isOlderRelease(found: Value): boolean {
  return found !== '1.2.0' && /^1(?:\.[01](?:\.\d+)?|\.2)?$/.test(textAt(found) ?? '');
}

const ROWS = [
  boilerplate('cff-version', '1.2.0', keyOrder, isOlderRelease),
  MESSAGE_ROW,
  typeRow('type', keyOrder),
  text('title', ['title'], { keyOrder }),
  version(['version'], CITED_VERSION, { keyOrder }),
  text('date_released', ['date-released'], { keyOrder, same: (found, wanted) => found === wanted }),
  ...identifierRows(),
  text('abstract', ['abstract'], { keyOrder }),
  licenseRow(keyOrder),
  text('homepage', ['url'], URL_RULES),
  text('repository', ['repository-code'], URL_RULES),
  keywords(['keywords'], { keyOrder, isStrictList: true }),
  peopleRow('publication_author', ['authors'], { isCitation: true, required: true }),
  peopleRow('maintainer', ['contact']),
  // These two rows must come last, because they look at what the other rows change.
  paperRow(),
  ALIAS_ROW,
];

const validate = validatorOf(CFF_RULES);

export const CFF_FORMAT: Format = {
  syntax: yaml,
  rows: (data: Value): Row[] => (isTable(data) ? ROWS : []),
  validate,
};
