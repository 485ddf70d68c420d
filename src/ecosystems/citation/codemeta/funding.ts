import { isTable, listAt, textsAt, type Value } from '../../../documents/value.js';
import { type Funding, linkTo, sameFunder, sameWords } from '../../../model/credit.js';
import { joinWords, rorUrl } from '../../../model/people.js';
import type { Project } from '../../../model/project.js';
import { oneLine } from '../../../model/text.js';
import { bareDoi, isUrl, isWebUrl } from '../../../model/url.js';
import { entryText } from '../../../rows/people/entries.js';
import { withValues } from '../../../rows/slot.js';
import type { Row, TargetFile } from '../../../rows/target.js';
import { type Entries, listRows, mergeRecords } from '../lists.js';
import { withoutGaps } from '../reading.js';
import { type Dialect, idOf, keyFor, CREDIT_ORDER as keyOrder } from './dialect.js';

// `funder` holds organisations, and `funding` a text for each grant: https://codemeta.github.io/terms/
// The text is `award; title`, as in CodeMeta's own file. schema.org's Grant nodes are understood too.

const FUNDER = ['funder'];
const FUNDING = ['funding'];

function isLink(text: string | undefined): boolean {
  return text !== undefined && isUrl(text) && isWebUrl(text);
}

function readFunder(entry: Value | undefined): Funding {
  const text = entryText(entry);
  const ids = [text, idOf(entry), ...textsAt(entry, ['identifier']), entryText(entry, 'url')];
  const funder_id = ids.map((id) => bareDoi(id) ?? (isLink(id) ? rorUrl(id) : undefined)).find(Boolean);
  const name = text ?? entryText(entry, 'name') ?? entryText(entry, 'legalName');
  const person = joinWords(entryText(entry, 'givenName'), entryText(entry, 'familyName'));
  return withoutGaps({ funder: text && (funder_id || isLink(text)) ? undefined : oneLine(name ?? person), funder_id });
}

/** What a Grant node says, or a text that starts with an award: `known`, or one word with a digit. */
function readGrant(entry: Value, known?: string): Funding {
  const text = entryText(entry);
  if (text === undefined) {
    const [award, title, url] = ['identifier', 'name', 'url'].map((key) => entryText(entry, key));
    return withoutGaps({
      ...readFunder(listAt(entry, ['funder'])[0]),
      award,
      title,
      url: isLink(url) ? url : undefined,
    });
  }
  const { title: start = '', url } = titleAndUrl(text);
  const [award = '', ...title] = start.split('; ');
  return award === known || /^\S*\d\S*$/.test(award) ? withoutGaps({ award, title: title.join('; '), url }) : {};
}

/** The parts of a text, if it starts with no award. */
function titleAndUrl(text: string): Funding {
  const parts = text.split('; ');
  const url = isLink(parts.at(-1)) ? parts.pop() : undefined;
  return { title: parts.join('; '), url };
}

function read(data: Value, dialect: Dialect): Project {
  const isNamed = ({ funder, funder_id }: Funding): boolean => Boolean(funder ?? funder_id);
  const funders = listAt(data, FUNDER)
    .map((entry) => readFunder(dialect.nodeBehind(entry) ?? entry))
    .filter(isNamed);
  // Only a single funder can be tied to a text.
  const owner = funders.length === 1 ? funders[0] : undefined;
  const grants = listAt(data, FUNDING)
    .map((entry) => readGrant(entry))
    .filter(hasGrant)
    .map((grant) => (isNamed(grant) ? grant : { ...owner, ...grant }))
    .filter(isNamed);
  const funding = [...grants, ...funders.filter((funder) => !grants.some((grant) => sameFunder(grant, funder)))];
  return funding.length > 0 ? { funding } : {};
}

function hasGrant({ award, title, url }: Funding): boolean {
  return Boolean(award || title || url);
}

