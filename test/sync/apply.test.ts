import { chmodSync, linkSync, lstatSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { disk } from '../../src/files/disk.js';
import { apply, plan } from '../../src/index.js';
import { input, project } from '../project.js';
import { symlink } from '../tools.js';

const FILES = {
  'somesy.toml': input({ config: 'cff_file = "new/folder/CITATION.cff"\ncodemeta_file = "new/codemeta.json"' }),
  'pyproject.toml': '[project]\nname = "tool"\n',
  'package.json': '{ "name": "tool" }\n',
};
const listing = ({ root }) => readdirSync(root, { recursive: true }).sort();

/** The disk, except that the nth call of one step fails. */
function failingAt(step, failing) {
  let calls = 0;
  const count = (name) => {
    if (name === step && ++calls === failing) throw new Error('no space left');
  };
  const stage = (path, bytes) => {
    count('stage');
    const write = disk.stage(path, bytes);
    const commit = () => {
      count('commit');
      write.commit();
    };
    return { ...write, commit };
  };
  return { ...disk, stage };
}

test.each(['stage', 'commit'].flatMap((step) => [1, 2, 3, 4].map((failing) => [step, failing])))(
  'a failure to %s file %i leaves everything as it was',
  (step, failing) => {
    const folder = project(FILES);
    const [files, names] = [folder.files(), listing(folder)];
    const planned = plan({ cwd: folder.root, tree: failingAt(step, failing) });
    expect(apply(planned)).toMatchObject([
      { code: 'write-failed', file: planned.files[failing - 1].path, message: 'It cannot be written: no space left' },
    ]);
    expect([folder.files(), listing(folder)]).toEqual([files, names]);
  },
);

test.each(['package.json', 'somesy.toml', 'new/codemeta.json'])(
  '%s changing after the plan stops the write',
  (name) => {
    const folder = project(FILES);
    const planned = plan({ cwd: folder.root });
    folder.write({ [name]: '{}' });
    const [files, names] = [folder.files(), listing(folder)];
    expect(apply(planned)).toMatchObject([{ code: 'changed-meanwhile', file: name }]);
    expect([folder.files(), listing(folder)]).toEqual([files, names]);
  },
);

test('a file where a folder is needed stops the write', async () => {
  expect(await project({ ...FILES, new: '' }).refuses('sync')).toContain(
    'new/folder/CITATION.cff: error [write-failed]',
  );
});

test('modes, symbolic links and hard links stay, and files in sync are not touched', async () => {
  const folder = project({
    'somesy.toml': input(),
    'meta/real.json': FILES['package.json'],
    'pyproject.toml': FILES['pyproject.toml'],
  });
  chmodSync(folder.path('meta/real.json'), 0o766);
  symlink('meta/real.json', folder.path('package.json'));
  symlink('meta/new.cff', folder.path('CITATION.cff'));
  linkSync(folder.path('pyproject.toml'), folder.path('twin.toml'));
  await folder.ok('sync');
  expect(['package.json', 'CITATION.cff'].map((name) => lstatSync(folder.path(name)).isSymbolicLink())).toEqual([
    true,
    true,
  ]);
  expect([folder.json('meta/real.json').version, statSync(folder.path('meta/real.json')).mode & 0o777]).toEqual([
    '1.0.0',
    0o766,
  ]);
  expect(folder.text('twin.toml')).toContain('version = "1.0.0"');

  const stamps = () => listing(folder).map((name) => statSync(folder.path(name), { bigint: true }).ctimeNs);
  const before = stamps();
  await folder.ok('sync');
  expect(stamps()).toEqual(before);
});

test.each([
  'cff_file = "../outside.cff"',
  'cff_file = ".git/outside.cff"',
  'cff_file = "link/outside.cff"',
  'packages = ".."',
])('%s cannot reach out of the project', async (config) => {
  const folder = project({ 'somesy.toml': input({ config }) });
  mkdirSync(folder.path('../elsewhere'));
  symlink('../elsewhere', folder.path('link'));
  expect(await folder.refuses('sync')).toContain('[outside-project]');
  expect(readdirSync(folder.path('..')).sort()).toEqual(['elsewhere', 'my prøject']);
});

test('the project is the git work tree, and the command line may name any path', async () => {
  const folder = project({ '.git/HEAD': '', 'sub/somesy.toml': input({ config: 'cff_file = "../CITATION.cff"' }) });
  const { stdout } = await folder.ok('sync', '-m', '../../codemeta.json', { cwd: 'sub' });
  expect(stdout).toBe('created ../CITATION.cff\ncreated ../../codemeta.json\n2 files written.\n');
});

test('a circle of links is named', async () => {
  const folder = project({ 'somesy.toml': input() });
  symlink('CITATION.cff', folder.path('CITATION.cff'));
  expect((await folder.run('sync')).stderr).toContain('CITATION.cff: error [unreadable]');
});
