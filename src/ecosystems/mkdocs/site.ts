import { textAt, type Value, valueAt } from '../../documents/value.js';
import { yaml } from '../../documents/yaml/syntax.js';
import type { Party } from '../../model/people.js';
import type { Project } from '../../model/project.js';
import { isUrl, repositoryPage, sameUrl } from '../../model/url.js';
import { NAME_AND_EMAIL } from '../../rows/people/entries.js';
import type { EntryFormat } from '../../rows/people/merge.js';
import { person } from '../../rows/people/single.js';
import { WEB_URL } from '../../rows/rules.js';
import type { Problem, Row, Target, Unfit } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { required, TEXT, textThat, unmet } from '../../rows/validate.js';

const keyOrder = ['INHERIT', 'site_name', 'site_description', 'site_author', 'site_url', 'repo_url'];

/** The author ends up in every page's head, so an email is kept fresh but never added. */
const AUTHOR: EntryFormat = {
  read: NAME_AND_EMAIL.read,
  write: (party: Party, entry: Value | undefined): Value | Unfit =>
    NAME_AND_EMAIL.write(textAt(entry)?.includes('@') ? party : { ...party, email: '' }, entry),
};

function inherits(data: Value): boolean {
  return valueAt(data, ['INHERIT']) !== undefined;
}

function rows(data: Value, { documentation }: Project): Row[] {
  const rules = { keyOrder, onlyIfPresent: inherits(data) };
  return [
    text('title', ['site_name'], { ...rules, isIdentity: true }),
    text('description', ['site_description'], rules),
    person('author', ['site_author'], AUTHOR, rules),
    // It says where the documentation is served, which need not be the homepage.
    text('homepage', ['site_url'], {
      ...WEB_URL,
      ...rules,
      isIndirect: (found) => Boolean(documentation && sameUrl(found, documentation)),
    }),
    // MkDocs builds its edit links by appending to this.
    text('repository', ['repo_url'], { ...rules, fit: repositoryPage }),
  ];
}

function validate(data: Value): Problem[] {
  const url = textThat('a URL', (value) => value === '' || isUrl(value));
  return unmet(data, [], { site_name: inherits(data) ? TEXT : required(TEXT), site_url: url, repo_url: url });
}

export const mkdocs: Target = {
  id: 'mkdocs',
  kind: 'docs',
  rank: 100,
  title: 'mkdocs.yml',
  file: 'mkdocs.yml',
  letter: 'd',
  syntax: yaml,
  rows,
  validate,
};
