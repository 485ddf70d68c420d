// Each fixture holds what one release offered, and a project as that release wrote it. None is ever edited.

import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../src/cli/commands/all.js';
import { GLOBAL_FLAGS } from '../src/cli/flags.js';
import { ERROR_CODES, WARNING_CODES } from '../src/diagnostics/codes.js';
import * as library from '../src/index.js';
import { project } from './project.js';

describe.each(readdirSync('test/fixtures/released'))('%s', (name) => {
  const release = JSON.parse(readFileSync(`test/fixtures/released/${name}`, 'utf8'));
  const printed = async (...args) => JSON.parse((await project(release.files).ok(...args)).stdout);

  test('its files are in sync, and read the same', async () => {
    expect(await printed('check', '--strict', '--format', 'json')).toMatchObject(release.report);
    expect(await printed('export', 'json')).toMatchObject(release.json);
    if (release.status) expect(await printed('status', '--format', 'json')).toMatchObject(release.status);
  });

  test('a new version reaches the same places', async () => {
    const folder = project(release.files);
    await folder.ok('bump', 'minor', '--date', '2026-03-01');
    for (const [file, text] of Object.entries(release.files)) {
      expect(folder.text(file), file).toBe(text.replaceAll('1.4.0', '1.5.0'));
    }
  });

  test('its flags, config keys, codes and exports are still there', async () => {
    const has = (words) => expect.arrayContaining(words.split(' '));
    for (const [command, flags] of Object.entries(release.flags)) {
      const taken = [...COMMANDS.find(({ name }) => name === command).flags, ...GLOBAL_FLAGS];
      expect(taken.flatMap(({ name, short }) => [`--${name}`, `-${short}`])).toEqual(has(flags));
    }
    expect(Object.keys((await printed('schema')).properties.config.properties)).toEqual(has(release.configKeys));
    expect([...ERROR_CODES, ...WARNING_CODES]).toEqual(has(release.codes));
    expect(Object.keys(library)).toEqual(expect.arrayContaining(release.exports));
  });
});
