import authors from '../../../templates/AUTHORS.md?raw';
import { fail } from '../../diagnostics/diagnostic.js';
import { locator } from '../../diagnostics/place.js';
import { TextError } from '../../diagnostics/text-error.js';
import type { Project } from '../../model/project.js';
import { withBudget } from './budget.js';
import { parseTemplate } from './parse.js';
import { projectValue } from './project.js';
import { GLOBALS, innerScope } from './scope.js';
import { renderBlock } from './statements.js';

export interface Template {
  /** The name of the template in error messages. */
  readonly name: string;
  readonly text: string;
}

export const AUTHORS_TEMPLATE: Template = { name: 'authors', text: authors };

/**
 * Renders as Jinja2 does by default. Only the parser comes from @huggingface/jinja. Its interpreter is made for chat
 * prompts, and differs from Python in printing, comparing and scoping.
 */
export function renderTemplate({ name, text }: Template, project: Project): string {
  const source = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  try {
    const scope = innerScope(GLOBALS, { project: projectValue(project) });
    return withBudget(() => renderBlock(parseTemplate(source), scope));
  } catch (cause) {
    if (!(cause instanceof TextError)) throw cause;
    const place = cause.offset === undefined ? { file: name } : locator(name, source)(cause.offset);
    return fail('template', cause.message, cause.remedy ?? 'Correct the template.', place);
  }
}
