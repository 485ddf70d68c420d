import { attempt } from '../diagnostics/diagnostic.js';
import { toml } from '../documents/toml/syntax.js';
import { isTable, listAt, sameValue, type Table, tableAt, textAt, type Value } from '../documents/value.js';
import { parseText } from '../drafts/parse.js';
import { allow, createStore, kindOf, openText, peekText } from '../drafts/store.js';
import { matchParties } from '../model/identity.js';
import { fullName, type Party } from '../model/people.js';
import { underscored } from '../model/project.js';
import { inWords } from '../model/text.js';
import type { InitRun } from './run.js';

/** What is lost when `text` overwrites the input, as lines of the report. There are none without an old input. */
export function droppedLines({ store: { tree, cwd }, output }: InitRun, text: string): string[] {
  const store = createStore(tree, cwd);
  allow(store, output);
  if (kindOf(store, output) !== 'file' || peekText(store, output) === text) return [];
  const old = attempt([], () => parseText(openText(store, output), toml).data);
  if (old === undefined) return ['all of the old file, which cannot be read'];
  const next = toml.parse(text).data;
  const [before, after] = [peopleIn(old), peopleIn(next)];
  const matches = matchParties(before.map(partyOf), after.map(partyOf));
  const people = before.map((entry, index) => ({
    entry,
    name: fullName(partyOf(entry)),
    match: after[matches[index] ?? -1],
  }));
  const gone = people.filter(({ match }) => !match).map(({ name }) => name);
  const keys = ['project', 'config'].flatMap((key) => lostKeys(tableAt(old, [key]), tableAt(next, [key])));
  const ofPeople = people.flatMap(({ entry, name, match }) => {
    const lost = match ? lostKeys(entry, match) : [];
    return lost.length > 0 ? [`${inWords(lost)} of ${name}`] : [];
  });
  return [inWords(gone), inWords(keys), ...ofPeople].filter(Boolean);
}

function peopleIn(input: Value): Table[] {
  return ['people', 'entities'].flatMap((key) => listAt(input, ['project', key])).filter(isTable);
}

function partyOf(entry: Table): Party {
  return Object.fromEntries(Object.entries(entry).map(([key, value]) => [underscored(key), textAt(value)]));
}

/** The keys that only `old` has, and those that get another value. The people are compared one by one instead. */
function lostKeys(old: Table, next: Table): string[] {
  const values = new Map(Object.entries(next).map(([key, value]) => [underscored(key), value]));
  return Object.entries(old).flatMap(([key, value]) => {
    const now = values.get(underscored(key));
    if (key === 'people' || key === 'entities' || sameValue(value, now)) return [];
    if (isTable(value) && isTable(now)) return lostKeys(value, now).map((inner) => `${key}.${inner}`);
    return [now === undefined ? key : `${key} (replaced)`];
  });
}
