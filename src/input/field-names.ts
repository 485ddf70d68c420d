import { CREDIT_FIELDS, FIELDS, OTHER_FIELDS, TEXT_FIELDS } from '../model/project.js';

// The fields that the keys of `config` can name.

/** The fields that a package can inherit. `people` includes the entities. */
export const INHERITABLE = [...TEXT_FIELDS, 'keywords', ...CREDIT_FIELDS, 'people'] as const;

/** The details of a person that `skip` can name. */
export const PERSON_DETAILS = [
  ...['email', 'orcid', 'rorid', 'website', 'affiliation', 'alias', 'address', 'city', 'region', 'post_code'],
  ...['country', 'tel', 'fax', 'location', 'date_start', 'date_end', 'contribution', 'contribution_types'],
];

/** All names that `skip` takes. */
export const SKIPPABLE = [...FIELDS, 'people', ...PERSON_DETAILS, ...OTHER_FIELDS];

/** The fields that an entry of `extra` can write to a key. */
export const EXTRA_FIELDS = [...TEXT_FIELDS, 'keywords'] as const;
