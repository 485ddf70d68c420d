import { isList, isTable, type Path, textAt, type Value, valueAt } from '../documents/value.js';
import { inNotationOf } from '../model/addresses.js';
import { readLicense, sameLicense } from '../model/license.js';
import { hyphenated, type Project, sourceOf, type TextField, textOf } from '../model/project.js';
import { quote, sameProse } from '../model/text.js';
import { sameDoi, sameRepository, sameUrl } from '../model/url.js';
import { sameVersion } from '../model/versions/label.js';
import { inFormOf, isWritable, leaveOut, plainText, remove, type SlotRules } from './slot.js';
import { type Row, type TargetFile, Unfit } from './target.js';

export interface TextRules extends SlotRules {
  /** Converts the value of the input for this format. `found` is the text that the file has now. */
  fit?(value: string, found: string | undefined): string | Unfit;
  /**
   * Whether the text in the file means the same as `wanted`, the result of `fit`, and may stay. `SAME` has the
   * defaults.
   */
  same?(found: string, wanted: string): boolean;
  /** Whether the text in the file refers to a value that is defined elsewhere, such as `${revision}`. */
  isIndirect?(found: string): boolean;
  /** The reverse of `fit`. Returns `undefined` if the text says nothing about the field. */
  read?(found: string): string | undefined;
  /** Makes the value for a new key, if the format wants more than the plain text, such as a table. */
  shape?(wanted: string): Value;
  /** An empty value is written as an empty text, instead of removing the key. */
  readonly keepsEmptyKey?: boolean;
  /** The value identifies one package. So if there are several files of one kind, only the first gets it. */
  readonly isIdentity?: boolean;
  /** Makes the other changes and warnings that must come with a new value. */
  onChange?(file: TargetFile, found: string | undefined, wanted: string): void;
}

/** For each field, the test for whether two texts mean the same. */
export const SAME: Readonly<Record<TextField, (found: string, wanted: string) => boolean>> = {
  name: sameProse,
  title: sameProse,
  version: sameVersion,
  description: sameProse,
  abstract: sameProse,
  license: (found: string, wanted: string): boolean =>
    readLicense(found).license === found && sameLicense(found, wanted),
  homepage: sameUrl,
  repository: sameRepository,
  documentation: sameUrl,
  issues: sameUrl,
  changelog: sameUrl,
  doi: sameDoi,
  date_released: (found: string, wanted: string): boolean => found.slice(0, 10) === wanted,
};

/** A row for a field that is one text at one path. */
export function text(field: TextField, path: Path, rules: TextRules = {}): Row {
  return {
    field,
    read(data: Value): Project {
      const found = textAt(data, path)?.trim();
      return found && !rules.isIndirect?.(found) ? { [field]: rules.read ? rules.read(found) : found } : {};
    },
    sync: (file: TargetFile): void => syncText(file, field, path, rules),
  };
}

function syncText(file: TargetFile, field: TextField, path: Path, rules: TextRules): void {
  const stated = textOf(file.project, field);
  if (stated === undefined || (rules.isIdentity && !file.isFirst)) return;
  const label = hyphenated(sourceOf(file.project, field));
  if (!isWritable(file, label, path, rules)) return;

  const old = valueAt(file.data, path);
  const found = textAt(old);
  if (found !== undefined && rules.isIndirect?.(found)) return;
  if (stated === '' && !rules.keepsEmptyKey) {
    if (rules.required && old !== undefined) leaveOut(file, `the empty ${label}`, 'the format needs one', path);
    else remove(file, path, rules);
    return;
  }

  const wanted =
    isList(old) || isTable(old)
      ? new Unfit('the file has more than a text in its place')
      : (rules.fit?.(stated, found) ?? stated);
  if (wanted instanceof Unfit) {
    // There is no warning if the file has exactly this value already.
    if (found !== stated) leaveOut(file, `the ${label} ${quote(stated)}`, wanted.reason, path);
    return;
  }

  const plain = plainText(old);
  const same = rules.same ?? SAME[field];
  if (plain !== undefined && (plain === wanted || same(plain, wanted))) {
    file.write({ path, value: old });
    return;
  }
  // When a repository moves, the file keeps its notation, such as `git+https://….git`.
  const inOwnNotation = field === 'repository' && plain ? inNotationOf(plain, wanted) : undefined;
  const written = inOwnNotation && same(inOwnNotation, wanted) ? inOwnNotation : wanted;
  const value = old === undefined && rules.shape ? rules.shape(written) : inFormOf(old, written);
  file.write({ path, value, keyOrder: rules.keyOrder });
  rules.onChange?.(file, found, wanted);
}
