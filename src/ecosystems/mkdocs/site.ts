import { textAt, type Value, valueAt } from '../../documents/value.js';
import { yaml } from '../../documents/yaml/syntax.js';
import type { Party } from '../../model/people.js';
import type { Project } from '../../model/project.js';
import { isRepositoryPage, isUrl, repositoryPage, sameUrl } from '../../model/url.js';
import { NAME_AND_EMAIL } from '../../rows/people/entries.js';
import type { EntryFormat } from '../../rows/people/merge.js';
import { person } from '../../rows/people/single.js';
import { WEB_URL } from '../../rows/rules.js';
import type { SlotRules } from '../../rows/slot.js';
import type { Format, Problem, Row, TargetFile, Unfit } from '../../rows/target.js';
import { type TextRules, text } from '../../rows/text.js';
import { checkKeys, required, TEXT, textThat } from '../../rows/validate.js';

const keyOrder = ['INHERIT', 'site_name', 'site_description', 'site_author', 'site_url', 'repo_url'];

/** The author is published in the head of every page. So an existing email is updated, but none is ever added. */
const SITE_AUTHOR: EntryFormat = {
  read: NAME_AND_EMAIL.read,
  write: (party: Party, entry: Value | undefined): Value | Unfit =>
    NAME_AND_EMAIL.write(textAt(entry)?.includes('@') ? party : { ...party, email: '' }, entry),
};

function inherits(data: Value): boolean {
  return valueAt(data, ['INHERIT']) !== undefined;
}

function rows(data: Value, project: Project): Row[] {
  const rules = { keyOrder, onlyIfPresent: inherits(data) };
  return [
    // The name of a site, such as "Tool documentation", is not read, because it may not be that of the project.
    text('title', ['site_name'], { ...rules, isIdentity: true, read: () => undefined }),
    text('description', ['site_description'], rules),
    person('author', ['site_author'], SITE_AUTHOR, rules),
    siteUrlRow(data, project, rules),
    // MkDocs builds its edit links by appending to this URL, so it must be the web page of the repository.
    text('repository', ['repo_url'], { ...rules, fit: repositoryPage, onChange: followRepositoryName }),
  ];
}

/**
 * `site_url` is where the documentation is served, so it never gets the page of a repository:
 * https://www.mkdocs.org/user-guide/configuration/#site_url
 */
function siteUrlRow(data: Value, { homepage, documentation, repository }: Project, slot: SlotRules): Row {
  const isSite = (url: string): boolean => !isRepositoryPage(url, repository || textAt(data, ['repo_url']));
  const rules: TextRules = { ...WEB_URL, ...slot, read: (found) => (isSite(found) ? found : undefined) };
  if (!homepage || isSite(homepage)) {
    const isIndirect = (found: string): boolean =>
      Boolean(documentation && isSite(found) && sameUrl(found, documentation));
    return text('homepage', ['site_url'], { ...rules, isIndirect });
  }
  const row = text('documentation', ['site_url'], rules);
  return {
    ...row,
    sync(file: TargetFile): void {
      // Users skip `homepage` to keep this key, so that must also stop the documentation from replacing it.
      if (documentation && isSite(documentation) && !file.skips('homepage')) row.sync(file);
    },
  };
}

/** The ways to name a repository in the text of a link: its URL, `host/owner/name`, `owner/name` and `name`. */
function variantsOf(repository: string): string[] {
  const page = repositoryPage(repository).replace(/\/$/, '');
  const steps = page.split('/');
  return [page, ...[2, 3, -1].map((start) => steps.slice(start).join('/'))];
}

/** Updates `repo_name`, which is the text of the link to `repo_url`. A text such as "GitHub" stays as it is. */
function followRepositoryName(file: TargetFile, found: string | undefined, wanted: string): void {
  const name = textAt(file.data, ['repo_name'])?.toLowerCase();
  const value = found && variantsOf(wanted)[variantsOf(found).findIndex((old) => old.toLowerCase() === name)];
  if (value) file.write({ path: ['repo_name'], value });
}

function validate(data: Value): Problem[] {
  const url = textThat('a URL', (value) => value === '' || isUrl(value));
  return checkKeys(data, [], { site_name: inherits(data) ? TEXT : required(TEXT), site_url: url, repo_url: url });
}

export const MKDOCS_FORMAT: Format = {
  syntax: yaml,
  rows,
  validate,
};
