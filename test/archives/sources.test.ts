import { expect } from 'vitest';
import { input, project } from '../project.js';
import { symlink, testWith } from '../tools.js';

const test = testWith('python');
const python = (folder, script) => folder.tool('python3', '-c', `import gzip, tarfile, zipfile\n${script}`);

async function synced() {
  const folder = project({ 'somesy.toml': input() });
  await folder.ok('sync');
  return folder;
}

test.each([
  ['tar.gz', `${'long-'.repeat(30)}/`],
  ['tar', ''],
  ['zip', 'tool-1.0.0/'],
])('git archive as %s is compared with the input on the disk, not with its own', async (format, prefix) => {
  const config = `no_sync_codemeta = true\nextra = [{ file = "src/tool.py", pattern = 'V = "{version}"' }]`;
  const folder = project({
    'pyproject.toml': `[project]\nname = "tool"\n\n${input({ prefix: 'tool.somesy.', config })}`,
    'src/tool.py': 'V = "1.0.0"\n',
  });
  symlink('src/cite.yml', folder.path('CITATION.cff'));
  await folder.ok('sync');
  folder.commit();
  const name = `sources.${format}`;
  folder.tool('git', 'archive', `--prefix=${prefix}`, '-o', name, 'HEAD');
  expect((await folder.ok('check', '--archive', name)).stdout).toBe('3 files in sync.\n');
  await folder.ok('bump', 'minor');
  const before = folder.files();
  const { status, stdout } = await folder.run('check', '--archive', name);
  expect([status, stdout.replace(/:\d+:/g, ':'), folder.files()]).toEqual([
    1,
    `${['pyproject.toml', 'CITATION.cff', 'src/tool.py'].map((path) => `${name}/${prefix}${path}: version: found "1.0.0", wanted "1.1.0"\n`).join('')}3 of 3 files out of sync. Run \`somesy sync\`, and build again.\n`,
    before,
  ]);
});

test('zip64, and a script in front', async () => {
  const folder = await synced();
  folder.write({ 'run.zip': '#!/bin/sh\nexit\n' });
  python(
    folder,
    `with zipfile.ZipFile("run.zip", "a") as z: z.write("CITATION.cff")
zipfile.ZIP64_LIMIT = 1
with zipfile.ZipFile("wide.zip", "w", 8) as z: z.write("somesy.toml"); z.write("CITATION.cff")`,
  );
  expect((await folder.ok('check', '--archive', 'run.zip', 'wide.zip')).stdout).toBe('2 files in sync.\n');
});

test('an archive that is cut short or has a wrong byte is refused', async () => {
  const folder = await synced();
  python(
    folder,
    `with zipfile.ZipFile("a.zip", "w") as z: z.write("CITATION.cff")
with tarfile.open("a.tgz", "w:gz") as t: t.add("CITATION.cff")`,
  );
  for (const whole of ['a.zip', 'a.tgz'].map(folder.bytes)) {
    const cuts = [0, 1, 2, 20, 60, whole.length - 9, whole.length - 1].map((length) => whole.subarray(0, length));
    for (const bytes of [...cuts, whole.with(90, whole[90] ^ 1)]) {
      folder.write({ damaged: bytes });
      expect(await folder.refuses('check', '--archive', 'damaged')).toMatch(/^damaged: error \[bad-archive\]/);
    }
  }
});

test('an oversized member is refused if it is read, whatever its header says', async () => {
  const folder = await synced();
  python(
    folder,
    `for name, big in [("big.zip", "CITATION.cff"), ("data.zip", "data.csv")]:
  with zipfile.ZipFile(name, "w", 8) as z: z.write("codemeta.json"); z.writestr(big, b" " * (33 << 20))
with zipfile.ZipFile("liar.zip", "w", 8) as z: z.writestr("CITATION.cff", b" " * (33 << 20)); z.filelist[0].file_size = 99999
header = tarfile.TarInfo("data.csv"); header.size = 5 << 30
open("bomb.tgz", "wb").write(gzip.compress(header.tobuf() + bytes(9999)))`,
  );
  await folder.ok('check', '--archive', 'data.zip');
  expect(await folder.refuses('check', '--archive', 'big.zip')).toContain('big.zip/CITATION.cff: error [too-large]');
  expect(await folder.refuses('check', '--archive', 'liar.zip')).toContain('CITATION.cff is damaged');
  expect(await folder.refuses('check', '--archive', 'bomb.tgz')).toContain('bomb.tgz: error [too-large]');
});

test('every archive that cannot be checked is named', async () => {
  const folder = await synced();
  python(
    folder,
    `for name, member in [("other.zip", "README"), ("broken.zip", "codemeta.json")]:
  with zipfile.ZipFile(name, "w") as z: z.writestr(member, "{,")`,
  );
  expect(await folder.refuses('check', '--archive', 'other.zip')).toContain("has none of the project's synced files");
  expect(await folder.refuses('check', '--archive', 'broken.zip')).toMatch(
    /^broken.zip\/codemeta.json:1:\d+: error \[syntax\]/,
  );
  expect((await folder.refuses('check', '--archive', 'missing', '.', 'somesy.toml')).match(/^.*\]/gm)).toEqual([
    'missing: error [unreadable]',
    '.: error [unreadable]',
    'somesy.toml: error [bad-archive]',
  ]);
});

test('the file that the version comes from is compared too', async () => {
  const folder = project({
    'somesy.toml': input({ version: undefined, config: 'version_from = "tool.py"' }),
    'pyproject.toml': '[project]\nname = "tool"\ndynamic = ["version"]\n\n[tool.hatch.version]\npath = "tool.py"\n',
    'tool.py': '__version__ = "1.0.0"\n',
  });
  await folder.ok('sync');
  folder.tool('tar', 'czf', 'a.tgz', './pyproject.toml', './tool.py');
  expect((await folder.ok('check', '--archive', 'a.tgz')).stdout).toBe('2 files in sync.\n');
  await folder.ok('bump', 'minor');
  expect(await folder.run('check', '--archive', 'a.tgz')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^a.tgz\/tool.py: version: found "1.0.0", wanted "1.1.0"\n1 of 2/),
    stderr: '',
  });
});

testWith('git')('a glob that no shell has expanded names the archives at any depth', async () => {
  const folder = await synced();
  folder.commit();
  folder.write({ 'dist/.gitignore': '*', 'dist/a/b/.keep': '' });
  for (const name of ['dist/one.zip', 'dist/a/b/two.zip']) folder.tool('git', 'archive', '-o', name, 'HEAD');
  expect((await folder.ok('check', '--archive', 'dist/*')).stdout).toBe('2 files in sync.\n');
  expect((await folder.ok('check', '--archive', 'dist/**/*.zip')).stdout).toBe('4 files in sync.\n');
  expect(await folder.refuses('check', '--archive', 'dist/*.whl')).toContain('does not exist');
});
