import { dcf } from '../../documents/dcf/syntax.js';
import { textAt, type Value } from '../../documents/value.js';
import type { Project } from '../../model/project.js';
import { R_VERSION } from '../../model/versions/r.js';
import { bareName, packageName, readOnly, WEB_URL } from '../../rows/rules.js';
import type { Format, Platform, Problem, Requirement, Row } from '../../rows/target.js';
import { type TextRules, text } from '../../rows/text.js';
import { checkKeys, required, TEXT, textThat } from '../../rows/validate.js';
import { version } from '../../rows/version.js';
import { withView } from '../../rows/view.js';
import { AUTHORS, entriesIn } from './authors.js';
import { BUILD_IGNORE } from './build-ignore.js';
import { DERIVED_PEOPLE } from './derived-people.js';
import { ENCODING, indentOf, KEY_ORDER, unwrap, wrap } from './layout.js';
import { LICENSE_ROW } from './license.js';
import { AUTHOR, MAINTAINER } from './plain-people.js';
import { urlRows } from './urls.js';

const NAME = /^[a-z][a-z\d.]*[a-z\d]$/i;
const REQUIRED: TextRules = { keyOrder: KEY_ORDER, required: true };

function equalAs(keyOf: (text: string) => string): (found: string, wanted: string) => boolean {
  return (found: string, wanted: string): boolean => keyOf(unwrap(found)) === keyOf(unwrap(wanted));
}

function withoutStop(text: string): string {
  return text.replace(/(?<!\.|et al)\.$/, '');
}

/** Ends the text with a full stop, and writes a link to a DOI in CRAN's form `<doi:…>`. */
function asParagraph(abstract: string): string {
  const text = abstract.replaceAll('<https://doi.org/', '<doi:');
  return /[.!?]['")]?$/.test(text) ? text : `${text}.`;
}

function has(data: Value, field: string): boolean {
  return Boolean(textAt(data, [field])?.trim());
}

function peopleRows(data: Value): Row[] {
  const plain = [...(has(data, 'Author') ? [AUTHOR] : []), ...(has(data, 'Maintainer') ? [MAINTAINER] : [])];
  if (!has(data, 'Authors@R')) return has(data, 'Author') ? plain : [AUTHORS, ...plain.map(readOnly), DERIVED_PEOPLE];
  if (plain.length === 0) return [AUTHORS];
  // If `Authors@R` has code that only R can run, the plain fields are not changed, because they might then contradict
  // it.
  return entriesIn(data) ? [AUTHORS, DERIVED_PEOPLE] : [AUTHORS, ...plain.map(readOnly)];
}

/** `Description` is a paragraph, so it gets the abstract. The short description is used only if the field is empty. */
function descriptionRow(data: Value, { abstract }: Project): Row {
  const row = text('abstract', ['Description'], {
    ...REQUIRED,
    fit: (paragraph) => wrap('Description', asParagraph(paragraph), indentOf(data)),
    same: equalAs((paragraph) => asParagraph(paragraph).normalize()),
    read: unwrap,
  });
  return abstract || !has(data, 'Description') ? row : readOnly(row);
}

function rows(data: Value, project: Project): Row[] {
  if (!has(data, 'Package')) return [];
  return [
    packageName(['Package'], {
      grammar: NAME,
      reason: 'an R package name starts with a letter and has only ASCII letters, digits and `.`',
      fit: bareName,
      // R allows no `-`, so `mytool` and `my.tool` both count as `my-tool`.
      same: equalAs((name) => name.toLowerCase().replace(/[-_.]/g, '')),
    }),
    // `R CMD check` wants a title without a full stop, and a description with one. CRAN wants the title in title case.
    text('description', ['Title'], {
      ...REQUIRED,
      fit: (description) => withoutStop(unwrap(description)),
      same: equalAs((title) => withoutStop(title).normalize().toLowerCase()),
      read: unwrap,
    }),
    version(['Version'], R_VERSION, REQUIRED),
    text('date_released', ['Date'], { onlyIfPresent: true }),
    ...peopleRows(data),
    descriptionRow(data, project),
    LICENSE_ROW,
    ...urlRows(),
    text('issues', ['BugReports'], { ...WEB_URL, keyOrder: KEY_ORDER }),
  ].map((row) => withView(ENCODING, row));
}

function validate(data: Value): Problem[] {
  return checkKeys(data, [], {
    Package: textThat('a valid R package name', (name) => NAME.test(name.trim())),
    Version: required(
      textThat('two or more numbers, joined by `.` or `-`', (version) => R_VERSION.accepts(version.trim())),
    ),
    Title: required(TEXT),
    Description: required(TEXT),
    License: required(TEXT),
  });
}

function platform(data: Value): Platform {
  const listedIn = (field: string): Requirement[] =>
    [...unwrap(textAt(data, [field]) ?? '').matchAll(/([\w.]+) ?(?:\(([^()]*)\))?/g)].map(([, name = '', version]) => ({
      name,
      version: version?.trim(),
    }));
  return {
    language: 'R',
    runtime: 'R',
    requirements: ['Depends', 'Imports'].flatMap(listedIn).filter(({ name }) => name !== 'R'),
    optional: ['R', ...['Suggests', 'Enhances', 'LinkingTo'].flatMap(listedIn).map(({ name }) => name)],
  };
}

export const R_FORMAT: Format = {
  syntax: dcf,
  buildIgnore: BUILD_IGNORE,
  rows,
  validate,
  platform,
};
