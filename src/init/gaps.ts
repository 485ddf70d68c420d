import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { REQUIRED_FIELDS } from '../input/rules.js';
import { quote } from '../model/text.js';
import type { Facts } from './facts.js';
import type { Proposal } from './proposal.js';
import { BLANKS } from './render/project.js';

/** A value that a sync needs, and that `init` may not find in any file. */
export type RequiredValue = (typeof REQUIRED_FIELDS)[number] | 'author';

export function gapsOf({ project, people }: Proposal): RequiredValue[] {
  const fields: RequiredValue[] = REQUIRED_FIELDS.filter((field) => !project[field]);
  return people.some(({ party }) => party.author) ? fields : [...fields, 'author'];
}

/** The warning points to the commented line in `text`, which is the text of the input. */
export function warnOfGap(gap: RequiredValue, { findings }: Facts, file: string, text: string): Diagnostic {
  const vague = gap === 'license' ? findings.find(({ says }) => says.license) : undefined;
  const message = vague
    ? `A sync needs the \`license\`, and ${quote(vague.says.license ?? '')} in ${vague.file} is no SPDX id.`
    : `No file gives the ${gap === 'author' ? gap : `\`${gap}\``}, which a sync needs.`;
  const line = text.split('\n').indexOf(BLANKS[gap]) + 1;
  return warning('incomplete-input', message, 'Fill in the commented line.', { file, line, column: 1 });
}
