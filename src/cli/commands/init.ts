import { basename, resolve } from 'node:path';
import { attempt, type Diagnostic, fail, warning } from '../../diagnostics/diagnostic.js';
import { allow, confine, createStore, kindOf, nameOf, type Store } from '../../drafts/store.js';
import { TARGETS } from '../../ecosystems/all.js';
import { disk } from '../../files/disk.js';
import { gapsOf, warnOfGap } from '../../init/gaps.js';
import { narrow } from '../../init/narrow/index.js';
import { tryWholeSync } from '../../init/narrow/trial.js';
import { isAuthor } from '../../init/people/lists.js';
import type { Proposal } from '../../init/proposal.js';
import { propose, type Setting, type Survey, survey } from '../../init/propose.js';
import { renderInput } from '../../init/render/input.js';
import { describeProposal, warningsOf } from '../../init/report.js';
import { findInput, inputsAbove } from '../../input/discover.js';
import { count } from '../../model/text.js';
import { claimBuildIgnores } from '../../sync/build-ignore.js';
import { planClaims } from '../../sync/plan.js';
import { type Call, EXIT, flagValue } from '../command.js';
import { LEVEL, levelOf } from '../report/level.js';
import { progressLine } from '../report/progress.js';
import { printDiagnostics } from '../report/report.js';
import { colorsFor, lines, printable } from '../report/style.js';
import { write } from '../run.js';
import { fillGaps, wantsToUnify } from './init-questions.js';
import { sectionLines } from './init-report.js';

export async function run(call: Call): Promise<number> {
  const { flags, terminal } = call;
  const store = createStore(disk, disk.realPath(call.cwd));
  const output = outputOf(call, store);
  const name = nameOf(store, output);

  const { setting, found, proposal } = await decide(call, {
    store,
    targets: TARGETS,
    output,
    unify: flags.has('unify'),
  });
  const text = renderInput({ cwd: store.cwd, targets: TARGETS, output }, proposal);
  const trial = tryWholeSync(setting, proposal);
  if (flags.has('dry-run')) terminal.out.write(text);
  else writeInput(setting, text);

  const level = levelOf(call);
  if (level === LEVEL.quiet) return EXIT.done;
  const sections = describeProposal(found, proposal, trial);
  terminal.err.write(lines(sectionLines(sections, colorsFor(terminal.err), level >= LEVEL.info)));
  const gaps = gapsOf(proposal).map((gap) => warnOfGap(gap, name, text));
  printDiagnostics(call, [...warnOfOuterProject(store), ...warningsOf(found, trial, name), ...gaps]);
  if (!flags.has('dry-run')) terminal.out.write(lines(closingLines(call, name, found, proposal).map(printable)));
  return EXIT.done;
}

function outputOf(call: Call, store: Store): string {
  const given = flagValue(call, 'output-file');
  const output = resolve(store.cwd, given ?? 'somesy.toml');
  const file = nameOf(store, output);
  if (given !== undefined) allow(store, output);
  if (TARGETS.some((target) => [target.file, ...(target.likelyFiles ?? [])].includes(basename(output)))) {
    fail('usage', `${file} is a target, and \`init\` would replace all of it.`, 'Name a file of its own.');
  }
  if (call.flags.has('overwrite') || call.flags.has('dry-run')) return output;

  const remedy = 'Edit that, or pass --overwrite to start anew.';
  const isTaken = kindOf(store, output) !== undefined && disk.stat(output)?.size !== 0;
  if (isTaken) fail('file-exists', 'The file exists already.', remedy, { file });
  // A new somesy.toml would also take the place of an input in a manifest. A broken one is reported later.
  const input = given === undefined ? attempt([], () => findInput(store, store.cwd))?.draft.name : undefined;
  if (input) fail('file-exists', 'The project has its somesy input here already.', remedy, { file: input });
  return output;
}

/** Writes the input, and keeps it out of the packages that are built from its folder. */
function writeInput({ store: { tree, cwd }, targets, output }: Setting, text: string): void {
  const store = createStore(tree, cwd);
  allow(store, output);
  // A list that cannot be read is reported by the sync, which needs it too.
  attempt([], () => claimBuildIgnores(store, targets, output));
  const plan = planClaims(store, []);
  const before = kindOf(store, output) === 'file' ? tree.read(output) : undefined;
  const input = { name: nameOf(store, output), realPath: confine(store, output), before, after: Buffer.from(text) };
  write({ ...plan, contents: [input, ...plan.contents] });
}

/** Reads the project, asks on a terminal what is left open, and narrows the input. */
async function decide(call: Call, given: Setting): Promise<{ setting: Setting; found: Survey; proposal: Proposal }> {
  const withProgress = <Result>(work: (setting: Setting) => Result, setting: Setting): Result => {
    const progress = progressLine(call);
    try {
      return work({ ...setting, onProgress: progress.show });
    } finally {
      progress.clear();
    }
  };
  const asks = !call.flags.has('non-interactive') && call.terminal.isInteractive();
  const surveyed = withProgress(survey, given);
  const found = asks ? await fillGaps(surveyed, gapsOf(propose(given, surveyed))) : surveyed;
  const narrowed = (setting: Setting): Proposal => narrow(setting, propose(setting, found));

  const proposal = withProgress(narrowed, given);
  if (!asks || given.unify || !(await wantsToUnify(proposal))) return { setting: given, found, proposal };
  const setting = { ...given, unify: true };
  return { setting, found, proposal: withProgress(narrowed, setting) };
}

function warnOfOuterProject(store: Store): Diagnostic[] {
  if (store.cwd === store.root) return [];
  const input = attempt([], () => inputsAbove(store, store.cwd))?.[0]?.draft.name;
  const top = nameOf(store, store.root);
  const [message, remedy] = input
    ? [
        `This folder lies in a project that has the input ${input}.`,
        'To sync both at once, name this folder in `packages` there.',
      ]
    : [
        `This folder lies in the repository at ${top}, and only it was read.`,
        `For the whole project, run \`somesy init\` in ${top}.`,
      ];
  return [warning('inside-project', message, remedy)];
}

function closingLines(call: Call, name: string, { findings }: Survey, proposal: Proposal): string[] {
  const { project, people } = proposal;
  const sources = [...new Set(findings.filter(({ says }) => Object.keys(says).length > 0).map(({ file }) => file))];
  const from = sources.length > 0 ? ` from ${sources.join(', ')}` : '';
  const authors = count(people.filter(({ party }) => isAuthor(party)).length, 'author');
  const sync = `somesy sync${call.flags.has('output-file') ? ` -i ${name}` : ''}`;
  return [
    `created ${name}${from}: ${[project.name, project.version].filter(Boolean).join(' ')}, ${authors}`,
    `${gapsOf(proposal).length > 0 ? 'Fill in what is missing' : 'Read it over'}, then run \`${sync}\`. With --dry-run that only shows the changes.`,
  ];
}
