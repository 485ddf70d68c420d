import { PERSON_DETAILS } from '../input/config-schema.js';
import type { Package } from '../input/package.js';
import type { Party } from '../model/people.js';
import type { Project } from '../model/project.js';
import { isDevelopment } from '../model/versions/parts.js';
import type { Target } from '../rows/target.js';

/** Whether citation files are to go on naming the last release, although the project has moved on. */
export function citesLastRelease({ config, project }: Package): boolean {
  return config.citation_version === 'release' && isDevelopment(project.version ?? '');
}

/** The metadata that one file is to have: without the details of people that it skips, and what it must not cite. */
export function projectFor(owner: Package, target: Target | undefined, skipped: readonly string[]): Project {
  let { project } = owner;
  if (target?.kind === 'citation' && citesLastRelease(owner)) {
    project = { ...project, version: undefined, date_released: undefined };
  }
  const details = skipped.filter((field) => PERSON_DETAILS.includes(field));
  if (details.length === 0) return project;
  const [people, entities] = [project.people, project.entities].map((parties) =>
    parties?.map((party) => withoutDetails(party, details)),
  );
  return { ...project, people, entities };
}

function withoutDetails(party: Party, details: readonly string[]): Party {
  const isSkipped = (key: string): boolean => details.includes(key.replace(/^(affiliation).*/, '$1'));
  return Object.fromEntries(Object.entries(party).filter(([key]) => !isSkipped(key)));
}
