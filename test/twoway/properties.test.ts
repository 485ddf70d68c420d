import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { team } from './team.js';

// People edit, sync and use git in any order. In the end the last edit of each value is in every file, unless somesy
// has stopped with a conflict. Every edit writes a value that was never there before.

const NAMES = ['somesy.toml', 'pyproject.toml', 'CITATION.cff', 'codemeta.json'];

/** Each value is a word with a number, which all four files spell alike. The number says which edit it is from. */
const VALUES = ['text', 'jane', 'word'];
const START = { description: 'text0', keywords: ['word0'] };

const file = fc.constantFrom(...NAMES);
const step = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(fc.constant('edit'), file, fc.constantFrom(...VALUES)) },
  { weight: 4, arbitrary: fc.tuple(fc.constant('sync')) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('commit')) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('commitOne'), file) },
  { weight: 5, arbitrary: fc.tuple(fc.constantFrom('amend', 'stash', 'visit', 'rebase', 'merge', 'revert', 'hook')) },
);

/** Carries out the steps, and gives the number of the last edit of each value, or nothing after a conflict. */
async function play(folder, steps) {
  const { git } = folder;
  const last = Object.fromEntries(VALUES.map((value) => [value, 0]));
  /** For each value, the files in which it has been edited since the last sync. */
  let unsynced = Object.fromEntries(VALUES.map((value) => [value, new Set()]));
  let count = 0;
  const isClean = () => git('status', '--porcelain') === '';
  const sync = async () => {
    const { status, stderr } = await folder.run('sync');
    if (status !== 0) expect(stderr).toContain('[conflicting-edits]');
    // Only a value that two files have changed may be in conflict.
    if (status !== 0)
      expect(
        Object.values(unsynced).some(({ size }) => size > 1),
        stderr,
      ).toBe(true);
    unsynced = Object.fromEntries(VALUES.map((value) => [value, new Set()]));
    return status === 0;
  };
  const edit = (name, value) => {
    folder.write({ [name]: folder.text(name).replace(new RegExp(`${value}\\d+`), `${value}${++count}`) });
    return count;
  };
  /** Does something elsewhere, and then returns to the work as it was. */
  const aside = async (work) => {
    const isStashed = !isClean();
    if (isStashed) git('stash', '-q');
    await work();
    if (isStashed) git('stash', 'pop', '-q');
  };
  const onOtherBranch = async (work) => {
    git('checkout', '-qB', 'other', 'start');
    await work();
    folder.commit();
    git('checkout', '-q', 'main');
  };
  const bringIn = async (...command) => {
    await onOtherBranch(() => folder.write({ [`note${++count}`]: '' }));
    git(...command, '-q', 'other');
  };
  const detours = {
    stash: () => undefined,
    // pre-commit stashes what is not staged, runs the hook, and rolls its changes back.
    async hook() {
      await folder.run('sync');
      git('checkout', '.');
    },
    visit: () =>
      onOtherBranch(() => {
        edit('somesy.toml', 'text');
        return folder.run('sync');
      }),
    merge: () => bringIn('merge', '--no-edit'),
    rebase: () => bringIn('rebase'),
  };

  for (const [kind, name, value] of steps) {
    // Two files that change one value between two syncs may each keep theirs, and git's order need not be the true one.
    if (kind === 'edit') {
      const others = [...unsynced[value]].filter((other) => other !== name);
      const isOrdered = others.length === 0 || isClean();
      if (isOrdered && value !== 'word' ? true : others.length === 0) {
        last[value] = edit(name, value);
        unsynced[value].add(name);
      }
    }
    const hasRivals = Object.values(unsynced).some(({ size }) => size > 1);
    if (kind === 'sync' && !(await sync())) return undefined;
    if (kind === 'commit') folder.commit();
    if (kind === 'commitOne') git('commit', '-q', '--allow-empty', '-m', 'Change', name);
    if (kind === 'amend' && !hasRivals && git('rev-list', 'start..main') !== '')
      git('commit', '-qa', '--amend', '--allow-empty', '--no-edit');
    if (Object.hasOwn(detours, kind)) await aside(detours[kind]);
    if (kind === 'revert' && isClean() && Object.values(unsynced).every(({ size }) => size === 0)) {
      edit('CITATION.cff', 'text');
      expect(await sync()).toBe(true);
      folder.commit();
      git('revert', '--no-edit', 'HEAD');
      // An edit that is amended into the revert would be made at once with it, which is a true conflict.
      folder.commit();
    }
  }
  return (await sync()) ? last : undefined;
}

test('the last edit of each value ends up in every file, or there is a conflict', async () => {
  const jane = { 'given-names': 'Jane', 'family-names': 'Doe', email: 'jane0@example.org', author: true };
  const folder = await team({ ...START, people: [jane] });
  folder.git('tag', 'start');
  let finished = 0;
  const numRuns = Number(process.env.RUNS ?? 20);
  const property = fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 16, size: 'max' }), async (steps) => {
    folder.git('checkout', '-qfB', 'main', 'start');
    folder.git('clean', '-fdq');
    rmSync(folder.path('.git/somesy'), { recursive: true, force: true });
    const last = await play(folder, steps);
    if (!last) return;
    finished++;
    for (const name of NAMES) {
      expect(
        VALUES.map((value) =>
          folder
            .text(name)
            .match(new RegExp(`${value}\\d+`, 'g'))
            .join(),
        ),
        name,
      ).toEqual(VALUES.map((value) => `${value}${last[value]}`));
    }
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns });
  expect(finished).toBeGreaterThan(numRuns * 0.8);
}, 3_600_000);
