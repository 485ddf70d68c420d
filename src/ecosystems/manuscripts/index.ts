import { withoutMarkup } from '../../documents/prose.js';
import { type Value, valueAt } from '../../documents/value.js';
import { yaml } from '../../documents/yaml/syntax.js';
import { authorText } from '../../model/paper.js';
import type { Party } from '../../model/people.js';
import { entryText } from '../../rows/people/entries.js';
import type { CitedWork, Witness } from '../witness.js';
import { authorsIn } from './authors.js';

function frontMatterOf(text: string): Value {
  return yaml.parse(/^\s*---[ \t]*\n([\s\S]*?\n)(?:---|\.\.\.)[ \t]*(?:\n|$)/.exec(text)?.[1] ?? '').data;
}

/** The manuscript does not say whether it was ever published. It only completes a DOI of JOSS that is cited. */
function manuscriptIn(text: string): CitedWork[] {
  const front = frontMatterOf(text);
  const title = withoutMarkup(entryText(front, 'title') ?? '');
  const authors = authorsIn(front).map(authorText);
  if (!title || authors.length === 0) return [];
  const reference = { title, authors, journal: 'Journal of Open Source Software' };
  return [{ reference, kind: 'paper', standing: 'mentioned', doiPrefix: '10.21105/joss.' }];
}

export const JOSS_PAPER: Witness = {
  files: (): string[] => [
    'paper.md',
    '{*paper*,*joss*,*JOSS*,doc,docs,inst,publication,manuscript}/paper.md',
    '{doc,docs,inst,paper,papers}/*{paper,joss,JOSS}*/paper.md',
  ],
  people: (text: string): Party[] => authorsIn(frontMatterOf(text)),
  works: manuscriptIn,
};

export const QUARTO: Witness = {
  files: (): string[] => ['_quarto.{yml,yaml}'],
  people(text: string): Party[] {
    const { data } = yaml.parse(text);
    const ofBook = authorsIn(valueAt(data, ['book']), data);
    return ofBook.length > 0 ? ofBook : authorsIn(data);
  },
};

export const MYST: Witness = {
  files: (): string[] => ['myst.yml'],
  people: (text: string): Party[] => authorsIn(valueAt(yaml.parse(text).data, ['project'])),
};
