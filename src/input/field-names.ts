import { CREDIT_FIELDS, FIELDS, OTHER_FIELDS, TEXT_FIELDS } from '../model/project.js';

// The fields that the keys of `config` can name.

/** What a package can take from the root. `people` includes the entities. */
export const INHERITABLE = [...TEXT_FIELDS, 'keywords', ...CREDIT_FIELDS, 'people'] as const;

/** What `skip` can name of each person. */
export const PERSON_DETAILS = [
  ...['email', 'orcid', 'rorid', 'website', 'affiliation', 'alias', 'address', 'city', 'region', 'post_code'],
  ...['country', 'tel', 'fax', 'location', 'date_start', 'date_end', 'contribution', 'contribution_types'],
];

/** All names that `skip` takes. */
export const SKIPPABLE = [...FIELDS, 'people', ...PERSON_DETAILS, ...OTHER_FIELDS];

/** What `extra` can write to a key. */
export const EXTRA_FIELDS = [...TEXT_FIELDS, 'keywords'] as const;