function writeFunder({ funder, funder_id }: Funding, entry: Value | undefined, dialect: Dialect): Value {
  if (entry !== undefined && (!isTable(entry) || dialect.nodeBehind(entry))) return entry;
  const node = entry ?? {};
  const found = readFunder(node);
  return withValues(node, {
    [keyFor(node, 'type', dialect)]: entry === undefined ? 'Organization' : undefined,
    [keyFor(node, 'id', dialect)]: funder_id && !found.funder_id && !idOf(node) ? linkTo(funder_id) : undefined,
    name: funder && found.funder && sameWords(funder, found.funder) ? undefined : funder,
  });
}

function mergeFunders(entries: Entries, { project, data }: TargetFile, dialect: Dialect): Entries {
  const inGrants = listAt(data, FUNDING).map((entry) => readGrant(entry));
  return mergeRecords(entries, project.funding, {
    matches: (entry: Value, funding: Funding): boolean =>
      sameFunder(readFunder(dialect.nodeBehind(entry) ?? entry), funding),
    write: (funding: Funding, entry: Value | undefined): Value | undefined =>
      entry === undefined && inGrants.some((grant) => sameFunder(grant, funding))
        ? undefined
        : writeFunder(funding, entry, dialect),
  });
}

/** Whether a text has this number, and not just as a part of a longer one. */
function mentions(text: string, award: string): boolean {
  const escaped = award.replace(/[^\w\s]/g, '\\$&');
  return text.includes(award) && new RegExp(String.raw`(?<![\w-])${escaped}(?![\w-])`).test(text);
}

function isSameGrant(entry: Value, grant: Funding): boolean {
  const { award } = grant;
  return award ? readGrant(entry, award).award === award : entryText(entry) === writeGrant(grant, undefined);
}

/** Where one of the two has no award, the title or the address decides. */
function sharesText(entry: Value, { award, title, url }: Funding): boolean {
  const found = readGrant(entry, award);
  if (award && found.award) return false;
  const text = entryText(entry);
  const texts =
    text === undefined ? [found.title, found.url, idOf(entry)] : [text, found.title, ...text.split(/; (?=http)/)];
  return texts.some((other) => other && [award, title, url].some((sign) => sign && sameWords(other, sign)));
}

/** A sentence of somebody's own may name several grants, and stays as it is. */
function isMentioned(entries: Entries, { award }: Funding): boolean {
  const texts = entries.flatMap((entry) => entryText(entry) ?? []);
  return texts.some((text) => award && !readGrant(text, award).award && mentions(text, award));
}

function writeGrant({ award, title, url }: Funding, entry: Value | undefined): Value {
  if (isTable(entry))
    return withValues(entry, { name: title, identifier: entry.identifier === undefined ? award : undefined, url });
  const old = entryText(entry) ?? '';
  const parts = readGrant(old, award);
  // A title such as `H2020` only looks like an award.
  const found = parts.award && (award || !title?.startsWith(parts.award)) ? parts : titleAndUrl(old);
  const text = [award ?? found.award, title ?? found.title, url ?? found.url].filter(Boolean).join('; ');
  return entry !== undefined && text === old ? entry : text;
}

/** Two funders may give one number, so each grant has its own entry. Those that would read alike have one. */
function mergeGrants(entries: Entries, { project }: TargetFile): Entries {
  const grants = (project.funding ?? []).filter((funding) => hasGrant(funding) && !isMentioned(entries, funding));
  const distinct = new Map(grants.map((grant) => [writeGrant(grant, undefined), grant]));
  return mergeRecords(entries, [...distinct.values()], {
    matches: isSameGrant,
    isFormer: sharesText,
    isOneToOne: true,
    write: writeGrant,
  });
}

export function fundingRows(dialect: Dialect): Row[] {
  const funders = (entries: Entries, file: TargetFile): Entries => mergeFunders(entries, file, dialect);
  return [
    ...listRows(FUNDER, [{ field: 'funding', read: (data: Value): Project => read(data, dialect), merge: funders }], {
      keyOrder,
    }),
    ...listRows(FUNDING, [{ field: 'funding', read: (): Project => ({}), merge: mergeGrants }], { keyOrder }),
  ];
}
