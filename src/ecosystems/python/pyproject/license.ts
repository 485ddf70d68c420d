import { isTable, textsAt, type Value, valueAt } from '../../../documents/value.js';
import { meansLicense } from '../../../model/license-names.js';
import type { Project } from '../../../model/project.js';
import { compareReleases } from '../../../model/versions/scheme.js';
import { fitCurrentIds, packageKey } from '../../../rows/rules.js';
import { type Problem, type Row, Unfit } from '../../../rows/target.js';
import { SAME, text } from '../../../rows/text.js';
import { licenseNameIn, listedClassifiers, withClassifiers } from '../classifiers.js';
import { readRequirement } from '../platform.js';
import { buildBackend } from './backend.js';

const PATH = ['project', 'license'];
const REQUIRES = ['build-system', 'requires'];
const CLASSIFIERS = ['project', 'classifiers'];

/** For each build backend, the first release that accepts a licence expression (PEP 639). */
const FIRST_WITH_EXPRESSIONS = new Map([
  ['setuptools', [77, 0, 3]],
  ['flit-core', [3, 12]],
  ['hatchling', [1, 27]],
  ['pdm-backend', [2, 4]],
  ['poetry-core', [2, 2]],
  ['uv-build', [0, 7, 19]],
  ['meson-python', [0, 18]],
  ['scikit-build-core', [0, 11, 2]],
]);

/** These backends fail if a licence string is used with a `License ::` classifier. The others at most warn about it. */
const REFUSE_CLASSIFIERS = ['setuptools', 'flit-core', 'meson-python', 'scikit-build-core'];

export function licenseRow(data: Value, keyOrder: readonly string[]): Row {
  const row = isTable(valueAt(data, PATH))
    ? // Neither `{ file }` nor the licence's whole text is a name that could be synced.
      text('license', [...PATH, 'text'], {
        onlyIfPresent: true,
        same: meansLicense,
        isIndirect: (found) => /\n.*\S/.test(found.trim()),
      })
    : text('license', PATH, {
        keyOrder,
        fit: (license, found) => fitExpression(data, license, found),
        same: (found, wanted) => SAME.license(found, wanted) && fitBackend(data, found) === found,
        shape: (license) => (takesExpression(data) ? license : { text: license }),
      });
  return {
    ...withClassifiers(row, listedClassifiers(data, CLASSIFIERS), CLASSIFIERS),
    read(found: Value): Project {
      const names = licenseClassifiers(found);
      return { ...(names.length === 1 ? { license: names[0] } : {}), ...row.read(found) };
    },
  };
}

function licenseClassifiers(data: Value): string[] {
  return textsAt(data, CLASSIFIERS).flatMap((classifier) => licenseNameIn(classifier) ?? []);
}

export function licenseProblems(data: Value): Problem[] {
  const backend = typeof valueAt(data, PATH) === 'string' ? backendAgainstClassifier(data) : undefined;
  if (!backend) return [];
  return [{ path: PATH, message: `Beside a \`license\` string, ${backend} takes no \`License ::\` classifier.` }];
}

/** The project's backend, if the file has a licence classifier and that backend takes no string beside one. */
function backendAgainstClassifier(data: Value): string | undefined {
  const backend = licenseClassifiers(data).length > 0 ? buildBackend(data) : undefined;
  return REFUSE_CLASSIFIERS.find((name) => name === backend);
}

/** uv_build refuses deprecated ids from 0.9.8 on. */
function fitBackend(data: Value, license: string): string | Unfit {
  return buildBackend(data) === 'uv-build' ? fitCurrentIds(license, 'uv_build') : license;
}

function fitExpression(data: Value, license: string, found: string | undefined): string | Unfit {
  if (found === undefined && !takesExpression(data)) return license;
  const backend = found === undefined ? backendAgainstClassifier(data) : undefined;
  if (backend) {
    return new Unfit(
      `beside \`license-files\`, ${backend} takes a licence only once the \`License ::\` classifier is gone`,
    );
  }
  // flit_core 3.11 already accepts a string, but only with a single id.
  const hasOldFlit = textsAt(data, REQUIRES).some((backend) => /^flit/i.test(backend) && isCappedBackend(backend));
  const isRejected = hasOldFlit && found !== undefined && license.includes(' ');
  return isRejected ? new Unfit('flit_core before 3.12 takes no licence expression') : fitBackend(data, license);
}

function takesExpression(data: Value): boolean {
  if (valueAt(data, ['project', 'license-files']) !== undefined) return true;
  return licenseClassifiers(data).length === 0 && !textsAt(data, REQUIRES).some(allowsOldBackend);
}

/** The clauses of a requirement for a backend, and that backend's first release with expressions. */
function backendOf(requirement: string): { clauses: string[]; first: readonly number[] } | undefined {
  const { name, version = '' } = readRequirement(requirement);
  const first = FIRST_WITH_EXPRESSIONS.get(packageKey(name));
  return first && { clauses: version.split(','), first };
}

/** Whether a requirement allows a backend without expressions. Distributions build with any release that it allows. */
function allowsOldBackend(requirement: string): boolean {
  const backend = backendOf(requirement);
  return backend !== undefined && !backend.clauses.some((clause) => startsFrom(clause, backend.first));
}

function isCappedBackend(requirement: string): boolean {
  const backend = backendOf(requirement);
  return backend?.clauses.some((clause) => staysBelow(clause, backend.first)) ?? false;
}

/** Whether a clause such as `>=77.0.3` allows no version before `first`. */
function startsFrom(clause: string, first: readonly number[]): boolean {
  const digits = /^\s*(?:>=?|===?|~=)\s*(\d+(?:\.\d+)*)/.exec(clause)?.[1];
  return digits !== undefined && compareReleases(digits.split('.'), first.map(String)) >= 0;
}

/** Whether a clause such as `<70` or `~=3.9.0` allows no version from `first` on. */
function staysBelow(clause: string, first: readonly number[]): boolean {
  const [, operator, digits = '', wildcard] = /^\s*(<=?|===?|~=)\s*(\d+(?:\.\d+)*)(\.\*)?/.exec(clause) ?? [];
  if (!operator) return false;
  const numbers = digits.split('.').map(Number);
  const isPrefix = operator === '~=' || wildcard !== undefined;
  const bound = operator === '~=' ? numbers.slice(0, -1) : numbers;
  const differences = first.map((number, index) => (bound[index] ?? (isPrefix ? number : 0)) - number);
  const difference = differences.find((value) => value !== 0) ?? 0;
  return difference < 0 || (difference === 0 && operator === '<' && bound.length <= first.length);
}
