import { dirname, resolve } from 'node:path';
import { type Diagnostic, Failure, fail, hasErrors } from '../../diagnostics/diagnostic.js';
import { projectRoot } from '../../drafts/store.js';
import { disk } from '../../files/disk.js';
import { listedDisk } from '../../files/listed.js';
import { stagedTree } from '../../files/staged.js';
import { checkCredit } from '../../sync/credit.js';
import { checkDates } from '../../sync/dates.js';
import { quietJobsOf } from '../../sync/jobs.js';
import type { SyncPlan } from '../../sync/plan.js';
import type { Run } from '../../sync/run.js';
import { notIgnored } from '../../sync/sync.js';
import { checkTags, tagsOfProject, versionTags, withUsualPrefix } from '../../sync/tags.js';
import { planWithEdits } from '../../twoway/plan.js';
import { type Call, EXIT, flagValue } from '../command.js';
import { asStaged, commitLacksFiles } from '../pre-commit.js';
import { report } from '../report/report.js';
import { printDiff, withRun } from '../run.js';

export async function runCheck(call: Call): Promise<number> {
  const { run, plan: own } = call.flags.has('staged') ? planStaged(call) : withRun(call, planned);
  if (!call.flags.has('staged') && commitLacksFiles(call, own)) return runCheck(asStaged(call));
  const archives = call.flags.get('archive');
  const plan = archives ? await (await import('../../archives/check.js')).checkArchives(run, own, archives) : own;
  const diagnostics = [...plan.diagnostics, ...(call.flags.has('git') ? askGit(run, own) : [])];
  const isInterrupted = call.runWarnings.length > 0;
  report(call, { ...plan, diagnostics }, 'checked');
  if (hasErrors(diagnostics)) return EXIT.error;
  if (call.flags.has('diff') || call.flags.has('dry-run')) printDiff(call, plan);

  const hasDrift = isInterrupted || plan.files.some(({ status }) => status !== 'unchanged');
  return hasDrift || (call.flags.has('strict') && diagnostics.length > 0) ? EXIT.outOfSync : EXIT.done;
}

function planned(run: Run): { run: Run; plan: SyncPlan } {
  return planWithEdits(run, { purpose: 'check' });
}

function planStaged(call: Call): ReturnType<typeof planned> {
  const folder = projectRoot(disk, dirname(resolve(call.cwd, flagValue(call, 'input-file') ?? 'somesy.toml')));
  try {
    return withRun(call, planned, () => stagedTree(listedDisk(), folder));
  } catch (cause) {
    if (!(cause instanceof Failure) || cause.diagnostics[0]?.code !== 'no-input') throw cause;
    return fail(
      'no-input',
      'git has no somesy.toml, and no file with a somesy table, staged or committed here.',
      'Stage it with `git add`, or make one with `somesy init`.',
    );
  }
}

function askGit(run: Run, { packages = [], diagnostics }: SyncPlan): Diagnostic[] {
  const [root] = packages;
  if (!root || hasErrors(diagnostics)) return [];
  const tags = withUsualPrefix(tagsOfProject(versionTags(root.folder), root, packages), root.project.version);
  const warnings = [
    ...checkCredit(packages),
    ...checkTags(root, packages),
    ...checkDates(quietJobsOf(run, root), tags),
  ];
  return notIgnored(warnings, root.config.ignore);
}
