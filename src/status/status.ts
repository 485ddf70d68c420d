import { resolve } from 'node:path';
import { attempt, type Diagnostic } from '../diagnostics/diagnostic.js';
import { createStore, nameOf, peekText } from '../drafts/store.js';
import { TARGETS } from '../ecosystems/all.js';
import { disk } from '../files/disk.js';
import { startAfterOtherRuns } from '../files/interruption.js';
import { listedDisk } from '../files/listed.js';
import { surveyOf } from '../init/version/survey.js';
import { readMembers } from '../init/workspace.js';
import type { Package } from '../input/package.js';
import { isUsable, type LoadContext, loadPackages } from '../input/packages.js';
import { distinct } from '../sync/plan.js';
import { type Run, type RunOptions, startRun } from '../sync/run.js';
import { otherPlaces } from './places.js';
import type { Status } from './types.js';
import { unlistedPeople } from './unlisted.js';
import { compareWithInput } from './with-input.js';
import { compareFiles, harvestRoot } from './without-input.js';

/** Compares the files of a project with its input. If there is no readable input, they are compared with each other. */
export function findStatus(options: Omit<RunOptions, 'tree'>): Status {
  const problems: Diagnostic[] = [];
  const start = (): Run => {
    const { run, warnings } = startAfterOtherRuns(() => startRun({ ...options, tree: listedDisk() }), false);
    problems.push(...warnings);
    return run;
  };
  // If the user names an input, a missing one is an error.
  const run = options.input === undefined ? attempt(problems, start) : start();
  const loaded = run && attempt(problems, () => loadPackages(run, run.file));
  const status = run && loaded && isUsable(loaded[0]) ? withInput(run, loaded) : withoutInput(options);
  const ofInput = loaded && !isUsable(loaded[0]) ? loaded[0].diagnostics : [];
  const first = problems.filter(({ code }) => code !== 'no-input');
  const brokenInput = status.packages[0]?.input
    ? undefined
    : (run?.file.draft.name ?? unparsedInput(options.cwd, first));
  return { ...status, brokenInput, diagnostics: distinct([...first, ...ofInput, ...status.diagnostics]) };
}

/** The search for an input also stops at a broken manifest that holds none. */
function unparsedInput(cwd: string, problems: readonly Diagnostic[]): string | undefined {
  const file = problems.find(({ severity }) => severity === 'error')?.file;
  if (file === undefined || file.endsWith('somesy.toml')) return file;
  const text = peekText(createStore(disk, resolve(cwd)), resolve(cwd, file));
  return /\.somesy[.\]]|"somesy"\s*:\s*\{/.test(text ?? '') ? file : undefined;
}

function withInput(run: Run, loaded: readonly [Package, ...Package[]]): Status {
  const { packages, diagnostics, edits, reaches } = compareWithInput(run, loaded);
  const [root, ...others] = loaded;
  const { store, targets, onProgress } = run;
  // The search starts in the folder of the input, and its paths are relative to that.
  const query = {
    store: createStore(store.tree, root.folder),
    targets,
    findings: [],
    members: others.map(({ folder }) => folder),
    onProgress,
  };
  const fromHere = (file: string): string => nameOf(store, resolve(root.folder, file));
  const inputs = new Set(loaded.flatMap(({ input }) => input?.draft.name ?? []));
  const isSynced = (file: string, line?: number): boolean =>
    inputs.has(fromHere(file)) || reaches(fromHere(file), line);
  const places = otherPlaces(surveyOf(query), root.project.version, isSynced);
  const unlisted = unlistedPeople(query.store, root.project).map(({ name, file }) => ({ name, file: fromHere(file) }));
  return {
    packages,
    unsynced: places.map((place) => ({ ...place, file: fromHere(place.file) })),
    unlisted: unlisted.length > 0 ? unlisted : undefined,
    edits,
    diagnostics,
  };
}

function withoutInput({ cwd, targets = TARGETS, onProgress }: Omit<RunOptions, 'tree'>): Status {
  const tree = listedDisk();
  const store = createStore(tree, tree.realPath(resolve(cwd)));
  const context: LoadContext = { store, targets, overrides: {}, onProgress };
  const root = harvestRoot(context);
  const members = readMembers(store, targets, onProgress);
  const query = { store, targets, findings: root.findings, members: members.map(({ path }) => path), onProgress };
  const survey = surveyOf(query);
  const packages = compareFiles(context, root, members, survey);
  const compared = new Set(packages.flatMap(({ files }) => files.map(({ path }) => path)));
  return {
    packages,
    unsynced: otherPlaces(survey, packages[0]?.version, (file, line) => line === undefined && compared.has(file)),
    diagnostics: [root, ...members].flatMap(({ broken }) => broken.flatMap(({ problems }) => problems)),
  };
}
