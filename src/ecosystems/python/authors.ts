import { certainText } from '../../documents/code/terms.js';
import { readNameAndEmail, splitGroup } from '../../model/names.js';
import type { Party } from '../../model/people.js';
import type { Witness } from '../witness.js';
import { readModule } from './code/module.js';

const MODULES = '{__init__,__about__,_metadata,_version,__version__,version}.py';
/** Folders whose code is often written by others, or copied from them. */
const OTHER_FOLDERS = '{test*,doc*,example*,bench*,script*,tools,util*,vendor*,_vendor*,third*,extern*}';

function authorsIn(text: string): Party[] {
  if (!/__author|PROJECT_AUTHOR/.test(text)) return [];
  const { variable } = readModule(text).contextOf(undefined);
  const textsOf = (name: string): string[] => {
    const term = variable(name, { start: text.length, end: text.length });
    const terms = term.kind === 'list' ? term.items.map((item) => item.term) : [term];
    return terms.flatMap((each) => certainText(each) ?? []);
  };
  const emails = ['__email__', '__author_email__', 'PROJECT_EMAIL']
    .flatMap(textsOf)
    .flatMap((list) => list.split(/[\s,;]+/));
  const authors = ['__author__', '__authors__', 'PROJECT_AUTHOR'].flatMap(textsOf).flatMap((names) => {
    const group = splitGroup(names);
    // Only the emails show for certain that a text with commas names several people. `init` splits the others.
    const isGroup = group.every(({ name, email }) => email || (name?.includes(' ') && group.length === emails.length));
    return isGroup ? group : [readNameAndEmail(names)];
  });
  const emailOf = (index: number): string | undefined => (emails.length === authors.length ? emails[index] : undefined);
  return authors.map(({ name, email }, index) => ({ name, email: email ?? emailOf(index), author: true }));
}

/** `__author__` and `__email__`, in the module that has the project's name or else in a package at the top. */
export const MODULE_AUTHORS: Witness = {
  files(name: string): string[] {
    const module = name.toLowerCase().replace(/\W+/g, '_');
    const own = [`${module}/${MODULES}`, `${module}.py`];
    const all = [...own, ...own.map((path) => `src/${path}`), `*/${MODULES}`, `src/*/${MODULES}`];
    return [...all, `!${OTHER_FOLDERS}/${MODULES}`, `!src/${OTHER_FOLDERS}/${MODULES}`];
  },
  people: authorsIn,
};
