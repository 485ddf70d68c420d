import { json } from '../../../documents/json/syntax.js';
import { isTable, listAt, tableAt, type Value } from '../../../documents/value.js';
import type { Project } from '../../../model/project.js';
import { oneLine, sameProse } from '../../../model/text.js';
import { CITED_VERSION } from '../../../model/versions/label.js';
import { keywords } from '../../../rows/keywords.js';
import { people } from '../../../rows/people/list.js';
import { withValues } from '../../../rows/slot.js';
import { type Format, type Row, Unfit } from '../../../rows/target.js';
import { text } from '../../../rows/text.js';
import { version } from '../../../rows/version.js';
import { listRows } from '../lists.js';
import { typeRow } from '../type.js';
import { contributorsRow } from './contributors.js';
import { creatorFormat, nameOrderIn } from './entry.js';
import { GRANTS } from './grants.js';
import { fromHtml, toHtml } from './html.js';
import { LICENSE } from './license.js';
import { IDENTIFIERS, PAPER, RELATED } from './related.js';
import { validate } from './validate.js';

const keyOrder = [
  ...['title', 'description', 'version', 'publication_date', 'upload_type', 'license', 'keywords'],
  ...['creators', 'contributors', 'related_identifiers', 'grants'],
];

function rows(data: Value, project: Project): Row[] {
  if (!isTable(data)) return [];
  const lists = { keyOrder, isStrictList: true };
  const order = nameOrderIn(data, project);
  return [
    text('title', ['title'], {
      keyOrder,
      fit: (title) => ([...title].length < 3 ? new Unfit('Zenodo needs three characters or more') : title),
    }),
    text('abstract', ['description'], {
      keyOrder,
      // If the input has exactly the markup of the file, that is meant as markup and is not escaped.
      fit: (abstract, found) => (abstract === found ? found : toHtml(abstract)),
      same: (found, wanted) => sameProse(oneLine(fromHtml(found)), oneLine(fromHtml(wanted))),
      read: fromHtml,
    }),
    // These two keys are never added, because without them Zenodo takes the values from the release.
    version(['version'], CITED_VERSION, { onlyIfPresent: true }),
    text('date_released', ['publication_date'], { onlyIfPresent: true }),
    typeRow('upload_type', keyOrder),
    text('license', isTable(data.license) ? ['license', 'id'] : ['license'], { ...LICENSE, keyOrder }),
    keywords(['keywords'], { keyOrder }),
    people('publication_author', ['creators'], creatorFormat(order), {
      ...lists,
      isCitation: true,
      spares: () => listAt(data.contributors).map((entry) => withValues(tableAt(entry), { type: '' })),
    }),
    contributorsRow(lists, order),
    ...listRows(RELATED, [PAPER, IDENTIFIERS], lists),
    ...listRows(['grants'], [GRANTS], lists),
  ];
}

export const ZENODO_FORMAT: Format = {
  syntax: json,
  rows,
  validate,
};
