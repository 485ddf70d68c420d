import { expect, test } from 'vitest';
import { nearest } from '../../src/diagnostics/suggest.js';

const KNOWN = ['name', 'version', 'license', 'identifiers', 'repository', 'documentation', 'doi', 'sync'];

test.each(
  Object.entries({
    verison: 'version',
    snyc: 'sync',
    Licence: 'license',
    repo: 'repository',
    documentation_url: 'documentation',
  }),
)('%s is a slip for %s', (typed, meant) => {
  expect(nearest(typed, KNOWN)).toBe(meant);
});

test.each(['classifiers', 'dependencies', 'readme', 'urls', 'x', '', 'package_name'])(
  'nothing is close to "%s"',
  (typed) => {
    expect(nearest(typed, KNOWN)).toBeUndefined();
  },
);
