import { input, project, SAM } from '../../project.js';

export const SWHID = `swh:1:rel:${'a'.repeat(40)}`;

export const PAPER = {
  title: 'Predicting tides',
  doi: '10.1234/tides.1',
  authors: ['van Roe, Jr., Kim', '{The Tide Consortium}'],
  journal: 'Journal of Examples',
  year: 2024,
  volume: 7,
  issue: '2b',
  pages: '12--34',
};

export const GRANT = {
  funder: 'Example Foundation',
  'funder-id': '10.13039/501100000780',
  award: '101000000',
  title: 'Tides',
};

/** `input`, with Sam as the author, and with tables for a paper, funding and identifiers. */
export function creditInput({ paper = undefined, funding = [], identifiers = [], ...options } = {}) {
  const line = ([key, value]) => `${key} = ${JSON.stringify(value)}\n`;
  const table = (header, values) => `\n${header}\n${Object.entries(values).map(line).join('')}`;
  return [
    input({ people: [SAM], ...options }),
    ...(paper ? [table('[project.paper]', paper)] : []),
    ...funding.map((entry) => table('[[project.funding]]', entry)),
    ...identifiers.map((entry) => table('[[project.identifiers]]', entry)),
  ].join('');
}

/** `synced`, for such an input. */
export async function syncedWithCredit(name, before, options) {
  const folder = project({ 'somesy.toml': creditInput(options), ...(before === undefined ? {} : { [name]: before }) });
  const off = [...(name === 'CITATION.cff' ? [] : ['-C']), ...(name === 'codemeta.json' ? [] : ['-M'])];
  return { ...(await folder.sync(...off)), text: folder.text(name) };
}

/** All that the rows of a target read from a text. */
export function readFrom(format, text) {
  const { data } = format.syntax.parse(text);
  return Object.assign({}, ...format.rows(data, {}).map((row) => row.read(data)));
}
