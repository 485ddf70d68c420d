import { type Diagnostic, hasErrors } from '../../diagnostics/diagnostic.js';
import { toml } from '../../documents/toml/syntax.js';
import { allow, createStore, open } from '../../drafts/store.js';
import { groupBy } from '../../group-by.js';
import type { ConfigTable } from '../../input/config-schema.js';
import type { Change, PlannedFile } from '../../sync/changes.js';
import type { Content } from '../../sync/plan.js';
import { planSync } from '../../sync/sync.js';
import { isToCreate, type Proposal, type Reason, type SyncedFile } from '../proposal.js';
import { renderInput } from '../render/input.js';
import type { InitRun } from '../run.js';
import { isAbsent, isOutdatedVersion, onlyAdds } from './changes.js';

/** What the first sync from a proposal would do. */
export interface Trial {
  /** The list is empty if the sync would fail. */
  readonly files: readonly PlannedFile[];
  readonly contents: readonly Content[];
  readonly diagnostics: readonly Diagnostic[];
  readonly hasFailed: boolean;
  /** The changes to a file that adopting somesy must not make. */
  unwanted(file: SyncedFile): Change[];
  diagnosticsOf(file: string): readonly Diagnostic[];
}

/** Plans the first sync from exactly the text that `init` would write. Nothing is written to the disk. */
export function tryWholeSync(init: InitRun, proposal: Proposal): Trial {
  return plan(init, proposal, {});
}

/** Like `tryWholeSync`, but without the files that the sync creates, which take most of the time. */
export function trySync(init: InitRun, proposal: Proposal): Trial {
  const absent = init.targets.filter(
    (target) => isToCreate(proposal, target) && !proposal.files.some((file) => file.target === target),
  );
  const switches = absent.map(({ id }) => ({ [`no_sync_${id}`]: true }));
  return plan(init, proposal, Object.assign({}, ...switches));
}

function plan(init: InitRun, proposal: Proposal, switches: ConfigTable): Trial {
  const { targets, output, unify } = init;
  const store = createStore(init.store.tree, init.store.cwd);
  allow(store, output);
  const draft = open(store, output, toml, { text: renderInput(init, proposal), always: true });
  const overrides = { switches: { ...switches, pass_validation: true } };
  const { files, contents, diagnostics } = planSync({
    store,
    targets,
    overrides,
    file: { draft, prefix: [] },
    purpose: 'trial',
  });
  const changesByFile = new Map(files.map(({ path, changes }) => [path, changes]));
  const diagnosticsByFile = groupBy(diagnostics, ({ file }) => file);
  return {
    files,
    contents,
    diagnostics,
    hasFailed: hasErrors(diagnostics),
    diagnosticsOf: (file: string): readonly Diagnostic[] => diagnosticsByFile.get(file) ?? [],
    unwanted({ file, target }: SyncedFile): Change[] {
      const changes = changesByFile.get(file) ?? [];
      // Only a citation file may get a newer version. A manifest with another version is another package or a
      // placeholder.
      const isOutdated = target.kind === 'citation' && changes.some(isOutdatedVersion);
      const isUpdate = ({ field, from }: Change): boolean =>
        isOutdated && ['version', 'date-released'].includes(field) && !isAbsent(from);
      return changes.filter((change) => !isUpdate(change) && !(unify && onlyAdds(change)));
    },
  };
}

export function leavesAll(trial: Trial, { files }: Proposal): boolean {
  return !trial.hasFailed && files.every((file) => trial.unwanted(file).length === 0);
}

export function reasonFor(changes: readonly Change[]): Reason {
  if (changes.length === 0) return 'unfit';
  return changes.every((change) => (change.person ? onlyAdds(change) : isAbsent(change.from))) ? 'absent' : 'different';
}
