import { basename, dirname, join } from 'node:path';
import picomatch from 'picomatch';
import { type Diagnostic, Failure, hasErrors, warning } from '../diagnostics/diagnostic.js';
import { toml } from '../documents/toml/syntax.js';
import { allow, createStore, kindOf, open, type Store } from '../drafts/store.js';
import { relativePath } from '../files/paths.js';
import { REQUIRED_FIELDS } from '../input/rules.js';
import { workspaceMembers } from '../input/workspaces.js';
import { type Project, partiesOf } from '../model/project.js';
import type { Target } from '../rows/target.js';
import { planSync } from '../sync/sync.js';
import { chooseFields, type Skip, withoutRepeats } from './fields.js';
import { harvest } from './harvest.js';
import { mergeRosters, type Roster, rostersOf } from './people.js';
import { type Proposal, renderInput } from './render.js';
import { licenseInFile, mainAuthors, newestTag, remoteUrl } from './repository.js';

export type Gap = (typeof REQUIRED_FIELDS)[number] | 'author';

/** What the project in the store's working folder says of itself, as the content of an input at `output`. */
export function propose(
  store: Store,
  targets: readonly Target[],
  output: string,
  diagnostics: Diagnostic[],
): Proposal & { sources: string[] } {
  const { cwd } = store;
  const findings = harvest(store, targets, diagnostics);
  if (hasErrors(diagnostics)) throw new Failure(diagnostics);

  const { project: stated, skips } = chooseFields(findings, diagnostics);
  const rosters = rostersOf(findings);
  const hasAuthor = rosters.some(({ records }) => records.some(({ author }) => author));
  const fromGit: Roster[] = hasAuthor ? [] : [{ file: 'git', records: mainAuthors(cwd) }];
  const repository = stated.repository ?? remoteUrl(cwd);
  const project = {
    ...withoutRepeats(stated, basename(repository ?? cwd)),
    repository,
    version: stated.version ?? newestTag(cwd),
    license: stated.license ?? licenseInFile(store),
    ...mergeRosters([...rosters, ...fromGit], diagnostics),
  };

  const isElsewhere = dirname(output) !== cwd;
  const present = targets.flatMap(({ id, file, template }) =>
    file && (template || kindOf(store, join(cwd, file))) ? [{ id, path: join(cwd, file) }] : [],
  );
  const likely = findings.flatMap(({ target: { id, likelyFiles } }) =>
    (likelyFiles ?? []).map((pattern) => ({ id, path: join(cwd, pattern) })),
  );
  const paths = Object.fromEntries(
    [...(isElsewhere ? present : []), ...likely].map(({ id, path }) => [id, relativePath(dirname(output), path)]),
  );
  const sources = [...new Set(findings.map(({ file }) => file))];
  return { project, skips, paths, hasWorkspace: workspaceMembers(store, cwd).length > 0, sources };
}

export function gapsOf(project: Project): Gap[] {
  return [
    ...REQUIRED_FIELDS.filter((field) => !project[field]),
    ...(partiesOf(project, 'author').length > 0 ? [] : (['author'] as const)),
  ];
}

export function withAuthor(project: Project, name: string, email: string): Project {
  const rosters = [partiesOf(project), [{ name, email, author: true }]].map((records) => ({
    file: 'your answer',
    records,
  }));
  return { ...project, ...mergeRosters(rosters, []) };
}

/**
 * Tries a sync from the proposal, and skips each list from which that would remove someone. This happens where a
 * format has room for one person only, or names someone in a way that the input cannot.
 */
export function keepingEveryone(
  { tree, cwd }: Store,
  targets: readonly Target[],
  output: string,
  proposal: Proposal,
  diagnostics: Diagnostic[],
): Proposal {
  const store = createStore(tree, cwd);
  allow(store, output);
  const draft = open(store, output, toml, { text: renderInput(proposal), always: true });
  const plan = planSync({
    store,
    targets,
    overrides: { switches: { pass_validation: true } },
    file: { draft, prefix: [] },
  });
  diagnostics.push(
    ...plan.diagnostics
      .filter(({ severity }) => severity === 'error')
      .map((item): Diagnostic => ({ ...item, severity: 'warning' })),
  );

  const skips = plan.files.flatMap(({ path, changes }) => {
    const id = targets.find(
      ({ file, likelyFiles }) => file === path || (likelyFiles && picomatch([...likelyFiles])(path)),
    )?.id;
    return changes.flatMap(({ field, person, to }): Skip[] => {
      if (!id || !person || to !== null) return [];
      const message = `A sync would take ${person} out of the ${field} here.`;
      diagnostics.push(
        warning('disagreement', message, 'The input has a `skip` that prevents this. Remove it to sync them.', {
          file: path,
        }),
      );
      return [{ id, field }];
    });
  });
  return { ...proposal, skips: [...proposal.skips, ...skips] };
}
