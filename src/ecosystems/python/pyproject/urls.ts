import { type Path, type Table, tableAt, textAt, type Value } from '../../../documents/value.js';
import { groupBy } from '../../../group-by.js';
import type { Project } from '../../../model/project.js';
import { sameRepository } from '../../../model/url.js';
import type { Row, TargetFile } from '../../../rows/target.js';
import { text } from '../../../rows/text.js';

/** The labels of PEP 753 for each field. The preferred label comes first. */
const LABELS = {
  homepage: ['homepage'],
  repository: ['repository', 'source', 'sourcecode', 'github'],
  documentation: ['documentation', 'docs'],
  issues: ['issues', 'bugs', 'issue', 'tracker', 'issuetracker', 'bugtracker'],
  changelog: ['changelog', 'changes', 'whatsnew', 'history'],
};

export type UrlField = keyof typeof LABELS;
export const URL_FIELDS: readonly UrlField[] = ['homepage', 'repository', 'documentation', 'issues', 'changelog'];

/**
 * The label under which `urls` has a field. If there are two, as for a repository and its mirror, the one in sync wins.
 */
export function labelOf(urls: Table, field: UrlField, project: Project): string | undefined {
  const normalise = (label: string): string => label.replace(/[\s!-/:-@[-`{-~]/g, '').toLowerCase();
  const byAlias = groupBy(Object.keys(urls), normalise);
  const labels = LABELS[field].flatMap((alias) => byAlias.get(alias) ?? []);
  return labels.find((label) => sameRepository(textAt(urls, [label]) ?? '', project[field] ?? '')) ?? labels[0];
}

/** A label for a field that `urls` lacks, in the letter case of the others. */
export function newLabel(urls: Table, field: UrlField): string {
  const labels = Object.keys(urls);
  const isLowerCase = labels.length > 0 && labels.every((label) => label === label.toLowerCase());
  return isLowerCase ? field : field.charAt(0).toUpperCase() + field.slice(1);
}

/** A row for each URL in the table at `path`. `inherited` has the URLs that apply as long as that table is empty. */
export function urlRows(
  data: Value,
  project: Project,
  path: Path,
  options: { inherited?: Table; onlyIfPresent?: boolean },
): Row[] {
  const urls = { ...options.inherited, ...tableAt(data, path) };
  return URL_FIELDS.map((field) => {
    const label = labelOf(urls, field, project) ?? newLabel(urls, field);
    return text(field, [...path, label], { onlyIfPresent: options.onlyIfPresent });
  });
}

/**
 * The first URL in `[project.urls]` makes Poetry ignore its own. So this row copies those that the input does not
 * state.
 */
export function copiedUrlsRow(hidden: Table): Row {
  return {
    field: 'urls',
    read: (): Project => ({}),
    sync(file: TargetFile): void {
      const stated = URL_FIELDS.filter((field) => file.project[field] !== undefined && !file.skips(field));
      if (!stated.some((field) => file.project[field])) return;
      const written = stated.map((field) => labelOf(hidden, field, file.project));
      for (const [label, value] of Object.entries(hidden)) {
        if (!written.includes(label)) file.write({ path: ['project', 'urls', label], value });
      }
    },
  };
}
