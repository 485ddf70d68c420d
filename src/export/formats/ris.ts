import { pageRange } from '../../model/paper.js';
import { type Party, surname } from '../../model/people.js';
import { type Citation, plainLine, wholeName } from '../citation.js';

const REFERENCE_TYPES = { software: 'COMP', dataset: 'DATA', article: 'JOUR', paper: 'GEN' };

export function ris(citation: Citation): string {
  const { authors, title, version, date_released, year, doi, url, abstract, keywords } = citation;
  const { first, last } = pageRange(citation.pages ?? '');
  const tags = {
    TY: [REFERENCE_TYPES[citation.kind]],
    AU: authors.map(nameOf),
    TI: [title],
    T2: [citation.journal],
    VL: [citation.volume],
    IS: [citation.issue],
    SP: [first],
    EP: [last],
    ET: [version],
    PY: [year],
    DA: [date_released && `${date_released.replaceAll('-', '/')}/`],
    DO: [doi],
    // In RIS, a semicolon separates URLs.
    UR: [url?.replaceAll(';', '%3B')],
    AB: [abstract],
    KW: keywords,
  };
  // Some programs read two spaces and a hyphen as the end of a tag, even in the middle of a line.
  const lines = Object.entries(tags).flatMap(([tag, values]) =>
    values.flatMap((value) => (value ? `${tag}  - ${plainLine(value).replace(/ +/g, ' ')}` : [])),
  );
  return [...lines, 'ER  - '].join('\n');
}

/**
 * Writes `Family, Given, Suffix`. RIS cannot escape a comma. A final comma stops programs from inverting a whole name.
 */
function nameOf(party: Party): string {
  const withoutCommas = (part: string): string => part.replace(/\s*,\s*/g, ' ').trim();
  const whole = wholeName(party);
  if (whole !== undefined) return `${withoutCommas(whole)},`;
  const parts = [surname(party), party.given_names, party.name_suffix];
  return parts.flatMap((part) => (part ? withoutCommas(part) : [])).join(', ');
}
