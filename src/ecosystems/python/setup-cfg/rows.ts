import type { Edit } from '../../../documents/document.js';
import { Indirect, sameValue, textAt, textsAt, type Value, valueAt } from '../../../documents/value.js';
import { meansLicense, recogniseLicense } from '../../../model/license-names.js';
import type { Project } from '../../../model/project.js';
import { keywords } from '../../../rows/keywords.js';
import type { Row, TargetFile } from '../../../rows/target.js';
import { text } from '../../../rows/text.js';
import { commaList, joinList } from '../../../rows/text-list.js';
import { withView } from '../../../rows/view.js';
import { keyOrderOf, pathOf } from './keys.js';

// setup.py uses these rows too.

export function isFromFile(found: string): boolean {
  return /^\s*file:/.test(found);
}

export function licenseRow(data: Value): Row {
  return text('license', pathOf(data, 'license'), {
    keyOrder: keyOrderOf(data),
    same: meansLicense,
    read: (found) => recogniseLicense(found) ?? found,
    // The full text of a licence is left alone, because it is not a name that could be synced.
    isIndirect: (found) => isFromFile(found) || found.trim().includes('\n'),
  });
}

export function keywordRow(data: Value): Row {
  const path = pathOf(data, 'keywords');
  const hasLines = textAt(data, path)?.includes('\n') ?? false;
  const decode = (shown: Value, { keywords: stated = [] }: Project): Value => {
    const value = valueAt(shown, path);
    if (value instanceof Indirect) return value;
    const { items } = commaList(textAt(value) ?? '');
    // Many files, and PyPI, separate keywords by spaces alone.
    const words = items.length === 1 ? items.join().split(/\s+/) : items;
    return sameValue(words.toSorted(), stated.toSorted()) ? words : items;
  };
  const encode = ({ value }: Edit, file: TargetFile): Edit[] => {
    const old = textAt(file.data, path);
    if (sameValue(value, decode(file.data, file.project))) return [{ path, value: old }];
    const joined = joinList(commaList(old ?? ''), textsAt(value), hasLines ? '\n' : ', ');
    return [{ path, value: joined || undefined, keyOrder: keyOrderOf(data) }];
  };
  const limit = {
    accept: (stated: readonly string[]): string[] =>
      stated.filter((keyword) => !/[,\r\n]/.test(keyword) && !(hasLines && /^[#;]/.test(keyword))),
    reason: 'a comma or line break ends a keyword here, and `#` or `;` turns its line into a comment',
  };
  return withView({ path, decode, encode }, keywords([], { limit }));
}
