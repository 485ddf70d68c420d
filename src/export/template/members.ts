import { isDate } from '../../model/text.js';
import { checkSize } from './budget.js';
import { dateMembers } from './dates.js';
import { templateError } from './errors.js';
import { show } from './print.js';
import { STRING_METHODS } from './strings.js';
import { builtin, type Dictionary, dictionary, isEqual, itemsOf, type Value } from './values.js';

const METHODS_OF_STRINGS = dictionary(STRING_METHODS);

/** Evaluates `owner.key` and `owner[key]`. A missing member is undefined, and a member of that is an error. */
export function memberOf(owner: Value, key: Value): Value {
  if (owner === undefined) {
    throw templateError(
      `\`${show(key)}\` is asked of an undefined value.`,
      'Check the spelling of the name before it.',
    );
  }
  if (owner instanceof Map) return owner.has(key) ? owner.get(key) : dictionaryMethods(owner).get(key);
  if (Array.isArray(owner)) return typeof key === 'number' ? owner.at(key) : listMembers(owner).get(key);
  return typeof owner === 'string' ? stringMember(owner, key) : undefined;
}

/** Looks up the `attribute` of a filter, such as `given_names.0`. Without one, it returns the item itself. */
export function attributeOf(item: Value, path: Value): Value {
  if (path === undefined || path === null) return item;
  const keys = show(path).split('.');
  return keys.reduce((owner: Value, key) => memberOf(owner, /^\d+$/.test(key) ? Number(key) : key), item);
}

function stringMember(text: string, key: Value): Value {
  if (typeof key === 'number') return itemsOf(text).at(key);
  // Templates for the Python somesy use `.value`, because licences, countries and contribution types are enums there.
  if (key === 'value') return text;
  const method = METHODS_OF_STRINGS.get(key);
  if (typeof method !== 'function') return isDate(text) ? dateMembers(text).get(key) : undefined;
  return (positional: readonly Value[], named: ReadonlyMap<string, Value>): Value =>
    method([text, ...positional], named);
}

function listMembers(list: Value[]): Dictionary {
  const add = (items: readonly Value[]): null => {
    checkSize(list.length + items.length);
    for (const item of items) list.push(item);
    return null;
  };
  return dictionary({
    // These are the names that `groupby` gives the two parts of a group.
    grouper: list[0],
    list: list[1],
    append: builtin(['item'], (item) => add([item])),
    extend: builtin(['items'], (items) => add(itemsOf(items))),
    count: builtin(['item'], (item) => list.filter((other) => isEqual(item, other)).length),
  });
}

function dictionaryMethods(entries: Dictionary): Dictionary {
  return dictionary({
    get: builtin(['key', 'default'], (key, fallback = null) => (entries.has(key) ? entries.get(key) : fallback)),
    items: builtin([], () => [...entries]),
    keys: builtin([], () => [...entries.keys()]),
    values: builtin([], () => [...entries.values()]),
    update: builtin(['other'], (other) => {
      for (const key of itemsOf(other)) entries.set(key, memberOf(other, key));
      return null;
    }),
    setdefault: builtin(['key', 'default'], (key, fallback = null) => {
      if (!entries.has(key)) entries.set(key, fallback);
      return entries.get(key);
    }),
  });
}
