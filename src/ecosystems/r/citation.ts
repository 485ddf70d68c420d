import { type Group, type Language, scan, type Token } from '../../documents/code/scan.js';
import {
  argumentsOf,
  type CodeCall,
  callsIn,
  contentOf,
  flatten,
  is,
  isGroup,
  keywordsOf,
} from '../../documents/code/tokens.js';
import { textAt } from '../../documents/value.js';
import { readAuthorList } from '../../model/author-lists.js';
import { kindOfEntry, readBibtex } from '../../model/bibtex.js';
import { authorText } from '../../model/paper.js';
import { authorIn } from '../../model/paper-authors.js';
import type { CitedWork, Witness } from '../witness.js';
import { parseLiteral } from './code.js';
import { readPerson } from './person.js';

// inst/CITATION is R code whose calls have the fields of BibTeX entries, with TeX in their texts:
// https://cran.r-project.org/doc/manuals/r-release/R-exts.html#CITATION-files
// A field that is computed, such as `meta$Title`, is left out.

const R_LANGUAGE: Language = {
  comments: [{ open: /#[^\r\n]*/y }],
  quotes: [{ open: /["'`]/y, close: String, hasEscapes: true, read: String, write: String }],
  word: /[\w.]+/y,
  brackets: '()[]{}',
};

const TEXT_FIELDS = ['title', 'journal', 'booktitle', 'year', 'volume', 'number', 'issue', 'pages', 'doi', 'url'];

type Code = readonly Token[];

/** The call that an expression consists of, such as `utils::person(…)`. */
function callOf(code: Code): CodeCall | undefined {
  const [call, another] = callsIn(code);
  return !another && call?.brackets === code.at(-1) ? call : undefined;
}

/** The arguments without a name. */
function positional(brackets: Group): Code[] {
  return argumentsOf(brackets).filter(([, second]) => !is(second, '='));
}

/** The text of a string, a number, or `paste()` of these. */
function textOf(code: Code, source: string): string | undefined {
  const [only, more] = code;
  if (only?.kind === 'string' && !more) return parseLiteral(source.slice(only.start, only.end))?.text;
  if (only?.kind === 'word' && !more) return /^\d+(?=L?$)/.exec(only.text)?.[0];
  if (isGroup(only, '{') && !more) return textOf(contentOf(only), source);
  const call = callOf(code);
  if (call?.name !== 'paste' && call?.name !== 'paste0') return undefined;
  const parts = positional(call.brackets).map((part) => textOf(part, source));
  // The strings come without the spaces at their ends, so only an address is certain to have none between its parts.
  return parts.includes(undefined) ? undefined : parts.join(/^(?:https?:|10\.\d)/.test(parts[0] ?? '') ? '' : ' ');
}

/**
 * The authors in the form that BibTeX uses. Returns nothing if one of them is computed, because a list that lacks
 * someone would be wrong.
 */
function authorsOf(code: Code, source: string): string | undefined {
  const text = textOf(code, source);
  if (text !== undefined) return readAuthorList(text)?.join(' and ') ?? text;
  const call = callOf(code);
  if (call?.name === 'person') {
    const person = readPerson(parseLiteral(`person${source.slice(call.brackets.start, call.brackets.end)}`));
    const [given, family] = [textAt(person, ['given']), textAt(person, ['family'])];
    // A lone part is the name of an organisation, or the whole name of a person.
    const whole = given ?? family;
    return given && family ? `${family}, ${given}` : whole && authorText(authorIn(whole));
  }
  if (!call || !['c', 'personList', 'as.person', 'as.personList'].includes(call.name)) return undefined;
  const parts = positional(call.brackets).map((part) => authorsOf(part, source));
  return parts.includes(undefined) ? undefined : parts.join(' and ');
}

function asBibtex(brackets: Group, source: string): string {
  const fields = new Map(keywordsOf(brackets, '='));
  const text = (key: string): string | undefined => textOf(fields.get(key) ?? [], source);
  const type = text('bibtype') ?? text('entry') ?? textOf(positional(brackets)[0] ?? [], source) ?? 'misc';
  const values = [
    ['author', authorsOf(fields.get('author') ?? [], source)],
    ...TEXT_FIELDS.map((key) => [key, text(key)]),
  ];
  return `@${type}{key,\n${values.map(([key, value]) => (value ? `${key} = {${value}},\n` : '')).join('')}}\n`;
}

async function worksIn(source: string): Promise<CitedWork[]> {
  const calls = [...callsIn(flatten([...scan(source, R_LANGUAGE)]))];
  const entries = calls.filter(({ name }) => name === 'bibentry' || name === 'citEntry');
  const bibtex = await readBibtex(entries.map(({ brackets }) => asBibtex(brackets, source)).join(''));
  return bibtex.entries.map((entry) => ({ reference: entry.paper, kind: kindOfEntry(entry), standing: 'asked' }));
}

export const R_CITATION: Witness = { files: (): string[] => ['inst/CITATION'], works: worksIn };
