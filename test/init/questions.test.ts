import * as prompts from '@clack/prompts';
import { parse } from 'smol-toml';
import { expect, test, vi } from 'vitest';
import { main } from '../../src/cli/main.js';
import { input, project } from '../project.js';
import { cff, pyproject } from './adopt.js';

vi.mock('@clack/prompts', async (original) => ({
  ...(await original()),
  text: vi.fn(),
  confirm: vi.fn(),
  multiselect: vi.fn(),
}));

/** Runs a command at a terminal where someone gives these answers. */
function answering(folder, args, answers) {
  for (const prompt of [prompts.text, prompts.confirm, prompts.multiselect])
    prompt.mockReset().mockImplementation(async () => answers.shift());
  const output = { write: vi.fn(), isTerminal: false, hasColor: false };
  return main(args, folder.root, { out: output, err: output, isInteractive: () => true });
}

test('init asks for what is missing, and objects to a wrong licence', async () => {
  const folder = project({ 'package.json': '{"name": "tool"}' });
  expect(await answering(folder, ['init'], ['A tool.', 'MIT', 'Ana de la Cruz', 'ana@example.org'])).toBe(0);
  expect(parse(folder.text('somesy.toml')).project).toEqual({
    name: 'tool',
    description: 'A tool.',
    license: 'MIT',
    people: [
      {
        'given-names': 'Ana',
        'name-particle': 'de la',
        'family-names': 'Cruz',
        email: 'ana@example.org',
        author: true,
      },
    ],
  });
  expect(prompts.text.mock.calls[1][0].validate('Apache 2')).toContain('Did you mean "Apache-2.0"?');
});

test.each([
  [true, undefined],
  [false, { cff: ['license'] }],
])('init offers to fill what a file lacks, and takes the answer %s', async (answer, skip) => {
  const folder = project({ 'pyproject.toml': pyproject(), 'CITATION.cff': cff().replace('license: MIT\n', '') });
  expect(await answering(folder, ['init'], [answer])).toBe(0);
  expect(prompts.confirm.mock.calls[0][0].message).toContain('missing from CITATION.cff');
  expect(parse(folder.text('somesy.toml')).config.skip).toEqual(skip);
});

test('Ctrl-C leaves nothing behind', async () => {
  const folder = project();
  expect(await answering(folder, ['init'], ['A tool.', prompts.CANCEL_SYMBOL])).toBe(2);
  expect(folder.files()).toEqual({});
});

test('init config changes only what was answered differently', async () => {
  const folder = project({
    'somesy.toml': input({ config: 'no-sync-cff = true # mine\nrust_file = "old/Cargo.toml"' }),
  });
  const { TARGETS } = await import('../../src/ecosystems/all.js');
  const on = TARGETS.map(({ id }) => id).filter((id) => id !== 'mkdocs');
  expect(await answering(folder, ['init', 'config'], [on, ['rust', 'cff'], 'Cargo.toml', 'a.cff, b.cff'])).toBe(0);
  expect(folder.text('somesy.toml')).toBe(
    input({ config: 'no-sync-cff = false # mine\ncff_file = ["a.cff", "b.cff"]\nno_sync_mkdocs = true' }),
  );
});

test('init config offers the files that it finds first, and then those that a sync creates', async () => {
  const folder = project({ 'somesy.toml': input(), 'mkdocs.yml': 'site_name: a\n', 'tool.cabal': 'name: tool\n' });
  await answering(folder, ['init', 'config'], [['mkdocs'], []]);
  const labels = prompts.multiselect.mock.calls[0][0].options.map(({ label }) => label);
  expect(labels.slice(0, 5)).toEqual([
    'Cabal files (found tool.cabal; synced once its path is set)',
    'mkdocs.yml',
    'CITATION.cff (a sync creates it)',
    'codemeta.json (a sync creates it)',
    'pyproject.toml (not found)',
  ]);
});
