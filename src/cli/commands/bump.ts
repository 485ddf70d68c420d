import { resolve } from 'node:path';
import { error, Failure, fail, hasErrors } from '../../diagnostics/diagnostic.js';
import { isCompletion } from '../../files/interruption.js';
import { isDate, quote } from '../../model/text.js';
import { BUMPS, type Bump } from '../../model/versions/bump.js';
import { isDevelopment, withoutV } from '../../model/versions/parts.js';
import { type PlannedBump, planBump } from '../../sync/bump.js';
import { makeCommit, prepareCommit, type ReleaseCommit } from '../../sync/commit.js';
import { takeEdits } from '../../twoway/plan.js';
import { type Call, EXIT, flagValue } from '../command.js';
import { printAfterWriting } from '../report/report.js';
import { messageLines, printable } from '../report/style.js';
import { carryOut, withRun } from '../run.js';

export function runBump(call: Call): number {
  const wanted = wantedBy(call);
  const [date, inside] = [flagValue(call, 'date'), flagValue(call, 'in')];
  if (date !== undefined && !isDate(date)) fail('usage', `${quote(date)} is no date.`, 'Write it like 2026-03-01.');
  const bump = withRun(call, (started) => {
    // Whoever finds a bump killed runs it again, and the same step must not count twice.
    if (typeof wanted !== 'string' && call.runWarnings.some(isCompletion)) return undefined;
    // A step starts from the newest version in any file, and a version that is given replaces them all.
    const { run, complete } = takeEdits(started, {
      isRelease: true,
      settled: typeof wanted === 'string' && !inside ? 'version' : undefined,
    });
    const planned = planBump(run, { wanted, date, today: today(), folder: inside && resolve(run.store.cwd, inside) });
    return { ...planned, plan: complete(planned.plan) };
  });
  if (!bump) return stopAfterCompletion(call);

  const commit = commitFor(call, bump);
  const status = carryOut(call, bump.plan);
  if (status !== EXIT.done || call.flags.has('dry-run')) return status;
  if (commit) makeCommit(commit);
  if (!call.flags.has('quiet') && (flagValue(call, 'format') ?? 'text') === 'text') {
    printAfterWriting(call, messageLines(call.terminal.out, [printable(closingLine(bump, commit))]));
  }
  return status;
}

function closingLine({ version }: PlannedBump, commit: ReleaseCommit | undefined): string {
  if (!commit) return `The version is now ${version}.`;
  const done = [
    commit.paths.length > 0 && `Committed ${quote(commit.message)}.`,
    commit.tag && `Tagged ${commit.tag}.`,
  ];
  return [...done.filter(Boolean), 'Nothing is pushed.'].join(' ');
}

function stopAfterCompletion(call: Call): number {
  const remedy = 'This bump stops, since that run may have been the same one. To raise the version again, repeat it.';
  const diagnostics = call.runWarnings.splice(0).map((warning) => ({ ...warning, remedy }));
  if (call.flags.has('commit') || call.flags.has('tag')) {
    const message = 'The files of the killed run are written, but nothing is committed or tagged.';
    throw new Failure([...diagnostics, error('git-failed', message, 'Look at `git diff`, and do that by hand.')]);
  }
  call.runWarnings.push(...diagnostics);
  return EXIT.done;
}

function wantedBy(call: Call): Bump | string {
  const [word = ''] = call.operands;
  const step = BUMPS.find((known) => known === word);
  const stage = flagValue(call, 'pre');
  if (!step && word !== 'from-git' && !/^v?\d[\w.+!-]*$/i.test(word)) {
    fail('usage', `${quote(word)} is no version.`, `Write ${BUMPS.join(', ')}, from-git, or a version such as 1.2.0.`);
  }
  if (stage && (!step || step === 'dev')) {
    fail('usage', `--pre does not go with ${quote(word)}.`, `Write \`somesy bump minor --pre ${stage}\`.`);
  }
  return step ? { step, stage } : word;
}

function commitFor({ flags }: Call, { plan, version, name, tags }: PlannedBump): ReleaseCommit | undefined {
  if (!(flags.has('commit') || flags.has('tag')) || hasErrors(plan.diagnostics) || !plan.root) return undefined;
  const bare = withoutV(version);
  const tag = flags.has('tag') ? (tags()[0]?.prefix ?? (name ? `${name}-v` : 'v')) + bare : undefined;
  const message = `${isDevelopment(bare) ? 'Start' : 'Release'} ${name ? `${name} ` : ''}${bare}`;
  return prepareCommit(plan.root, plan, message, tag);
}

/** Today's date in the time zone of the user. */
function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
