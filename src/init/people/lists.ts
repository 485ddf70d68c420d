import { isAuthor, type PeopleList, peopleListOf } from '../../interpret/mentions.js';
import { fullNameKey } from '../../model/identity-keys.js';
import { type Finding, isCitation, isSite, preferring } from '../harvest.js';

/**
 * The lists of people in all files. Lists of authors come first because they set the order, with citation files
 * leading.
 */
export function peopleLists(findings: readonly Finding[]): PeopleList[] {
  const records = findings.flatMap(({ says }) => says.people ?? []);
  const wholeNames = new Set(records.filter(({ kind }) => kind).map(fullNameKey));
  const listsIn = (some: readonly Finding[]): PeopleList[] =>
    some.map(({ file, target, says }) => peopleListOf(file, target.kind, says.people ?? [], wholeNames));
  const lists = listsIn(preferring(findings, isCitation).filter((finding) => !isSite(finding)));
  // A site in a folder of its own names the author of the documentation.
  const sites = findings.filter((finding) => isSite(finding) && !finding.file.includes('/'));
  const all = lists.some(namesAuthors) ? lists : [...lists, ...listsIn(sites)];
  return preferring(all, namesAuthors).filter((list) => list.length > 0);
}

export function namesAuthors(list: PeopleList): boolean {
  return list.some(({ record }) => isAuthor(record));
}
