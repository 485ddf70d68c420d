import { basename, resolve } from 'node:path';
import { attempt, type Diagnostic, fail, warning } from '../../diagnostics/diagnostic.js';
import { allow, createStore, kindOf, nameOf, realPathInProject, type Store } from '../../drafts/store.js';
import { TARGETS } from '../../ecosystems/all.js';
import { disk } from '../../files/disk.js';
import { listedDisk } from '../../files/listed.js';
import { warnOfIgnoredFiles } from '../../init/doubts.js';
import { droppedLines } from '../../init/dropped.js';
import { type Facts, gatherFacts } from '../../init/facts.js';
import { gapsOf, warnOfGap } from '../../init/gaps.js';
import { narrow } from '../../init/narrow/index.js';
import { tryWholeSync } from '../../init/narrow/trial.js';
import { filesWithGaps, type Proposal } from '../../init/proposal.js';
import { propose } from '../../init/propose.js';
import { describeProposal, warningsOf } from '../../init/report.js';
import type { InitRun } from '../../init/run.js';
import { withWitnessedCredit } from '../../init/witnesses/credit.js';
import { findInput, inputsAbove } from '../../input/discover.js';
import { isAuthor } from '../../interpret/mentions.js';
import { count } from '../../model/text.js';
import { claimBuildIgnores } from '../../sync/build-ignore.js';
import { type Content, newFileConverter, planClaims } from '../../sync/plan.js';
import { rememberFiles } from '../../twoway/memory.js';
import { type Call, EXIT, flagValue } from '../command.js';
import { LEVEL, levelOf } from '../report/level.js';
import { withProgress } from '../report/progress.js';
import { printAfterWriting, printDiagnostics } from '../report/report.js';
import { lines, messageLines, printable } from '../report/style.js';
import { syncCommandFor, write } from '../run.js';
import { sectionLines } from './init-report.js';

/** A screen has 24 lines, of which the command and the next prompt take two. */
const SCREEN_LINES = 22;

export async function runInit(call: Call): Promise<number> {
  const { flags, terminal } = call;
  const store = createStore(listedDisk(), disk.realPath(call.cwd));
  const output = outputOf(call, store);
  const name = nameOf(store, output);

  const { init, facts, proposal } = await decide(call, {
    store,
    targets: TARGETS,
    output,
    unify: flags.has('unify'),
  });
  const trial = tryWholeSync(init, proposal);
  const { text } = trial;
  const dropped = droppedLines(init, text);
  if (flags.has('dry-run')) terminal.out.write(text);
  else writeInput(init, text, trial.contents);

  const level = levelOf(call);
  if (level === LEVEL.quiet) return EXIT.done;
  const gaps = gapsOf(proposal).map((gap) => warnOfGap(gap, facts, name, text));
  const created = trial.files
    .filter(({ path, status }) => status === 'created' && path !== name)
    .map(({ path }) => path);
  const warnings = [
    ...warnOfOuterProject(store),
    ...warningsOf(facts, trial, name),
    ...warnOfIgnoredFiles(store.cwd, name, created),
    ...gaps,
  ];
  const closing = flags.has('dry-run') ? [] : closingLines(call, init, facts, proposal);
  const room = level >= LEVEL.info ? undefined : SCREEN_LINES - closing.length - 2 * warnings.length;
  const sections = describeProposal(facts, proposal, trial, { name, dropped });
  // With --dry-run, stdout has the input and nothing else.
  if (flags.has('dry-run')) terminal.err.write(lines(sectionLines(sections, terminal.err, room)));
  else printAfterWriting(call, lines(sectionLines(sections, terminal.out, room)));
  printDiagnostics(call, warnings);
  printAfterWriting(call, messageLines(terminal.out, closing.map(printable)));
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
  // A new somesy.toml would hide an input inside a manifest, so that is refused too. A broken manifest is reported
  // later.
  const input = given === undefined ? attempt([], () => findInput(store, store.cwd))?.draft.name : undefined;
  if (input) fail('file-exists', 'The project has its somesy metadata here already.', remedy, { file: input });
  return output;
}

