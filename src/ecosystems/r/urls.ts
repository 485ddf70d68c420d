import { textAt, type Value } from '../../documents/value.js';
import type { Project } from '../../model/project.js';
import { escapeRegExp, withoutEnding } from '../../model/text.js';
import { repositoryPage, sameRepository } from '../../model/url.js';
import { readOnly, WEB_REPOSITORY, WEB_URL } from '../../rows/rules.js';
import { withValues } from '../../rows/slot.js';
import type { Row, TargetFile } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { joinList, listIn, spansOf, type TextList } from '../../rows/text-list.js';
import { type SharedValue, sharedValueRows } from '../../rows/together.js';
import { KEY_ORDER } from './layout.js';

// `URL` is a list without labels. An address is replaced only if there is evidence that it was the old value of the
// field. All other addresses stay.

const PATH = ['URL'];
const FIELDS = ['homepage', 'repository'] as const;
const ADDRESS = /[^\s,<>]+/;
/** An address, which may be followed by a remark in brackets. */
const ITEM = /[^\s,]+(?:\s+\([^()]*\))?/g;
const FORGE = /^https?:\/\/(?:www\.)?(?:git(?:hub|lab|ea)?\.|bitbucket\.org|codeberg\.org)/i;
const ARCHIVE = /^https?:\/\/(?:[\w-]+\.)?(?:doi\.org|arxiv\.org|zenodo\.org|bioconductor\.org)\/|\/\/cran\./i;

function itemsIn(data: Value): TextList {
  const listed = textAt(data, PATH) ?? '';
  return listIn(listed, spansOf(listed, ITEM));
}

/** A comma would end the address, so it is written as `%2C`. */
function addressIn(item: string): string {
  return (ADDRESS.exec(item)?.[0] ?? '').replaceAll('%2C', ',');
}

interface Evidence {
  /** Whether an address is the one that a field had before. */
  wasMeantAs(url: string, wanted: string): boolean;
  isRepository(url: string): boolean;
}

/** The evidence that comes from the addresses alone. */
const BY_ADDRESS: Evidence = { wasMeantAs: hasMoved, isRepository: (url: string): boolean => FORGE.test(url) };

/**
 * Whether `url` is probably the old form of `wanted`. On a forge they share the owner or the name, and elsewhere the
 * host.
 */
function hasMoved(url: string, wanted: string): boolean {
  const [old = [], next = []] = [url, repositoryPage(wanted)].map((address) =>
    address.toLowerCase().split('/').slice(2, 5),
  );
  const isShared = (part: number): boolean => Boolean(old[part]) && old[part] === next[part];
  return FORGE.test(url) && old.length > 2 ? isShared(1) || isShared(2) : isShared(0);
}

/** Whether CITATION.cff, which this run has not yet updated, names the URL as the homepage or the repository. */
function wasCited({ neighbourHas }: TargetFile, url: string): boolean {
  const literal = escapeRegExp(withoutEnding(url, '/'));
  return neighbourHas('CITATION.cff', new RegExp(`^(?:url|repository-code): *['"]?${literal}/?['"]?\\s*$`, 'm'));
}

/** Finds the address in the list that belongs to each field. */
function decode(data: Value, project: Project, { wasMeantAs, isRepository }: Evidence): Value {
  const urls = itemsIn(data).items.map(addressIn);
  const stated = (wanted: string | undefined): string | undefined =>
    urls.find((url) => sameRepository(url, wanted ?? ''));
  const known = [project.homepage, project.repository, project.documentation, project.issues, project.changelog];
  const others = urls.filter((url) => !known.map(stated).includes(url) && !ARCHIVE.test(url));
  // If the input has no value, the best guess is the first address on a forge for the repository, and the first other
  // for the homepage.
  const addressOf = (wanted: string | undefined, isForge: boolean): string | undefined =>
    stated(wanted) ??
    others.find(
      (url) =>
        (isForge ? isRepository(url) : !FORGE.test(url) && !isRepository(url)) && (!wanted || wasMeantAs(url, wanted)),
    );
  return withValues(
    {},
    { homepage: addressOf(project.homepage, false), repository: addressOf(project.repository, true) },
  );
}

function encode(changes: ReadonlyMap<string, string | undefined>, data: Value, found: Value): string | undefined {
  const list = itemsIn(data);
  const items = [...list.items];
  for (const [field, url] of changes) {
    const index = items.findIndex((item) => addressIn(item) === textAt(found, [field]));
    const isListed = items.some((item) => sameRepository(addressIn(item), url ?? ''));
    const address = isListed ? undefined : url?.replaceAll(',', '%2C');
    if (index >= 0) items.splice(index, 1, ...(address ? [(items[index] ?? '').replace(ADDRESS, () => address)] : []));
    else if (address) items.push(address);
  }
  return joinList(list, items, /\n[ \t]+/.exec(list.gaps[0] ?? '')?.[0].replace('\n', ',\n') ?? ', ') || undefined;
}

function rowsFor(evidence: Evidence): Row[] {
  const parts = FIELDS.map((field) =>
    text(field, [field], { ...(field === 'homepage' ? WEB_URL : WEB_REPOSITORY), same: sameRepository }),
  );
  const shared: SharedValue = {
    field: 'urls',
    path: PATH,
    keyOrder: KEY_ORDER,
    decode: (data, project) => decode(data, project, evidence),
    encode: (changes, { data, project }) => encode(changes, data, decode(data, project, evidence)),
  };
  return sharedValueRows(shared, parts);
}

/** Only a sync can look at CITATION.cff, so the rows that write are made when it runs. */
export function urlRows(): Row[] {
  const sync = (file: TargetFile): void => {
    const wasRepository = (url: string): boolean => file.former?.wasRepository(url) ?? false;
    // Once the old repository is known, no other address is taken for it.
    const isKnown = itemsIn(file.data).items.map(addressIn).some(wasRepository);
    const evidence: Evidence = {
      wasMeantAs: (url, wanted) => wasRepository(url) || hasMoved(url, wanted) || wasCited(file, url),
      isRepository: isKnown ? wasRepository : BY_ADDRESS.isRepository,
    };
    for (const row of rowsFor(evidence)) row.sync(file);
  };
  return [...rowsFor(BY_ADDRESS).map(readOnly), { field: 'urls', read: (): Project => ({}), sync }];
}
