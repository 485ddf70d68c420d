import { defineCode } from '../../documents/code/syntax.js';
import { isTable, type Value } from '../../documents/value.js';
import { bareId, fullName, orcidUrl, type Party } from '../../model/people.js';
import { bareDoi } from '../../model/url.js';
import { FREE_VERSION } from '../../model/versions/label.js';
import { codeRows } from '../../rows/code/rows.js';
import { LICENSE_NAME, oneOfSeveral, WRAPPED, withExistingValues } from '../../rows/existing.js';
import { entryText, urlUpdate } from '../../rows/people/entries.js';
import { peopleInText } from '../../rows/people/in-text.js';
import type { EntryFormat } from '../../rows/people/merge.js';
import { peopleWithRoles } from '../../rows/people/with-roles.js';
import { readOnly } from '../../rows/rules.js';
import type { Format, Row } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { version } from '../../rows/version.js';
import { readManifest } from './read.js';

// https://www.nextflow.io/docs/latest/reference/config.html#manifest

/** A new entry has every key, as in nf-core's template, so that a later detail has a literal to go into. */
const BLANK = { name: '', affiliation: '', email: '', contribution: [], orcid: '' };

const CONTRIBUTOR: EntryFormat = {
  read(entry: Value): Party | undefined {
    const [name, email, affiliation, orcid] = ['name', 'email', 'affiliation', 'orcid'].map((key) =>
      entryText(entry, key),
    );
    return name ? { name, email, affiliation, orcid: orcidUrl(orcid) } : undefined;
  },
  write(party: Party, entry: Value | undefined): Value {
    const { email, affiliation } = party;
    const found = entryText(entry, 'orcid');
    const isBare = found !== undefined && !found.includes('/');
    const orcid = urlUpdate(found, party.orcid);
    const updates = { name: fullName(party), email, affiliation, orcid: orcid && isBare ? bareId(orcid) : orcid };
    return withExistingValues(isTable(entry) ? entry : BLANK, updates);
  },
};

/** Some pipelines list the DOIs of their papers beside their own, which is mostly Zenodo's. */
const DOI = oneOfSeveral(
  'doi',
  ['doi'],
  (items) => items.find((item) => /zenodo/i.test(item)) ?? items[0],
  (doi, old) => old.slice(0, bareDoi(old) ? old.indexOf('10.') : 0) + doi,
);

function rows(data: Value): Row[] {
  return codeRows(data, [
    readOnly(text('name', ['name'])),
    version(['version'], FREE_VERSION),
    text('description', ['description'], WRAPPED),
    text('homepage', ['homePage']),
    text('documentation', ['docsUrl']),
    DOI,
    text('license', ['license'], LICENSE_NAME),
    peopleWithRoles(['contributors'], data, CONTRIBUTOR, { key: 'contribution', onlyIfPresent: true }),
    peopleInText('author', ['author'], data),
  ]);
}

export const NEXTFLOW_FORMAT: Format = { syntax: defineCode('Groovy', readManifest), rows };
