// https://maven.apache.org/pom.html#Dependency_Version_Requirement_Specification

import { MAVEN_VERSION } from '../../model/versions/maven.js';
import type { RangeRules } from '../../packaging/graph.js';
import { movedUpperBound, satisfiesOperator } from '../../packaging/ranges.js';

const INTERVAL = /([[(])\s*([^\s,\])]*)(?:(\s*,\s*)([^\s,\])]*))?\s*([\])])/g;

function isRange(text: string): boolean {
  return /^[[(]/.test(text);
}

export const MAVEN_RANGES: RangeRules = {
  accepts(range: string, version: string | undefined): boolean {
    // Maven finds a module only by exactly the same text of its version.
    if (version === undefined || !isRange(range)) return range === version;
    const passes = (operator: string, bound = ''): boolean =>
      bound === '' || satisfiesOperator(operator, MAVEN_VERSION.compare(version, bound));
    return [...range.matchAll(INTERVAL)].some(
      ([, open, lower, , upper = lower, close]) =>
        passes(open === '[' ? '>=' : '>', lower) && passes(close === ']' ? '<=' : '<', upper),
    );
  },
  moved(range: string, version: string): string {
    if (!isRange(range)) return version;
    const [last, , lower, comma, upper = '', close] = [...range.matchAll(INTERVAL)].at(-1) ?? [];
    if (last === undefined) return range;
    const earlier = range.slice(0, range.lastIndexOf(last));
    if (comma === undefined) return `${earlier}[${version}]`;
    const start = `${earlier}${lower ? `[${version}` : '('}${comma}`;
    if (upper === '') return `${start})`;
    return close === ']' ? `${start}${version}]` : `${start}${movedUpperBound(lower || undefined, upper, version)})`;
  },
};
