import { isTable, listAt, tableAt, textAt, type Value } from '../../../documents/value.js';
import { type Identifier, identifierIn, linkTo, sameIdentifier } from '../../../model/credit.js';
import type { Project } from '../../../model/project.js';
import { bareDoi, doiUrl, sameDoi, sameRepository } from '../../../model/url.js';
import { entryText } from '../../../rows/people/entries.js';
import { withValues } from '../../../rows/slot.js';
import type { Row, TargetFile } from '../../../rows/target.js';
import { formerIdentifier } from '../former.js';
import { type Entries, type ListPart, listRows, mergeRecords } from '../lists.js';
import { furtherIdentifiers, isPaperDoi, ownDoi } from '../reading.js';
import { type Dialect, KEY_ORDER as keyOrder } from './dialect.js';
import { paperDoisOf } from './paper.js';

// `identifier` holds URLs and PropertyValue nodes: https://codemeta.github.io/terms/

const PATH = ['identifier'];
const VALUE_KEYS = ['url', '@id', 'id', '@value', 'value', 'schema:value'];

/** All texts in an entry that may be its identifier. */
function valuesOf(entry: Value | undefined): string[] {
  return [entryText(entry), ...VALUE_KEYS.map((key) => entryText(entry, key))].filter((text) => text !== undefined);
}

function hasValue(entry: Value, value: string | undefined): boolean {
  return value !== undefined && valuesOf(entry).some((found) => sameIdentifier(value, found));
}

function doiOf(entry: Value | undefined): string | undefined {
  return valuesOf(entry).map(bareDoi).find(Boolean);
}

function identifiersOf(data: Value): Identifier[] {
  return listAt(data, PATH).flatMap((entry) => {
    const value = doiOf(entry) ?? valuesOf(entry)[0];
    const description = entryText(entry, 'description');
    return value ? [{ ...identifierIn(value), ...(description && { description }) }] : [];
  });
}

function readDoi(data: Value): string | undefined {
  return ownDoi(identifiersOf(data), paperDoisOf(data), textAt(data, ['version']));
}

/** Writes a new DOI. A node keeps its form, and gets the DOI under each key that had the old one. */
function withDoi(entry: Value | undefined, doi: string): Value {
  if (!isTable(entry)) return doiUrl(doi);
  const keys = VALUE_KEYS.filter((key) => bareDoi(entryText(entry, key)));
  return withValues(
    entry,
    Object.fromEntries(keys.map((key) => [key, entryText(entry, key)?.startsWith('10.') ? doi : doiUrl(doi)])),
  );
}

/** The DOI replaces the former DOI of the project. Any other identifier stays beside it. */
const DOI: ListPart = {
  field: 'doi',
  read(data: Value): Project {
    const doi = readDoi(data);
    return doi ? { doi } : {};
  },
  merge(entries: Entries, { project, data }: TargetFile): Entries {
    const { doi, identifiers = [], paper } = project;
    const dois = entries.map(doiOf);
    if (doi && dois.some((found) => found && sameDoi(found, doi))) return entries;
    const paperDois = [paper?.doi, ...paperDoisOf(data)];
    const isFormer = (found: string | undefined): boolean =>
      found !== undefined && !isPaperDoi(found, paperDois) && !identifiers.some(({ value }) => sameDoi(value, found));
    // An empty DOI removes all former ones at once. Otherwise each sync would remove one more.
    if (!doi) return entries.map((entry, index) => (isFormer(dois[index]) ? undefined : entry));
    const index = dois.findIndex(isFormer);
    return index < 0 ? [...entries, doiUrl(doi)] : entries.with(index, withDoi(entries[index], doi));
  },
};

/**
 * CodeMeta reads a text here as an IRI, so any other value needs a node. Its context lacks the terms, so they have a
 * prefix.
 */
function newIdentifier({ value, description }: Identifier, dialect: Dialect): Value {
  const link = linkTo(value);
  if (/^[a-z][a-z\d+.-]*:\S+$/i.test(link)) return link;
  return withValues({}, { [dialect.type]: 'schema:PropertyValue', 'schema:value': value, description });
}

function besidesDoi({ identifiers, doi }: Project): Identifier[] | undefined {
  return identifiers?.filter(({ value }) => !(doi && sameDoi(value, doi)));
}

function furtherPart(dialect: Dialect): ListPart {
  return {
    field: 'identifiers',
    read(data: Value): Project {
      // Generators write the name or repository of the package here. Those are not read, because other fields hold
      // them.
      const links = ['codeRepository', 'url'].flatMap((key) => textAt(data, [key]) ?? []);
      const isWorthReading = ({ type, value }: Identifier): boolean =>
        type !== 'other' && !links.some((link) => sameRepository(link, value));
      const identifiers = furtherIdentifiers(
        identifiersOf(data).filter(isWorthReading),
        paperDoisOf(data),
        readDoi(data),
      );
      return identifiers ? { identifiers } : {};
    },
    merge: (entries: Entries, file: TargetFile): Entries =>
      mergeRecords(entries, besidesDoi(file.project), {
        matches: (entry: Value, { value }: Identifier): boolean => hasValue(entry, value),
        isFormer: (entry: Value, identifier: Identifier): boolean =>
          hasValue(entry, formerIdentifier(file, identifier)),
        write(identifier: Identifier, entry: Value | undefined): Value {
          if (entry === undefined || !hasValue(entry, identifier.value)) return newIdentifier(identifier, dialect);
          const isDescribed = entryText(entry, 'description') !== undefined;
          return isDescribed ? withValues(tableAt(entry), { description: identifier.description }) : entry;
        },
      }),
  };
}

export function identifierRows(dialect: Dialect): Row[] {
  return listRows(PATH, [DOI, furtherPart(dialect)], { keyOrder });
}
