import { expect, test } from 'vitest';
import { project } from '../../project.js';
import { SAMPLES } from './samples.js';
import { pyproject, released, setupOf } from './setup.js';

test.each(SAMPLES.map(([name, file, text, verdict, options]) => ({ name, file, text, verdict, ...options })))(
  '$name in $file',
  ({ file, text, verdict, version = '2.3.4', was = [], releases = ['2.2.0', '2.1.0', '2.0.0'], unmoved = [] }) => {
    const filesAt = (release) => ({
      'pyproject.toml': pyproject(release),
      [file]: was[releases.indexOf(release)] ?? text,
    });
    const folder = was.length > 0 ? released(releases.slice(0, was.length).reverse(), filesAt) : project();
    folder.write(filesAt(version));
    const { extra, unmovedLines } = setupOf(folder);
    expect(extra).toEqual(verdict.length > 0 ? [{ files: [file], patterns: verdict }] : []);
    expect(unmovedLines.map(({ label }) => label)).toEqual(unmoved);
  },
);
