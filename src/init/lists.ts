import { isValid, mostCommon, withValidKeys } from '../interpret/values.js';
import { type Paper, sameFunding, sameIdentifier, samePaper } from '../model/credit.js';
import type { Project } from '../model/project.js';
import { oneLine } from '../model/text.js';
import type { Finding } from './harvest.js';

/**
 * Chooses the fields that hold more than one text. Each is taken whole from the files that agree most, so that those
 * stay in sync. With `unify`, it also gets what any other file has.
 */
export function chooseLists(findings: readonly Finding[], unify: boolean): Project {
  const choose = <Item>(read: (says: Project) => Item[] | undefined, same: Same<Item>): Item[] | undefined => {
    const lists = findings.map(({ says }) => distinct(read(says) ?? [], same)).filter((list) => list.length > 0);
    const chosen = mostCommon(lists, (a, b) => a.length === b.length && a.every((item) => has(b, item, same)));
    return chosen && unify ? distinct([...chosen, ...lists.flat()], same) : chosen;
  };
  return {
    type: findings.find(({ says }) => says.type)?.says.type,
    keywords: choose(
      ({ keywords }) => keywords?.map(oneLine),
      (a, b) => a.toLowerCase() === b.toLowerCase(),
    ),
    identifiers: choose(
      ({ identifiers }) => identifiers?.filter((entry) => isValid({ identifiers: [entry] })),
      (a, b) => sameIdentifier(a.value, b.value),
    ),
    paper: choosePaper(findings, unify),
    funding: choose(({ funding }) => funding?.filter((entry) => isValid({ funding: [entry] })), sameFunding),
  };
}

type Same<Item> = (a: Item, b: Item) => boolean;

function has<Item>(list: readonly Item[], item: Item, same: Same<Item>): boolean {
  return list.some((other) => same(item, other));
}

function distinct<Item>(list: readonly Item[], same: Same<Item>): Item[] {
  return list.filter((item, index) => !has(list.slice(0, index), item, same));
}

function choosePaper(findings: readonly Finding[], unify: boolean): Paper | undefined {
  const [first, ...others] = findings
    .flatMap(({ says }) => (says.paper ? [withValidKeys(says.paper)] : []))
    .filter((paper) => isValid({ paper }));
  const same = first && unify ? others.filter((other) => samePaper(first, other)) : [];
  return first && Object.assign({}, ...same.reverse(), first);
}
