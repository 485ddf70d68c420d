import { expect, test } from 'vitest';
import { project } from '../../project.js';
import { creditInput, PAPER, SWHID } from './credit-sample.js';

const release = (value, description = 'This release') => ({ identifiers: [{ type: 'swh', value, description }] });
const NEXT = SWHID.replaceAll('a', 'b');

/** The three citation files after a sync of each input in turn. */
async function filesAfter(...inputs) {
  const folder = project({ '.zenodo.json': '{}\n' });
  for (const options of inputs) {
    folder.write({ 'somesy.toml': creditInput(options) });
    await folder.sync();
  }
  return ['CITATION.cff', 'codemeta.json', '.zenodo.json'].map(folder.text);
}

test.each([
  [release(SWHID), release(NEXT)],
  [{ paper: PAPER }, { paper: { ...PAPER, doi: '10.1234/published' } }],
  [{ paper: { title: 'How to predikt tides' } }, { paper: { title: 'How to predict tides' } }],
  [
    { paper: { title: 'Tides', url: 'https://example.org/a' } },
    { paper: { title: 'Tides', url: 'https://example.org/b' } },
  ],
])('%j is corrected everywhere', async (before, after) => {
  expect(await filesAfter(before, after)).toEqual(await filesAfter(after));
});

test('an identifier of something else joins the old one', async () => {
  for (const text of await filesAfter(release(SWHID, 'Release 1'), release(NEXT, 'Release 2'))) {
    expect([text.includes(SWHID), text.includes(NEXT)]).toEqual([true, true]);
  }
});

test('another paper joins the old one where a format has room for both', async () => {
  const [, ...lists] = await filesAfter({ paper: PAPER }, { paper: { title: 'Waves', doi: '10.1234/waves' } });
  for (const text of lists) expect([text.includes(PAPER.doi), text.includes('10.1234/waves')]).toEqual([true, true]);
});
