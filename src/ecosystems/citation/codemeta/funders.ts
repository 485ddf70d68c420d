import { isTable, textsAt, type Value } from '../../../documents/value.js';
import { type Funding, linkTo, sameWords } from '../../../model/credit.js';
import { joinWords, rorUrl } from '../../../model/people.js';
import { oneLine } from '../../../model/text.js';
import { bareDoi, isUrl, isWebUrl } from '../../../model/url.js';
import { entryText } from '../../../rows/people/entries.js';
import { withValues } from '../../../rows/slot.js';
import { withoutEmptyValues } from '../reading.js';
import { type Dialect, idOf, keyFor } from './dialect.js';

// `funder` holds organisations, or their names or ids: https://codemeta.github.io/terms/

export function isLink(text: string | undefined): boolean {
  return text !== undefined && isUrl(text) && isWebUrl(text);
}

export function readFunder(entry: Value | undefined): Funding {
  const text = entryText(entry);
  const ids = [text, idOf(entry), ...textsAt(entry, ['identifier']), entryText(entry, 'url')];
  const funder_id = ids.map((id) => bareDoi(id) ?? (isLink(id) ? rorUrl(id) : undefined)).find(Boolean);
  const name = text ?? entryText(entry, 'name') ?? entryText(entry, 'legalName');
  const person = joinWords(entryText(entry, 'givenName'), entryText(entry, 'familyName'));
  return withoutEmptyValues({
    funder: text && (funder_id || isLink(text)) ? undefined : oneLine(name ?? person),
    funder_id,
  });
}

export function writeFunder({ funder, funder_id }: Funding, entry: Value | undefined, dialect: Dialect): Value {
  if (entry !== undefined && (!isTable(entry) || dialect.nodeBehind(entry))) return entry;
  const node = entry ?? {};
  const found = readFunder(node);
  return withValues(node, {
    [keyFor(node, 'type', dialect)]: entry === undefined ? 'Organization' : undefined,
    [keyFor(node, 'id', dialect)]: funder_id && !found.funder_id && !idOf(node) ? linkTo(funder_id) : undefined,
    name: funder && found.funder && sameWords(funder, found.funder) ? undefined : funder,
  });
}
