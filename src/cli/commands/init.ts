import { basename, resolve } from 'node:path';
import { type Diagnostic, fail, warning } from '../../diagnostics/diagnostic.js';
import { allow, confine, createStore, kindOf, nameOf, type Store } from '../../drafts/store.js';
import { TARGETS } from '../../ecosystems/all.js';
import { disk } from '../../files/disk.js';
import { type Gap, gapsOf, keepingEveryone, propose, withAuthor } from '../../init/propose.js';
import { renderInput } from '../../init/render.js';
import { findInput } from '../../input/discover.js';
import { isEmail } from '../../model/people.js';
import { type Project, partiesOf } from '../../model/project.js';
import { count } from '../../model/text.js';
import { checkField } from '../../sync/set-field.js';
import { type Call, EXIT, flagValue } from '../command.js';
import { printDiagnostics } from '../report/report.js';
import { lines, printable } from '../report/style.js';
import { write } from '../run.js';

const QUESTIONS: Readonly<Record<Gap, string>> = {
  name: 'What is the name of the project?',
  description: 'What does it do, in one sentence?',
  license: 'What is its licence? Give an SPDX id, such as MIT or Apache-2.0.',
  author: 'Who is its author? Give the full name of a person or organisation.',
};

export async function run(call: Call): Promise<number> {
  const store = createStore(disk, disk.realPath(call.cwd));
  const given = flagValue(call, 'output-file');
  const output = resolve(store.cwd, given ?? 'somesy.toml');
  const name = nameOf(store, output);
  if (given !== undefined) allow(store, output);
  if (TARGETS.some(({ file }) => file === basename(output))) {
    fail('usage', `${name} is a target, and \`init\` would replace all of it.`, 'Name a file of its own.');
  }
  if (!call.flags.has('overwrite')) refuseToReplace(store, output, given === undefined);
  const before = kindOf(store, output) === 'file' ? disk.read(output) : undefined;

  const diagnostics: Diagnostic[] = [];
  const found = propose(store, TARGETS, output, diagnostics);
  const asks = !call.flags.has('non-interactive') && call.terminal.isInteractive();
  const project = asks ? await fillGaps(found.project) : found.project;
  const text = renderInput(keepingEveryone(store, TARGETS, output, { ...found, project }, diagnostics));
  write({
    files: [],
    diagnostics,
    contents: [{ name, realPath: confine(store, output), before, after: Buffer.from(text) }],
  });

  const gaps = gapsOf(project);
  printDiagnostics(call, [...diagnostics, ...gaps.map((gap) => missing(gap, name, text))]);
  const from = found.sources.length > 0 ? ` from ${found.sources.join(', ')}` : '';
  const authors = count(partiesOf(project, 'author').length, 'author');
  const sync = `somesy sync${given === undefined ? '' : ` -i ${name}`}`;
  const summary = [
    `created ${name}${from}: ${[project.name, project.version].filter(Boolean).join(' ')}, ${authors}`,
    `${gaps.length > 0 ? 'Fill in what is missing' : 'Read it over'}, then run \`${sync}\`. With --dry-run that only shows the changes.`,
  ];
  if (!call.flags.has('quiet')) call.terminal.out.write(lines(summary.map(printable)));
  return EXIT.done;
}

/** A new somesy.toml would also take the place of an input in a manifest. */
function refuseToReplace(store: Store, output: string, isUsualPlace: boolean): void {
  const remedy = 'Edit that, or pass --overwrite to start anew.';
  const isTaken = kindOf(store, output) !== undefined && disk.stat(output)?.size !== 0;
  if (isTaken) fail('file-exists', 'The file exists already.', remedy, { file: nameOf(store, output) });
  const input = isUsualPlace ? findInput(store, store.cwd) : undefined;
  if (input) fail('file-exists', 'The project has its somesy input here already.', remedy, { file: input.draft.name });
}

function missing(gap: Gap, file: string, text: string): Diagnostic {
  const line =
    text.split('\n').findIndex((content) => content.startsWith(gap === 'author' ? '# Required' : `# ${gap} =`)) + 1;
  return warning(
    'incomplete-input',
    `No file gives the ${gap === 'author' ? gap : `\`${gap}\``}, which a sync needs.`,
    'Fill in the commented line.',
    { file, line, column: 1 },
  );
}

async function fillGaps(found: Project): Promise<Project> {
  let project = found;
  for (const gap of gapsOf(found)) {
    const { askText } = await import('../ask.js');
    if (gap === 'author') {
      const name = await askText(QUESTIONS.author, () => undefined);
      const email =
        name &&
        (await askText('Their email address? Leave it empty for none.', (answer) =>
          isEmail(answer) ? undefined : 'That is no email address.',
        ));
      if (name) project = withAuthor(project, name, email);
    } else {
      const objection = (answer: string): string | undefined =>
        checkField(gap, answer).map(({ message, remedy }) => `${message} ${remedy}`)[0];
      project = { ...project, [gap]: (await askText(QUESTIONS[gap], objection)) || undefined };
    }
  }
  return project;
}
