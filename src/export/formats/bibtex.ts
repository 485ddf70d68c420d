import { pageRange } from '../../model/paper.js';
import { type Party, surname } from '../../model/people.js';
import { type Citation, citationKey, plainLine, wholeName } from '../citation.js';

/** BibTeX counts a brace even after a backslash, so braces are written as commands too. */
const COMMANDS: Readonly<Record<string, string>> = {
  '\\': 'textbackslash',
  '{': 'textbraceleft',
  '}': 'textbraceright',
  '~': 'textasciitilde',
  '^': 'textasciicircum',
  '`': 'textasciigrave',
  '"': 'textquotedbl',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar',
};

const ENTRY_TYPES = { software: 'software', dataset: 'dataset', article: 'article', paper: 'misc' };

/** Writes a biblatex entry. `year` repeats `date` for the BibTeX styles, which do not know dates. */
export function bibtex(citation: Citation): string {
  const { authors, title, version, date_released, year, doi, url, license, abstract, keywords } = citation;
  const { first, last } = pageRange(citation.pages ?? '');
  const fields = {
    author: authors.map(nameOf).join(' and '),
    // The braces stop a style from changing the letter case of the name of a program.
    title: `{${tex(title)}}`,
    journal: tex(citation.journal),
    volume: tex(citation.volume),
    number: tex(citation.issue),
    pages: [first, last].filter(Boolean).map(tex).join('--'),
    version: tex(version),
    date: date_released,
    year,
    doi: verbatim(doi),
    url: verbatim(url),
    license: tex(license),
    abstract: tex(abstract),
    keywords: keywords.map((keyword) => bracedIf(/[,;]/, keyword)).join(', '),
  };
  const lines = Object.entries(fields).flatMap(([name, value]) => (value ? `  ${name} = {${value}},` : []));
  return [`@${ENTRY_TYPES[citation.kind]}{${citationKey(citation)},`, ...lines, '}'].join('\n');
}

/** These would end a name or a part of it. Biber reads `=` as the start of its own name format. */
const SEPARATOR = /[,=]|(?:^|\s)and(?:\s|$)/i;
/** In a family name, BibTeX would also read a word in lower case as a particle. */
const SEPARATOR_OR_PARTICLE = /[,=]|(?:^|\s)(?:\p{Ll}|A[Nn][Dd](?:\s|$))/u;

function nameOf(party: Party): string {
  const whole = wholeName(party);
  // BibTeX prints a bare `others` as "et al.".
  if (whole === 'others') return whole;
  if (whole !== undefined) return `{${tex(whole)}}`;
  const last = surname({
    name_particle: bracedIf(SEPARATOR, party.name_particle),
    family_names: bracedIf(SEPARATOR_OR_PARTICLE, party.family_names),
  });
  return [last, bracedIf(SEPARATOR, party.name_suffix), bracedIf(SEPARATOR, party.given_names)]
    .filter(Boolean)
    .join(', ');
}

function bracedIf(pattern: RegExp, text = ''): string {
  return pattern.test(text) ? `{${tex(text)}}` : tex(text);
}

function tex(text = ''): string {
  const escaped = plainLine(text).replace(/[\\{}~^`"<>|&%$#_]/g, (character) =>
    COMMANDS[character] ? `\\${COMMANDS[character]}{}` : `\\${character}`,
  );
  // TeX would join these pairs into dashes and quotation marks.
  return escaped.replace(/([-',])(?=\1)/g, '$1{}');
}

/** A URL is not read as TeX. So only the characters that could end the field are percent-encoded. */
function verbatim(address = ''): string {
  return plainLine(address).replace(/[\\{}]/g, encodeURIComponent);
}
