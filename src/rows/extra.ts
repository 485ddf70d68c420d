// These are the rows for the places that an `extra` entry names.

import { type Path, textAt } from '../documents/value.js';
import { isVersionPart, type Pattern, type Placeholder, textFor, VERSION_PARTS } from '../model/pattern.js';
import type { Project, TextField } from '../model/project.js';
import { AS_TYPED, FREE_VERSION } from '../model/versions/label.js';
import { leadingNumbers, withoutV, withoutZeros } from '../model/versions/parts.js';
import type { Scheme } from '../model/versions/scheme.js';
import { keywords } from './keywords.js';
import { type Row, type TargetFile, Unfit } from './target.js';
import { type TextRules, text } from './text.js';
import { version } from './version.js';

/** An empty value must not remove its key, because the next run would report the key as missing. */
const STAYS: TextRules = { keepsEmptyKey: true };

/** If the input has no `+build` number, the file keeps its own. Flutter uses such a number. */
function convertedVersion(path: Path, scheme: Scheme): Row {
  const fit = (wanted: string, found: string | undefined): string =>
    wanted.includes('+') ? wanted : wanted + (/\+.*/.exec(found ?? '')?.[0] ?? '');
  return version(path, scheme, { fit, required: true });
}

export function keyRow(field: TextField | 'keywords', path: Path, scheme: Scheme | undefined): Row {
  if (field === 'keywords') return keywords(path, { required: true });
  if (field !== 'version') return text(field, path, STAYS);
  return scheme ? convertedVersion(path, scheme) : version(path, FREE_VERSION, STAYS);
}

/** One row for each of the `count` values that a pattern has found in a file. */
export function patternRows({ placeholders, literals }: Pattern, count: number, scheme: Scheme | undefined): Row[] {
  return Array.from({ length: count }, (_, index): Row => {
    const position = index % placeholders.length;
    const placeholder: Placeholder = placeholders[position] ?? 'version';
    if (isVersionPart(placeholder)) return partRow(placeholder, [index]);
    if (placeholder === 'authors' || placeholder === 'year') return derivedRow(placeholder, [index]);
    if (placeholder !== 'version') return text(placeholder, [index], { ...STAYS, same: Object.is });
    if (scheme) return convertedVersion([index], scheme);
    const hasV = /(?<![a-z])v$/i.test(literals[position] ?? '');
    return version([index], AS_TYPED, { ...STAYS, fit: hasV ? withoutV : undefined });
  });
}

function partRow(part: (typeof VERSION_PARTS)[number], path: Path): Row {
  const row = text('version', path, {
    required: true,
    fit(stated: string): string | Unfit {
      const numbers = leadingNumbers(stated);
      return numbers.length > 0 ? (numbers[VERSION_PARTS.indexOf(part)] ?? '0') : new Unfit(`it has no ${part} number`);
    },
    same: (found: string, wanted: string): boolean => withoutZeros(found) === withoutZeros(wanted),
  });
  // A single number does not tell the whole version, so this row reads nothing.
  return { ...row, read: (): Project => ({}), versionPart: { part, path } };
}

/** A row for a text that is made from other fields. Where `textIn` gives none, the place is left alone. */
export function generatedRow(field: string, path: Path, textIn: (file: TargetFile) => string | undefined): Row {
  return {
    field,
    isGenerated: true,
    read: (): Project => ({}),
    sync(file: TargetFile): void {
      const value = textIn(file);
      if (value !== undefined) file.write({ path, value });
    },
  };
}

/** A file that has these very braces, as in Python's `f"{year}"`, fills them in itself. */
function derivedRow(placeholder: 'authors' | 'year', path: Path): Row {
  return generatedRow(placeholder, path, ({ data, project }) =>
    textAt(data, path) === `{${placeholder}}` ? undefined : textFor(placeholder, project),
  );
}
