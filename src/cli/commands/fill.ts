import { resolve } from 'node:path';
import { fail } from '../../diagnostics/diagnostic.js';
import { allow, openText, type Store } from '../../drafts/store.js';
import { AUTHORS_TEMPLATE, renderTemplate, type Template } from '../../export/template/render.js';
import { decode } from '../../files/encoding.js';
import { type Call, flagValue } from '../command.js';
import { writeOutput } from '../output.js';
import { rootProject, withRun } from '../run.js';

export function runFill(call: Call): Promise<number> {
  if (!call.flags.has('template') && call.terminal.hasKeyboard()) {
    fail('usage', 'A template is missing.', 'Name one with `-t FILE` or `-t authors`, or pipe one in.');
  }
  const { store, project } = withRun(call, (started) => ({ ...started, project: rootProject(call, started) }));
  const text = renderTemplate(readTemplate(call, store), project);
  return writeOutput(call, store, call.flags.has('output-file') ? text : `${text}\n`);
}

function readTemplate(call: Call, store: Store): Template {
  const given = flagValue(call, 'template');
  if (given === 'authors') return AUTHORS_TEMPLATE;
  if (given === undefined) return { name: '<stdin>', text: decode(call.terminal.readInput(), '<stdin>').text };
  const path = resolve(store.cwd, given);
  allow(store, path);
  const { name, text, bytes } = openText(store, path);
  if (!bytes) {
    fail('unreadable', 'The template does not exist.', 'Check the path, or use `-t authors`.', { file: name });
  }
  return { name, text };
}
