import { PERSON_DETAILS } from '../input/field-names.js';
import type { Package } from '../input/package.js';
import { withoutDetails } from '../model/identity-keys.js';
import { AFFILIATION_KEYS } from '../model/people.js';
import { mapParties, type Project } from '../model/project.js';
import { isDevelopment } from '../model/versions/parts.js';
import type { Target } from '../rows/target.js';

/** Whether citation files should keep naming the last release, because the project has a development version. */
export function citesLastRelease({ config, project }: Package): boolean {
  return config.citation_version === 'release' && isDevelopment(project.version ?? '');
}

/**
 * The metadata for one file. It lacks the details of people that the file skips, and a version that it must not cite.
 */
export function projectFor(owner: Package, target: Target | undefined, skipped: readonly string[]): Project {
  let { project } = owner;
  if (target?.kind === 'citation' && citesLastRelease(owner)) {
    project = { ...project, version: undefined, date_released: undefined };
  }
  const details = skipped.filter((field) => PERSON_DETAILS.includes(field));
  if (details.length === 0) return project;
  const keys = details.includes('affiliation') ? [...details, ...AFFILIATION_KEYS] : details;
  return mapParties(project, (party) => withoutDetails(party, keys));
}

/** The project as a file would get it if nobody had a `skip` of their own. */
export function withoutPersonSkips(project: Project): Project {
  return mapParties(project, (party) => ({ ...party, skip: undefined }));
}
