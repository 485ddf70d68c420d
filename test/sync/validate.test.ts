import { expect, test } from 'vitest';
import { input, project } from '../project.js';

const FAULTY = '[package]\nname = "tool"\nversion = "0.1.0"\nkeywords = "x"\n';

test.each([
  ['skip.rust = ["version"]', 'keys.version = "package.version"'],
  ['skip.rust = ["version"]', `pattern = 'version = "{version}"'`],
  ['no_sync_rust = true', `pattern = 'version = "{version}"'`],
])('an old fault hides no new one, with %s and %s', async (setting, entry) => {
  const config = `${setting}\n[[config.extra]]\nfile = "Cargo.toml"\n${entry}`;
  const folder = project({ 'somesy.toml': input({ version: '1.0', config }), 'Cargo.toml': FAULTY });
  expect(await folder.refuses('sync')).toContain(
    'Cargo.toml:3:11: error [edit-failed] The sync would make this file invalid',
  );
});

test('positions are those of the file on disk, although a sync adds lines above them', async () => {
  const config = '[[config.extra]]\nfile = "Cargo.toml"\npattern = "# release {version}"';
  const folder = project({ 'somesy.toml': input({ config }), 'Cargo.toml': `${FAULTY}# release 0.1.0\n` });
  const { files, diagnostics } = JSON.parse((await folder.run('check', '-C', '-M', '--format', 'json')).stdout);
  expect(diagnostics).toMatchObject([{ code: 'invalid-target', line: 4 }]);
  expect(files[0].changes.filter(({ field }) => field === 'version').map(({ line }) => line)).toEqual([3, 5]);
});
