import { dirname, resolve } from 'node:path';
import template from '../../../templates/somesy.toml?raw';
import { isInGit } from '../../drafts/store.js';
import { isInside, relativePath } from '../../files/paths.js';
import { groupBy } from '../../group-by.js';
import { isToCreate, type Proposal } from '../proposal.js';
import type { InitRun } from '../run.js';
import { type Naming, renderConfig } from './config.js';
import { renderFields, renderPeople } from './project.js';

/** The text of the input. `output` is its absolute path. */
export function renderInput({ store, targets, output }: InitRun, proposal: Proposal): string {
  const { cwd } = store;
  const pathTo = (file: string): string => relativePath(dirname(output), resolve(cwd, file));
  const single = [...groupBy(proposal.files, ({ target }) => target)].filter(
    ([target, files]) => files.length === 1 && !isToCreate(proposal, target),
  );
  const ids = new Map(single.map(([{ id }, [only]]) => [only.file, id]));
  const naming: Naming = {
    targets,
    isElsewhere: dirname(output) !== cwd,
    isInGit: isInGit(store) && isInside(store.root, output),
    pathTo,
    keyOf: (file: string): string => ids.get(file) ?? pathTo(file),
  };
  const parts: Record<string, string> = {
    fields: renderFields(proposal),
    people: renderPeople(proposal, naming.keyOf),
    config: renderConfig(proposal, naming),
  };
  return template.replace(/\{(\w+)\}/g, (_, slot: string) => parts[slot] ?? '');
}
