import { expect, test } from 'vitest';
import { project } from '../../project.js';
import { SAMPLES } from './samples.js';
import { pyproject, released, setupOf } from './setup.js';

test.each(SAMPLES)('%s (%s)', (_, file, text, patterns, options = {}) => {
  const { version = '2.3.4', was = [], releases = ['2.2.0', '2.1.0', '2.0.0'], beside } = options;
  const filesAt = (release) => ({
    ...beside,
    'pyproject.toml': pyproject(release),
    [file]: was[releases.indexOf(release)] ?? text,
  });
  const folder = was.length > 0 ? released(releases.slice(0, was.length).reverse(), filesAt, options) : project();
  folder.write(filesAt(version));
  expect(setupOf(folder)).toMatchObject({
    extra: patterns.length > 0 ? [{ files: [file], patterns }] : [],
    targetFiles: options.isTarget ? [{ file }] : [],
    otherVersions: options.declares ? [{ file, version: options.declares }] : [],
    unmovedLines: (options.unmoved ?? []).map((label) => ({ file, label })),
  });
});
