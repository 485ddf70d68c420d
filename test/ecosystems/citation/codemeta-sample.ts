import { JANE, SAM } from '../../project.js';
import { GRANT, PAPER, SWHID, syncedWithCredit } from './credit-sample.js';

export const print = (data) => `${JSON.stringify(data, null, 2)}\n`;
export const sam = { '@type': 'Person', givenName: 'Sam', familyName: 'Roe' };
export const jane = { '@type': 'Person', givenName: 'Jane', familyName: 'Doe', email: JANE.email };
export const CONTEXT = { '@context': 'https://w3id.org/codemeta/3.0' };
export const SOFTWARE = {
  '@type': 'SoftwareSourceCode',
  name: 'tool',
  version: '1.0.0',
  description: 'A tool.',
  license: 'https://spdx.org/licenses/MIT',
  author: [sam],
};
export const file = (fields) => print({ ...CONTEXT, ...SOFTWARE, ...fields });
export const sync = (before, options) => syncedWithCredit('codemeta.json', before, options);
export const DOI = 'https://doi.org/10.5281/zenodo.2';

export const ALL = {
  doi: DOI,
  identifiers: [
    { type: 'swh', value: SWHID },
    { type: 'other', value: 'Tool 7', description: 'Catalogue' },
  ],
  paper: PAPER,
  funding: [GRANT, { ...GRANT, award: '7', title: 'Waves' }],
  people: [{ ...SAM, copyright_holder: true }],
};
