import manual from '../../../docs/reference/diagnostics.md?raw';
import { ERROR_CODES, WARNING_CODES } from '../../diagnostics/codes.js';
import { fail } from '../../diagnostics/diagnostic.js';
import { suggest } from '../../diagnostics/suggest.js';
import { quote } from '../../model/text.js';
import { type Call, EXIT } from '../command.js';
import { page, paragraph } from '../help.js';

export function runExplain({ operands: [typed], terminal: { out } }: Call): number {
  // A code may be copied from a message together with its brackets.
  const paragraphs = typed === undefined ? listOfCodes() : explanationOf(typed.replace(/^\[(.*)\]$/, '$1'));
  out.write(page(paragraphs.map((text) => paragraph(text, out.columns))));
  return EXIT.done;
}

function listOfCodes(): string[] {
  return [
    `Errors: ${ERROR_CODES.join(', ')}.`,
    `Warnings: ${WARNING_CODES.join(', ')}.`,
    'Run `somesy explain CODE` to learn about one of them.',
  ];
}

function explanationOf(code: string): string[] {
  const known: readonly string[] = [...ERROR_CODES, ...WARNING_CODES];
  if (!known.includes(code)) {
    fail('usage', `There is no code ${quote(code)}.`, suggest(code, known, '`somesy explain` lists the codes.'));
  }
  const isError = ERROR_CODES.some((error) => error === code);
  const general = paragraphsUnder(isError ? 'Errors' : 'Warnings').map((text) => text.replace('CODE', code));
  return [`${isError ? 'error' : 'warning'} [${code}]`, ...paragraphsUnder(`\`${code}\``), ...general];
}

/** The text of the manual from a heading to the next. Each of its paragraphs is one line. */
function paragraphsUnder(heading: string): string[] {
  const sections = manual.split(/^#+ /m).map((section) => section.trim().split(/[\r\n]+/));
  return sections.find(([title]) => title === heading)?.slice(1) ?? [];
}
