import { attempt } from '../diagnostics/diagnostic.js';
import { nameOf, type Store } from '../drafts/store.js';
import { workspaceMembers } from '../input/package-folders.js';
import { mostCommon } from '../interpret/values.js';
import { nameKey } from '../model/names.js';
import { fullName } from '../model/people.js';
import type { Project, TextField } from '../model/project.js';
import type { Target } from '../rows/target.js';
import { SAME } from '../rows/text.js';
import { valuesOf } from './fields.js';
import { type Finding, type Harvest, harvest } from './harvest.js';

/** The fields that members may have in common. Each member has its own name and description. */
const SHARED = ['license', 'homepage', 'repository', 'issues'] as const satisfies readonly TextField[];

/** Of the members that state a field, this share must agree on it. The others get a `skip`. */
const AGREEING_SHARE = 3 / 4;

export interface Member extends Harvest {
  /** The absolute path. */
  readonly path: string;
  /** The path relative to the working folder. */
  readonly folder: string;
}

/** A member, or another package below the working folder. */
export type Part = Pick<Harvest, 'findings'>;

/**
 * The members of the workspace in the working folder. There are none if its manifest is broken, which is reported
 * elsewhere.
 */
export function readMembers(store: Store, targets: readonly Target[], onProgress?: (step: string) => void): Member[] {
  // A package without an input is synced only in the files that need no key in `config`.
  const usual = targets.filter(({ file }) => file);
  const paths = attempt([], () => workspaceMembers(store, store.cwd)) ?? [];
  return paths.map((path, index) => {
    onProgress?.(`Reading package ${index + 1} of ${paths.length}`);
    return { path, folder: nameOf(store, path), ...harvest(store, usual, path) };
  });
}

/** The values on which the members agree. */
export function sharedValues(members: readonly Part[]): Project {
  const agreed = SHARED.map((field) => [field, agreedValue(statedBy(members, field), SAME[field])]);
  return Object.fromEntries(agreed.filter(([, value]) => value));
}

/** The findings that name the authors that most members have. */
export function usualAuthors(members: readonly Part[]): Finding[] {
  const naming = members.filter(({ findings }) => authorsIn(findings) !== '');
  const usual = mostCommon(naming, (a, b) => authorsIn(a.findings) === authorsIn(b.findings));
  return usual?.findings.filter(({ says }) => says.people?.some(({ author }) => author)) ?? [];
}

/** The fields in which the members agree with the project. */
export function agreedFields(members: readonly Member[], project: Project): string[] {
  const shared = sharedValues(members);
  const authors = members.map(({ findings }) => authorsIn(findings)).filter(Boolean);
  return [
    ...SHARED.filter((field) => shared[field] && project[field] && SAME[field](shared[field], project[field])),
    ...(agreedValue(authors, Object.is) === authorKey(project) ? ['people'] : []),
  ];
}

/** Whether a member has any of these fields. Examples and fixtures seldom do. */
export function statesAny({ findings, broken }: Member, fields: readonly string[]): boolean {
  const states = ({ says }: Finding, field: string): boolean =>
    field === 'people' ? Boolean(says.people?.length) : Boolean(Reflect.get(says, field));
  return broken.length > 0 || findings.some((finding) => fields.some((field) => states(finding, field)));
}

function statedBy(members: readonly Part[], field: TextField): string[] {
  return members.flatMap(({ findings }) => valuesOf(findings, field).slice(0, 1));
}

function agreedValue(values: readonly string[], same: (a: string, b: string) => boolean): string | undefined {
  const usual = mostCommon(values, same);
  const agreeing = values.filter((value) => usual !== undefined && same(value, usual));
  return agreeing.length >= values.length * AGREEING_SHARE ? usual : undefined;
}

function authorsIn(findings: readonly Finding[]): string {
  return authorKey({ people: findings.flatMap(({ says }) => says.people ?? []) });
}

function authorKey({ people = [] }: Project): string {
  return [...new Set(people.filter(({ author }) => author).map((party) => nameKey(fullName(party))))].sort().join();
}
