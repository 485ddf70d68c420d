import { LONGEST_SUMMARY, mostCommon, validText } from '../interpret/values.js';
import { sameLicense } from '../model/license.js';
import { type Project, TEXT_FIELDS, type TextField } from '../model/project.js';
import { oneLine, sameProse } from '../model/text.js';
import { bareName, samePackageName } from '../rows/rules.js';
import { SAME } from '../rows/text.js';
import { type Finding, isCitation, isSite, preferring } from './harvest.js';
import { firstSentence } from './readme.js';

const FROM_CITATIONS: readonly TextField[] = ['title', 'abstract', 'doi'];
/** The build depends on these fields, so they come from the first manifest instead of from the majority of files. */
const FROM_FIRST_MANIFEST: readonly TextField[] = ['name', 'license'];
/** The version and its date are chosen elsewhere, because more than the files is needed for that. */
const CHOSEN = TEXT_FIELDS.filter((field) => field !== 'version' && field !== 'date_released');

const AGREE: typeof SAME = {
  ...SAME,
  name: (a: string, b: string): boolean => samePackageName(bareName(a), bareName(b)),
  license: sameLicense,
};

/** Chooses for each text field the value that most files have. In a tie, the most trusted file wins. */
export function chooseTexts(findings: readonly Finding[]): Project {
  const comparable = findings.map((finding) => ({ ...finding, says: comparableValues(finding, findings) }));
  const chosen: Partial<Record<TextField, string>> = {};
  for (const field of CHOSEN) {
    const values = valuesOf(FROM_CITATIONS.includes(field) ? preferring(comparable, isCitation) : comparable, field);
    const value = FROM_FIRST_MANIFEST.includes(field) ? values[0] : mostCommon(values, AGREE[field]);
    if (value) chosen[field] = field === 'license' ? mostExplicit(value, values) : value;
  }
  return chosen;
}

/** The values that files have for a field, in the input's form. One that the input cannot hold is left out. */
export function valuesOf(findings: readonly Finding[], field: TextField): string[] {
  return findings.flatMap(({ says }) => validText(field, says[field]) ?? []);
}

function comparableValues(finding: Finding, all: readonly Finding[]): Project {
  const { description, homepage, ...rest } = finding.says;
  if (isSite(finding)) {
    // "Documentation for Tool" describes the site, and not the project.
    const ofProject = /\b(?:documentation|docs)(?: (?:for|of)\b|\W*$)/i.test(description ?? '')
      ? undefined
      : description;
    return { ...rest, description: ofProject, title: undefined, documentation: rest.documentation ?? homepage };
  }
  const repeats = ({ says }: Finding): boolean => sameProse(oneLine(says.abstract ?? ''), oneLine(description ?? ''));
  return description && isCitation(finding) && all.some(repeats) ? { ...rest, abstract: description } : finding.says;
}

/** If the licence is a bare GNU id, a value that also says whether later versions are allowed is preferred. */
function mostExplicit(license: string, all: readonly string[]): string {
  const endings = ['-or-later', '+', '-only'];
  return all.find((other) => license.includes('GPL') && endings.some((end) => other === license + end)) ?? license;
}

/** Fills the name and description from the title and abstract, and drops those two if they only repeat them. */
export function withNameAndDescription(project: Project, repositoryName: string): Project {
  const { title, abstract } = project;
  // Some builds write the name in capitals for their macros. The name of the repository is used then.
  const stated = project.name === repositoryName.toUpperCase() ? repositoryName : project.name;
  const name = stated ?? (title && !/[\s/]/.test(title) ? title : repositoryName);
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
  return paragraph.length <= LONGEST_SUMMARY ? paragraph : firstSentence(paragraph);
}
