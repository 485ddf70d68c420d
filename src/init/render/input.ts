import { dirname, resolve } from 'node:path';
import template from '../../../templates/somesy.toml?raw';
import { relativePath } from '../../files/paths.js';
import { groupBy } from '../../group-by.js';
import type { Target } from '../../rows/target.js';
import { isToCreate, type Proposal } from '../proposal.js';
import { type Naming, renderConfig } from './config.js';
import { renderFields, renderPeople } from './project.js';

/** The text of the input. `output` is its absolute path. */
export function renderInput(
  { cwd, targets, output }: { cwd: string; targets: readonly Target[]; output: string },
  proposal: Proposal,
): string {
  const pathTo = (file: string): string => relativePath(dirname(output), resolve(cwd, file));
  const single = [...groupBy(proposal.files, ({ target }) => target)].filter(
    ([target, files]) => files.length === 1 && !isToCreate(proposal, target),
  );
  const ids = new Map(single.map(([{ id }, [only]]) => [only.file, id]));
  const naming: Naming = {
    targets,
    isElsewhere: dirname(output) !== cwd,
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
