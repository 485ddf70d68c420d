import { resolve } from 'node:path';
import { type Diagnostic, hasErrors } from '../../diagnostics/diagnostic.js';
import { toml } from '../../documents/toml/syntax.js';
import { allow, forkStore, open, openText } from '../../drafts/store.js';
import { groupBy } from '../../group-by.js';
import type { ConfigTable } from '../../input/config-schema.js';
import { PERSON_DETAILS } from '../../input/field-names.js';
import type { Package } from '../../input/package.js';
import { loadPackages } from '../../input/packages.js';
import type { Party } from '../../model/people.js';
import type { Change, PlannedFile } from '../../sync/changes.js';
import type { Content, SyncPlan } from '../../sync/plan.js';
import type { Run } from '../../sync/run.js';
import { type Purpose, planPackages, planSync } from '../../sync/sync.js';
import { type FieldSkip, isToCreate, type Person, type Proposal, type ProposedFile, type Reason } from '../proposal.js';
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
  unwanted(file: ProposedFile): Change[];
  diagnosticsOf(file: string): readonly Diagnostic[];
}

interface WholeTrial extends Trial {
  /** The input that it was planned from. */
  readonly text: string;
}

/** Narrowing ends with a whole trial, and the report needs the same one. */
const wholeTrials = new WeakMap<Proposal, WholeTrial>();

/** Plans the first sync from exactly the text that `init` would write. Nothing is written to the disk. */
export function tryWholeSync(init: InitRun, proposal: Proposal): WholeTrial {
  const known = wholeTrials.get(proposal);
  if (known) return known;
  const text = renderInput(init, proposal);
  const trial = { ...trialOf(init, planSync(startTrial(init, text, {}))), text };
  wholeTrials.set(proposal, trial);
  return trial;
}

/** One step of narrowing often starts with the trial on which the step before it gave up. */
const lastTrials = new WeakMap<readonly Person[], { text: string; trial: Trial }>();

/**
 * A cheaper trial, for the steps of narrowing. It creates no file, and it syncs people only into the files `peopleIn`
 * and into members, since a long list of people is most of the work. For the same reason it hands the people to the
 * planner as they are, rather than printing and parsing them for every trial.
 */
export function trySync(init: InitRun, proposal: Proposal, peopleIn: readonly ProposedFile[] = proposal.files): Trial {
  const text = renderInput(init, { ...withPeopleOnlyIn(proposal, peopleIn), people: [] });
  const last = lastTrials.get(proposal.people);
  if (last?.text === text) return last.trial;

  const absent = init.targets.filter(
    (target) => isToCreate(proposal, target) && !proposal.files.some((file) => file.target === target),
  );
  const switches = Object.assign({}, ...absent.map(({ id }) => ({ [`no_sync_${id}`]: true })));
  const run = startTrial(init, text, switches);
  const people = proposal.people.map((person) => partyAsRead(init, person));
  const withPeople = (owner: Package): Package => ({ ...owner, project: { ...owner.project, people } });
  const [root, ...members] = loadPackages(run, run.file);
  const below = members.map((member) => (member.inheritedFrom.has('people') ? withPeople(member) : member));
  const trial = trialOf(init, planPackages(run, [withPeople(root), ...below]));
  lastTrials.set(proposal.people, { text, trial });
  return trial;
}

function withPeopleOnlyIn(proposal: Proposal, files: readonly ProposedFile[]): Proposal {
  const wanted = new Set(files.map(({ file }) => file));
  const others = proposal.files.filter(({ file, member }) => !member && !wanted.has(file)).map(({ file }) => file);
  const kept = proposal.skips.filter(({ file, field }) => !PERSON_DETAILS.includes(field) || !others.includes(file));
  const added = others.map((file): FieldSkip => ({ file, field: 'people', reason: 'different' }));
  return { ...proposal, skips: [...kept, ...added] };
}

/** The same object serves every trial, so that the keys by which a person is matched are computed only once. */
const parties = new WeakMap<Person, Party>();

/** A person as a sync reads them from the input. */
function partyAsRead({ store }: InitRun, person: Person): Party {
  const { party, otherNames, skips } = person;
  const read = parties.get(person) ?? {
    ...party,
    ...(otherNames.length > 0 && { other_names: otherNames.map(({ name }) => name) }),
    ...(skips.length > 0 && { skip: skips.map(({ file }) => resolve(store.cwd, file)) }),
  };
  parties.set(person, read);
  return read;
}

/** A run whose input has this text, as if that file were new. It reuses the documents that `init` has parsed. */
function startTrial(init: InitRun, text: string, switches: ConfigTable): Run & Purpose {
  const { targets, output } = init;
  const store = forkStore(init.store);
  allow(store, output);
  const old = openText(store, output);
  store.drafts.set(old.realPath, { ...old, bytes: undefined });
  const draft = open(store, output, toml, { text, always: true });
  const overrides = { switches: { ...switches, pass_validation: true } };
  return { store, targets, overrides, file: { draft, prefix: [] }, purpose: 'trial' };
}

function trialOf({ unify }: InitRun, { files, contents, diagnostics }: SyncPlan): Trial {
  const changesByFile = new Map(files.map(({ path, changes }) => [path, changes]));
  const diagnosticsByFile = groupBy(diagnostics, ({ file }) => file);
  return {
    files,
    contents,
    diagnostics,
    hasFailed: hasErrors(diagnostics),
    diagnosticsOf: (file: string): readonly Diagnostic[] => diagnosticsByFile.get(file) ?? [],
    unwanted({ file, target }: ProposedFile): Change[] {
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
