import { expect, test } from 'vitest';
import { authors, packages } from '../../bench/workloads.js';
import { apply, memoryTree, plan } from '../../src/index.js';
import { growthOf, MAX_GROWTH } from '../growth.js';

/** A plan for a project that was in sync until its inputs were changed in this way. */
function planning(filesOf, change) {
  const tree = memoryTree(filesOf({}));
  const first = plan({ tree });
  expect(apply(first)).toEqual([]);
  const synced = first.files.map(({ path }) => [path, tree.text(path)]);
  const inputs = Object.entries(filesOf(change)).filter(([path]) => path.endsWith('somesy.toml'));
  const changed = memoryTree(Object.fromEntries([...synced, ...inputs]));
  const status = Object.keys(change).length > 0 ? 'changed' : 'unchanged';
  return () => {
    const { files, diagnostics } = plan({ tree: changed });
    expect(diagnostics).toEqual([]);
    expect(files.find(({ path }) => path === 'CITATION.cff').status).toBe(status);
  };
}

test.each([
  ['packages in sync', packages, 20, {}],
  ['packages with a new version', packages, 20, { version: '1.1.0' }],
  ['authors in sync', authors, 200, {}],
  ['authors with new emails', authors, 200, { mailHost: 'mail.example.org' }],
])('the work for %s is linear', async (_, workload, size, change) => {
  expect(await growthOf(size, (count) => planning(workload(count), change))).toBeLessThan(MAX_GROWTH);
});
