import { listAt, tableAt, textAt, type Value } from '../../../documents/value.js';
import { type Identifier, identifierIn, type Paper, sameIdentifier } from '../../../model/credit.js';
import type { Project } from '../../../model/project.js';
import { quote } from '../../../model/text.js';
import { bareDoi, repositoryPage } from '../../../model/url.js';
import { leaveOut, withValues } from '../../../rows/slot.js';
import type { TargetFile } from '../../../rows/target.js';
import { formerIdentifier, formerPaper } from '../former.js';
import { type Entries, type ListPart, mergeRecords } from '../lists.js';
import { furtherIdentifiers } from '../reading.js';

// The entries of `related_identifiers`: https://developers.zenodo.org/#representation

export const RELATED = ['related_identifiers'];

/** Zenodo recognises the scheme of an identifier by its form, and fails if it does not know the scheme. */
const KNOWN_SCHEME = /^(?:(?:https?|ftp):\/\/|(?:arxiv|ark|hdl|pmid|urn):)\S+$/i;
const SOFTWARE_HERITAGE = 'https://archive.softwareheritage.org/';

function identifierOf(entry: Value): string {
  return textAt(entry, ['identifier'])?.trim().replace(`${SOFTWARE_HERITAGE}swh:`, 'swh:') ?? '';
}

function hasRelation(entry: Value, ...relations: string[]): boolean {
  return relations.some((relation) => relation.toLowerCase() === textAt(entry, ['relation'])?.toLowerCase());
}

function identifiersWith(data: Value, relation: string): string[] {
  return listAt(data, RELATED).flatMap((entry) => (hasRelation(entry, relation) && identifierOf(entry)) || []);
}

function hasIdentifier(entry: Value, ...values: (string | undefined)[]): boolean {
  return values.some((value) => value && sameIdentifier(value, identifierOf(entry)));
}

/** If the kind of identifier changes, the old `scheme` is removed. Zenodo works out the new one by itself. */
function related(entry: Value | undefined, identifier: string, relation: string): Value {
  if (entry === undefined) return { identifier, relation };
  const isOfOneScheme = identifierIn(identifier).type === identifierIn(identifierOf(entry)).type;
  return withValues(tableAt(entry), { identifier, scheme: isOfOneScheme ? undefined : '' });
}

function writeIdentifier(file: TargetFile, { value }: Identifier, entry: Value | undefined): Value | undefined {
  if (entry !== undefined && hasIdentifier(entry, value)) return entry;
  const identifier = value.startsWith('swh:1:') ? SOFTWARE_HERITAGE + value : value;
  if (bareDoi(identifier) || KNOWN_SCHEME.test(identifier)) return related(entry, identifier, 'isAlternateIdentifier');
  leaveOut(file, `the identifier ${quote(value)}`, 'Zenodo takes only schemes that it can recognise', RELATED);
  return undefined;
}

export const IDENTIFIERS: ListPart = {
  field: 'identifiers',
  read(data: Value): Project {
    const identifiers = furtherIdentifiers(identifiersWith(data, 'isAlternateIdentifier').map(identifierIn));
    return identifiers ? { identifiers } : {};
  },
  merge(entries: Entries, file: TargetFile): Entries {
    const { identifiers, doi } = file.project;
    // The project's DOI is that of the record itself, and the paper has a relation of its own. Neither is added here.
    const isElsewhere = ({ value }: Identifier): boolean =>
      [doi, file.project.paper?.doi].some((other) => other && sameIdentifier(other, value));
    return mergeRecords(
      entries,
      identifiers?.filter((identifier) => !isElsewhere(identifier)),
      {
        matches: (entry: Value, { value }: Identifier): boolean => hasIdentifier(entry, value),
        isFormer: (entry: Value, identifier: Identifier): boolean =>
          hasRelation(entry, 'isAlternateIdentifier') && hasIdentifier(entry, formerIdentifier(file, identifier)),
        write: (identifier: Identifier, entry: Value | undefined): Value | undefined =>
          writeIdentifier(file, identifier, entry),
      },
    );
  },
};

function isPaper(entry: Value, paper: Paper | undefined): boolean {
  const describes = hasRelation(entry, 'isDescribedBy', 'isDocumentedBy', 'isSupplementTo');
  return describes && hasIdentifier(entry, paper?.doi, paper?.url);
}

function writePaper(paper: Paper, entry: Value | undefined): Value | undefined {
  const identifier = paper.doi || paper.url;
  const isCurrent = entry !== undefined && isPaper(entry, paper);
  return !identifier || isCurrent ? entry : related(entry, identifier, 'isDescribedBy');
}

/** Zenodo links a record to its release on GitHub, unless the list has more than alternate identifiers. */
function replacesReleaseLink(entries: Entries): boolean {
  return entries.some((entry) => entry !== undefined && !hasRelation(entry, 'isAlternateIdentifier'));
}

function repositoryLink(file: TargetFile): Value[] {
  const { repository } = file.project;
  if (repository) return [related(undefined, repositoryPage(repository), 'isSupplementTo')];
  const message = `The paper replaces Zenodo's own link to the release, and ${file.inputName} has no \`repository\` to link.`;
  file.warn('left-out', message, 'Add the repository to `related_identifiers`, as `isSupplementTo`.', RELATED);
  return [];
}

export const PAPER: ListPart = {
  field: 'paper',
  read(data: Value): Project {
    // Only a DOI is read, because a URL with this relation is just as often the home page.
    const doi = identifiersWith(data, 'isDescribedBy').map(bareDoi).find(Boolean);
    return doi ? { paper: { doi } } : {};
  },
  merge(entries: Entries, file: TargetFile): Entries {
    const merged = mergeRecords(entries, file.project.paper && [file.project.paper], {
      matches: isPaper,
      isFormer: (entry: Value, paper: Paper): boolean => isPaper(entry, formerPaper(file, paper)),
      write: writePaper,
    });
    return replacesReleaseLink(merged) && !replacesReleaseLink(entries) ? [...merged, ...repositoryLink(file)] : merged;
  },
};
