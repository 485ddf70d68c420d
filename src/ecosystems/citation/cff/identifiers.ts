import { listAt, tableAt, type Value, valueAt } from '../../../documents/value.js';
import { CFF_DOI } from '../../../model/cff-schema.js';
import { type Identifier, sameIdentifier } from '../../../model/credit.js';
import type { Project } from '../../../model/project.js';
import { oneLine, quote, sameProse } from '../../../model/text.js';
import { bareDoi, sameDoi } from '../../../model/url.js';
import { entryText } from '../../../rows/people/entries.js';
import { leaveOut, withValues } from '../../../rows/slot.js';
import { type Row, type TargetFile, Unfit } from '../../../rows/target.js';
import { text } from '../../../rows/text.js';
import { type Entries, listRows, mergeRecords } from '../lists.js';
import { furtherIdentifiers, isPaperDoi, ownDoi, type PaperDois, readIdentifier } from '../reading.js';
import { CITED_KEYS, CREDIT_ORDER, DOI_LIMIT, isCffUrl, KEY_ORDER as keyOrder, URL_LIMIT } from './keys.js';
import { isPublication } from './paper.js';
import { resolved } from './resolve.js';

const PATH = ['identifiers'];

function identifierOf(entry: Value): Identifier | undefined {
  const [value, type, description] = ['value', 'type', 'description'].map((key) => entryText(resolved(entry), key));
  return value ? readIdentifier(oneLine(value), type, description) : undefined;
}

function identifiersOf(data: Value): Identifier[] {
  return listAt(data, PATH).flatMap((entry) => identifierOf(entry) ?? []);
}

function paperDoisOf(data: Value): PaperDois {
  const works = CITED_KEYS.flatMap((key) => listAt(data, [key])).map(resolved);
  return works.filter(isPublication).map((work) => entryText(work, 'doi'));
}

/**
 * Reads the project's DOI. Many files have it only among the identifiers, and some have their paper's DOI under `doi`.
 */
function readDoi(data: Value): string | undefined {
  if (valueAt(data, ['doi']) === undefined)
    return ownDoi(identifiersOf(data), paperDoisOf(data), entryText(data, 'version'));
  const doi = bareDoi(entryText(data, 'doi'));
  return doi && !isPaperDoi(doi, paperDoisOf(data)) ? doi : undefined;
}

const DOI_KEY = text('doi', ['doi'], {
  keyOrder,
  fit: (value) => (CFF_DOI.test(value) ? value : new Unfit(DOI_LIMIT)),
  same: (found, wanted) => found.toLowerCase() === wanted.toLowerCase(),
});

const DOI_ROW: Row = {
  ...DOI_KEY,
  read(data: Value): Project {
    const doi = readDoi(data);
    return doi ? { doi } : {};
  },
  sync(file: TargetFile): void {
    const { doi, identifiers = [] } = file.project;
    // If both the input and the file have the DOI among the identifiers, no key `doi` is added.
    const has = (list: readonly Identifier[]): boolean =>
      list.some(({ type, value }) => type === 'doi' && sameDoi(value, doi ?? ''));
    const isListed = has(identifiers) && has(identifiersOf(file.data));
    if (!isListed || valueAt(file.data, ['doi']) !== undefined) DOI_KEY.sync(file);
  },
};

/** Finds the identifier in the file that has the same description, such as "This release", but an outdated value. */
export function replacedIdentifier(data: Value, identifier: Identifier, project: Project): Identifier | undefined {
  const { type, description } = identifier;
  if (!description) return undefined;
  const stated = [project.doi ?? '', ...(project.identifiers ?? []).map(({ value }) => value)];
  const [only, second] = identifiersOf(data).filter(
    (found) => found.type === type && sameProse(found.description ?? '', description),
  );
  return only && !second && !stated.some((value) => sameIdentifier(only.value, value)) ? only : undefined;
}

function hasValue(entry: Value, value: string | undefined): boolean {
  return value !== undefined && sameIdentifier(value, identifierOf(entry)?.value ?? '');
}

function write(file: TargetFile, identifier: Identifier, entry: Value | undefined): Value | undefined {
  const { type, value, description } = identifier;
  const isKnown = entry !== undefined && hasValue(entry, value);
  const limit =
    (type === 'doi' && !CFF_DOI.test(value) && DOI_LIMIT) || (type === 'url' && !isCffUrl(value) && URL_LIMIT);
  if (limit && !isKnown) {
    leaveOut(file, `the identifier ${quote(value)}`, limit, PATH);
    return undefined;
  }
  const isDescribed = description && sameProse(entryText(resolved(entry ?? null), 'description') ?? '', description);
  return withValues(tableAt(entry), {
    type: isKnown ? undefined : type,
    value: isKnown ? undefined : value,
    description: isDescribed ? undefined : description,
  });
}

const IDENTIFIER_ROWS: Row[] = listRows(
  PATH,
  [
    {
      field: 'identifiers',
      read(data: Value): Project {
        const identifiers = furtherIdentifiers(identifiersOf(data), paperDoisOf(data), bareDoi(entryText(data, 'doi')));
        return identifiers ? { identifiers } : {};
      },
      merge: (entries: Entries, file: TargetFile): Entries =>
        mergeRecords(entries, file.project.identifiers, {
          matches: (entry: Value, { value }: Identifier): boolean => hasValue(entry, value),
          isFormer: (entry: Value, identifier: Identifier): boolean =>
            hasValue(entry, replacedIdentifier(file.data, identifier, file.project)?.value),
          write: (identifier: Identifier, entry: Value | undefined): Value | undefined =>
            write(file, identifier, entry),
        }),
    },
  ],
  { keyOrder: CREDIT_ORDER, isStrictList: true },
);

export function identifierRows(): Row[] {
  return [DOI_ROW, ...IDENTIFIER_ROWS];
}