/** Writes the input, and keeps it out of the packages that are built from its folder. */
function writeInput(
  { store: { cwd, drafts }, targets, output }: InitRun,
  text: string,
  seen: readonly Content[],
): void {
  const store = createStore(disk, cwd);
  allow(store, output);
  // An ignore list that cannot be read is skipped here. The sync needs it too, and reports it.
  attempt([], () => claimBuildIgnores(store, targets, output));
  const plan = planClaims(store, []);
  const before = kindOf(store, output) === 'file' ? disk.read(output) : undefined;
  const input = {
    name: nameOf(store, output),
    realPath: realPathInProject(store, output),
    before,
    after: Buffer.from(newFileConverter(drafts.values())(text)),
  };
  write({ ...plan, contents: [input, ...plan.contents] });
  // What the files have now is no edit, even if it is not committed.
  const files = seen.filter(({ isSynced, realPath }) => isSynced && realPath !== input.realPath);
  rememberFiles(store.root, [input, ...files.map((content) => ({ ...content, after: undefined }))]);
}

/** Reads the project, asks on a terminal for what is missing, and narrows the input. */
async function decide(call: Call, given: InitRun): Promise<{ init: InitRun; facts: Facts; proposal: Proposal }> {
  const watched = <Result>(work: (init: InitRun) => Result, init: InitRun): Result =>
    withProgress(call, (onProgress) => work({ ...init, onProgress }));
  const asks = !call.flags.has('non-interactive') && call.terminal.isInteractive();
  const questions = asks ? await import('./init-questions.js') : undefined;
  const gathered = await withWitnessedCredit(given.store, watched(gatherFacts, given));
  const facts = questions ? await questions.fillGaps(gathered, gapsOf(propose(given, gathered))) : gathered;
  const narrowed = (init: InitRun): Proposal => narrow(init, propose(init, facts));

  const proposal = watched(narrowed, given);
  if (given.unify || !(await questions?.wantsToUnify(proposal))) return { init: given, facts, proposal };
  const init = { ...given, unify: true };
  return { init, facts, proposal: watched(narrowed, init) };
}

function warnOfOuterProject(store: Store): Diagnostic[] {
  if (store.cwd === store.root) return [];
  const input = attempt([], () => inputsAbove(store, store.cwd))?.[0]?.draft.name;
  const top = nameOf(store, store.root);
  if (input) {
    const remedy = 'To sync both at once, name this folder in `packages` there.';
    return [warning('inside-project', `This folder lies in a project that is set up in ${input}.`, remedy)];
  }
  const remedy = `For the whole project, run \`somesy init\` in ${top}.`;
  return [warning('inside-project', `This folder lies in the repository at ${top}, and only it was read.`, remedy)];
}

function closingLines(
  call: Call,
  { store, output, unify }: InitRun,
  { findings }: Facts,
  proposal: Proposal,
): string[] {
  const { project, people } = proposal;
  const name = nameOf(store, output);
  const sources = [...new Set(findings.filter(({ says }) => Object.keys(says).length > 0).map(({ file }) => file))];
  const from = sources.length > 0 ? ` from ${sources.join(', ')}` : '';
  const authors = count(people.filter(({ party }) => isAuthor(party)).length, 'author');
  const sync = syncCommandFor(call.flags.has('output-file') ? name : undefined);
  return [
    `created ${name}${from}: ${[project.name, project.version].filter(Boolean).join(' ')}, ${authors}`,
    `${gapsOf(proposal).length > 0 ? 'Fill in what is missing' : `Read ${name}`}, then run \`${sync}\`. Add --dry-run to see its changes first.`,
    ...(unify || filesWithGaps(proposal).length === 0
      ? []
      : ['To also fill in what some files lack, run init again with --overwrite --unify.']),
  ];
}
