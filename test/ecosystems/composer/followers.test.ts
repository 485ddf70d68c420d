import { expect, test } from 'vitest';
import { syncedProject } from '../../sync/followers/sync.js';

const MANIFEST = `{
  "name": "example/tool",
  "version": "0.1.0",
  "repositories": [{ "packagist.org": false }],
  "extra": { "z": {}, "a": 1.0, "text": "é/😀" },
  "config": { "sort-packages": true, "platform": { "php": "8.2" } }
}
`;
const lock = (hash) => `{\n    "content-hash": "${hash}",\n    "packages": []\n}\n`;

// Composer 2.5 gives these hashes for the versions 0.1.0 and 1.0.0.
const [OLD, NEW] = ['64e19b99c501b2b55259482b18235b72', 'bb347992e2efbd2f671690959906fce7'];

test('the hash follows the version', async () => {
  const { text, codes } = await syncedProject({ 'composer.json': MANIFEST, 'composer.lock': lock(OLD) });
  expect(text('composer.lock')).toBe(lock(NEW));
  expect(codes).toEqual([]);
});

test('a lock that was stale stays so, with a warning', async () => {
  const { text, codes } = await syncedProject({ 'composer.json': MANIFEST, 'composer.lock': lock('0') });
  expect(text('composer.lock')).toBe(lock('0'));
  expect(codes).toEqual(['stale-follower']);
});

test('the lock is not read while the version stays', async () => {
  const files = { 'composer.json': MANIFEST, 'composer.lock': '{' };
  expect((await syncedProject(files, { version: '0.1.0' })).codes).toEqual([]);
});
