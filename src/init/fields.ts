import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { namedLicenses, sameLicense } from '../model/license.js';
import { recogniseLicense } from '../model/license-names.js';
import { type Project, spellKey, TEXT_FIELDS, type TextField } from '../model/project.js';
import { oneLine, quote, sameProse } from '../model/text.js';
import { bareDoi, repositoryPage, sameUrl } from '../model/url.js';
import { withoutV } from '../model/versions/parts.js';
import { bareName, samePackageName } from '../rows/rules.js';
import { SAME } from '../rows/text.js';
import { checkField } from '../sync/set-field.js';
import { citationsFirst, type Finding, isCitation, isSite } from './harvest.js';

/** A field that a sync must leave alone in one target. */
export interface Skip {
  readonly id: string;
  readonly field: string;
}

interface Candidate extends Finding {
  readonly value: string;
}

const FROM_CITATIONS: readonly TextField[] = ['title', 'abstract', 'doi', 'date_released'];

const NORMALISE: Partial<Record<TextField, (found: string) => string | undefined>> = {
  version: withoutV,
  license: recogniseLicense,
  repository: repositoryPage,
  doi: bareDoi,
  description: oneLine,
  title: oneLine,
  abstract: (found: string): string =>
    found
      .split(/\n\s*\n/)
      .map(oneLine)
      .join('\n\n'),
};

const AGREE: typeof SAME = {
  ...SAME,
  name: (a: string, b: string): boolean => samePackageName(bareName(a), bareName(b)),
  license: sameLicense,
};

/** Chooses each field from what the files say, and reports where they disagree. */
export function chooseFields(
  findings: readonly Finding[],
  diagnostics: Diagnostic[],
): { project: Project; skips: Skip[] } {
  const chosen: Partial<Record<TextField, string>> = {};
  const skips: Skip[] = [];
  for (const field of TEXT_FIELDS) {
    const [first, ...others] = candidates(findings, field, diagnostics);
    if (!first) continue;
    chosen[field] = first.value;
    for (const other of others.filter(({ value }) => !AGREE[field](value, first.value))) {
      if (field === 'homepage' && isSite(other)) continue;
      const isKept = staysAsItIs(field, other, findings);
      if (isKept) skips.push({ id: other.target.id, field });
      diagnostics.push(disagreement(`The ${spellKey(field)}`, first, other, isKept));
    }
  }

  for (const other of otherLicenses(findings, chosen.license)) skips.push({ id: other.target.id, field: 'license' });

  const site = findings.find((finding) => isSite(finding) && finding.says.homepage);
  if (site?.says.homepage && chosen.homepage && !sameUrl(site.says.homepage, chosen.homepage)) {
    chosen.documentation ??= site.says.homepage;
    if (!sameUrl(site.says.homepage, chosen.documentation)) skips.push({ id: site.target.id, field: 'homepage' });
  }
  return { project: { ...chosen, keywords: keywordsOf(findings) }, skips };
}

/** The files whose licence has no SPDX id, such as `UNLICENSED`, and is no vague name of the chosen one, as `BSD` is. */
function otherLicenses(findings: readonly Finding[], chosen: string | undefined): Finding[] {
  const named = namedLicenses(chosen ?? '');
  return findings.filter(
    ({ says: { license } }) => chosen && license && !recogniseLicense(license) && !mayName(license, named),
  );
}

function mayName(text: string, ids: readonly string[]): boolean {
  const words = text.toLowerCase().split(/[^a-z]+/);
  return ids.some((id) => words.includes(id.toLowerCase().replace(/[^a-z].*/, '')));
}

function staysAsItIs(field: TextField, other: Candidate, findings: readonly Finding[]): boolean {
  // What a manifest calls itself is part of its build, and is not to be changed in passing.
  if (!isCitation(other)) return ['name', 'title', 'version'].includes(field);
  // A citation file that has the long text for its description would lose it.
  return field === 'description' && findings.some(({ says }) => oneLine(says.abstract ?? '') === other.value);
}

export function disagreement(
  subject: string,
  taken: { file: string; value: string },
  other: { file: string; value: string },
  isKept: boolean,
): Diagnostic {
  const message = `${subject} is ${quote(other.value)} here, but ${quote(taken.value)} in ${taken.file}.`;
  const remedy = isKept
    ? `The input has that of ${taken.file}, and a \`skip\` that keeps this one. Remove the \`skip\` to sync it.`
    : `The input has that of ${taken.file}, which a sync writes here. Correct the input if this one is right.`;
  return warning('disagreement', message, remedy, { file: other.file });
}

function inOrderOfTrust(findings: readonly Finding[], field: TextField): readonly Finding[] {
  if (FROM_CITATIONS.includes(field)) return citationsFirst(findings);
  if (field === 'homepage') return [...findings.filter((finding) => !isSite(finding)), ...findings.filter(isSite)];
  return findings;
}

/** The valid values for a field, the most trusted first. */
function candidates(findings: readonly Finding[], field: TextField, diagnostics: Diagnostic[]): Candidate[] {
  return inOrderOfTrust(findings, field).flatMap((finding) => {
    const found = finding.says[field];
    if (!found) return [];
    const value = (NORMALISE[field] ?? String)(found);
    if (value && checkField(field, value).length === 0) return [{ ...finding, value }];
    const message = `The ${spellKey(field)} ${quote(found)} is not taken over: the input cannot hold it as it is.`;
    const remedy =
      field === 'license'
        ? 'Check that the input has the right SPDX id.'
        : 'State it in the input if you want it synced.';
    diagnostics.push(warning('left-out', message, remedy, { file: finding.file }));
    return [];
  });
}

/** All keywords of all files. Cargo's come first, since it gets only the first five. */
function keywordsOf(findings: readonly Finding[]): string[] | undefined {
  const all = [...findings.filter(({ target }) => target.id === 'rust'), ...findings]
    .flatMap(({ says }) => says.keywords ?? [])
    .map(oneLine);
  const firstSpelling = new Map(all.toReversed().map((keyword) => [keyword.toLowerCase(), keyword]));
  const keywords = [...new Set(all)].filter((keyword) => firstSpelling.get(keyword.toLowerCase()) === keyword);
  return keywords.length > 0 ? keywords : undefined;
}

/** Fills the name and description from their longer siblings, and drops those where they only repeat. */
export function withoutRepeats(project: Project, fallbackName: string): Project {
  const { title, abstract } = project;
  const name = project.name ?? (title && !/\s/.test(title) ? title : fallbackName);
  const description = project.description ?? (abstract && summaryOf(abstract));
  return {
    ...project,
    name,
    description,
    title: title === name ? undefined : title,
    abstract: abstract && description && sameProse(abstract, description) ? undefined : abstract,
  };
}

function summaryOf(abstract: string): string {
  const [paragraph = ''] = abstract.split('\n');
  return paragraph.length <= 200 ? paragraph : (/^.{20,}?[.!?](?= \p{Lu})/u.exec(paragraph)?.[0] ?? paragraph);
}
