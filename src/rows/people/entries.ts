import { Indirect, isTable, type Path, type Table, textAt, type Value, valueAt } from '../../documents/value.js';
import { nameKey, namesNoOne, readNameAndEmail, splitTail } from '../../model/names.js';
import { fullName, goesByAlias, joinWords, mainUrl, orcidUrl, type Party, partyFromUrl } from '../../model/people.js';
import { sameUrl } from '../../model/url.js';
import { Unfit } from '../target.js';
import type { EntryFormat } from './merge.js';

// Several targets share these entry formats, or these parts of them.

/** Reads a text in an entry. For a YAML alias, it reads the value that the alias points to. */
export function entryText(entry: Value | undefined, ...path: Path): string | undefined {
  const value = path.length > 0 ? valueAt(entry, path) : entry;
  if (value === undefined) return undefined;
  return textAt(value instanceof Indirect ? value.target : value)?.trim() || undefined;
}

const PLAIN_EMAIL =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@[^\s.@()<>[\]:;,\\"]+(?:\.[^\s.@()<>[\]:;,\\"]+)*$/;

/** Whether the part before the `@` needs no quotes by RFC 5322, and the domain has no empty label. */
export function isPlainEmail(email: string): boolean {
  return PLAIN_EMAIL.test(email);
}

/** Splits an entry into `Name <email>` and the text that follows, such as a URL in brackets or ` and contributors`. */
function splitEntry(entry: string): { record: Party; tail: string } {
  const [start, end] = [entry.indexOf('<'), entry.indexOf('>') + 1];
  const hasOnePair = start >= 0 && start < end && !entry.includes('<', start + 1) && !entry.includes('>', end);
  const [text, tail] = hasOnePair ? [entry.slice(0, end), entry.slice(end)] : splitTail(entry);
  return { record: readNameAndEmail(text), tail };
}

export const NAME_AND_EMAIL: EntryFormat = {
  read(entry: Value): Party | undefined {
    if (typeof entry !== 'string') return undefined;
    if (namesNoOne(entry)) return { name: entry.trim() };
    const { record } = splitEntry(entry);
    return record.name ? { ...record, name: splitTail(record.name)[0] } : record;
  },
  write(party: Party, entry: Value | undefined): Value | Unfit {
    const name = fullName(party);
    if (name.includes('<') || name.includes('>'))
      return new Unfit('`Name <email>` has no room for angle brackets in a name');
    const { record, tail } = splitEntry(textAt(entry) ?? '');
    const email = party.email ?? record.email;
    // An entity may itself be called "… and contributors".
    const [, tailOfName] = splitTail(record.name ?? '');
    const unlessNamed = (ending: string): string => (name.endsWith(ending) ? '' : ending);
    const wantedName = name + unlessNamed(tailOfName);
    const isCurrent = [record.name, `"${record.name}"`].includes(wantedName) && (email || undefined) === record.email;
    if (entry !== undefined && isCurrent) return entry;
    return joinWords(wantedName, email && `<${email}>`) + unlessNamed(tail);
  },
};

/**
 * A format whose entries may be texts or tables. An existing entry keeps its form, and a new one gets the form `fresh`.
 */
export function textOrTable(text: EntryFormat, table: EntryFormat, fresh: 'text' | 'table'): EntryFormat {
  const formatOf = (entry: Value | undefined): EntryFormat =>
    (entry === undefined ? fresh === 'table' : isTable(entry)) ? table : text;
  return {
    read: (entry: Value): Party | undefined => formatOf(entry).read(entry),
    write: (party: Party, entry: Value | undefined): Value | Unfit => formatOf(entry).write(party, entry),
  };
}

/** Returns `wanted`, or `undefined` if `found` is the same address and needs no update. */
export function urlUpdate(found: string | undefined, wanted: string | undefined): string | undefined {
  const isSame = found && wanted && (sameUrl(found, wanted) || (orcidUrl(found) ?? found) === wanted);
  return isSame ? undefined : wanted;
}

/**
 * The update for an entry that has room for only one URL. A URL is replaced only by one of the same kind: an ORCID does
 * not replace a personal website, and a website does not replace an ORCID.
 */
export function singleUrlUpdate(party: Party, found: string | undefined): string | undefined {
  if (!found) return mainUrl(party);
  const sort = (['orcid', 'rorid'] as const).find((key) => partyFromUrl(found)[key]) ?? 'website';
  return urlUpdate(found, party[sort] === '' ? mainUrl(party) : party[sort]);
}

/**
 * The update for one part of a name. A part that the input does not state is kept, unless the input has it within
 * another part. For example, `van` + `Berg` must not become `van` + `van Berg`.
 */
export function namePart(party: Party, stated: string | undefined, entry: Table, key: string): string | undefined {
  const found = stated === undefined ? entryText(entry[key]) : undefined;
  if (!found || goesByAlias(party)) return stated;
  const wordsOf = (name: string): string[] => name.split(/[\s,]+/).map(nameKey);
  // The particle `d'` also counts as a word of `d'Alembert`.
  const words = wordsOf(`${fullName(party)} ${fullName(party).replace(/['\u2019-]/g, '$& ')}`);
  return wordsOf(found).every((word) => words.includes(word)) ? '' : undefined;
}
