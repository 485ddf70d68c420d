import { type Block, blocksOf, withInlineLinks } from '../../documents/prose.js';
import { kindOfEntry, readBibtex } from '../../model/bibtex.js';
import { isDepositDoi } from '../../model/credit.js';
import { bareDoi, sameDoi } from '../../model/url.js';
import type { CitedWork, Witness } from '../witness.js';
import { readReference } from './reference.js';
import { type Passage, passagesOf } from './requests.js';

const ENTRY_START = /@(?!comment|string|preamble)[a-z]+ ?\{(?=[^\s,{}]*,)/i;
/** Images, and the definitions of reStructuredText's substitutions with their options. */
const BADGE =
  /\[!\[[^\]]*\]\([^)]*\)\]\([^)]*\)|!\[[^\]]*\]\([^)]*\)|<a\b[^>]*>\s*<img\b[^>]*>|<img\b[^>]*>|^\.\. (?:\|[^|]*\| )?image::.*(?:\n[ \t]+\S.*)*|\bimage::?http\S+\[[^\]]*\]/gm;
const LINK_TO_PAPER =
  /\[(?:(?:our|the|this) )?(?:publication|paper|article|preprint|manuscript)\]\((https?:[^\s)]+)\)/i;

/** The DOIs in a text, also those inside an address, without what follows them there. */
function doisIn(text: string): string[] {
  const found = text.matchAll(/\b10\.\d{4,9}(?:\/|%2F)(?:[^\s"'<>()[\]{}`|?#,*\\]|\([^\s()]*\))+/gi);
  const dois = [...found].flatMap(([match]) => {
    const doi = /^10\.5281(?:\/|%2F)zenodo\.\d+/i.exec(match)?.[0] ?? match;
    const bare = doi
      .replace(/[.;:_]+$/, '')
      .replace(/\/(?:status\.svg|full|abstract|meta|pdf)$|\.(?:svg|pdf)$|(?<=^10\.1101\/[\d.]+)v\d.*/, '');
    // A template has `zenodo.XXXXXXX` until the first release.
    return /xxx/i.test(bare) ? [] : (bareDoi(`https://doi.org/${bare}`) ?? []);
  });
  return dois.filter((doi, index) => dois.findIndex((other) => sameDoi(doi, other)) === index);
}

/** The address of a badge's image has the DOI with a colour behind it, so only that of its link counts. */
function linkedDois(text: string): string[] {
  return doisIn(text.replace(/https?:\/\/img\.shields\.io\/[^\s)"]*/g, ''));
}

function kindOfDoi(doi: string | undefined): CitedWork['kind'] {
  return doi && isDepositDoi(doi) ? 'software' : 'paper';
}

/** The blocks of a text, in which each BibTeX entry is one block, whatever blank lines and signs it has. */
function blocksWithEntries(text: string): Block[] {
  const entries: string[] = [];
  let [prose, rest] = ['', text];
  for (let start = rest.search(ENTRY_START); start >= 0; start = rest.search(ENTRY_START)) {
    const end = endOfEntry(rest, start);
    // R prints an entry without a key, and a README may show it as a quotation or as R's output.
    const unquoted = rest.slice(start, end).replace(/^[ \t]*(?:#>|##|>)/gm, '');
    entries.push(unquoted.replace(/^(@\w+ ?\{),/, '$1key,'));
    prose += `${rest.slice(0, start)}\n\n@${entries.length - 1}\n\n`;
    rest = rest.slice(end);
  }
  return blocksOf(withInlineLinks(prose + rest)).map((block) => ({
    ...block,
    text: (/^@\d+$/.test(block.text) && entries[Number(block.text.slice(1))]) || block.text,
  }));
}

/** An entry that lacks its last brace ends with its block of code. */
function endOfEntry(text: string, start: number): number {
  let depth = 0;
  for (const { 0: sign, index } of text.slice(start).matchAll(/[{}]|```/g)) {
    if (sign === '```') return start + index;
    depth += sign === '{' ? 1 : -1;
    if (depth === 0) return start + index + 1;
  }
  return text.length;
}

async function worksOfPassage({ text, reference, standing }: Passage): Promise<CitedWork[]> {
  if (standing !== 'mentioned' && ENTRY_START.test(text)) {
    const { entries } = await readBibtex(text);
    return entries.map((entry) => ({ reference: entry.paper, kind: kindOfEntry(entry), standing }));
  }
  const dois = linkedDois(text);
  const [doi] = dois;
  const printed = standing !== 'mentioned' && dois.length <= 1 ? readReference(reference) : undefined;
  if (printed) {
    const url = doi ? undefined : /https?:\/\/[^\s<>()"]*[^\s<>()".,;]/.exec(reference)?.[0];
    // Software that has no DOI is cited by its version, or by its repository.
    const isSoftware = !doi && !printed.journal && /\bversion\b|\bsoftware\]|\bgit(?:hub|lab)\b/i.test(reference);
    return [
      { reference: { ...printed, doi, url }, kind: isSoftware ? 'software' : kindOfDoi(doi), standing, isGuess: true },
    ];
  }
  const url = standing === 'asked' && !doi ? LINK_TO_PAPER.exec(text)?.[1] : undefined;
  if (url) return [{ reference: { url }, kind: 'paper', standing, isGuess: true }];
  return dois.map((each) => ({ reference: { doi: each }, kind: kindOfDoi(each), standing, isGuess: true }));
}

async function worksIn(text: string, isAllOnCiting: boolean): Promise<CitedWork[]> {
  const isReference = (block: string): boolean => block.startsWith('@') || readReference(block) !== undefined;
  const passages = passagesOf(blocksWithEntries(text), isAllOnCiting, isReference);
  return (await Promise.all(passages.map(worksOfPassage))).flat();
}

/** The deposits that badges link to. One for the project's data or models is not about the software. */
function badgesIn(text: string): CitedWork[] {
  const badges = [...withInlineLinks(text).matchAll(BADGE)].filter(({ 0: badge, index, input }) => {
    const before = input.slice(input.lastIndexOf('\n', index) + 1, index).replace(BADGE, '');
    return !/\b(?:data|datasets?|models?|weights)\b/i.test(before + badge);
  });
  const dois = doisIn(badges.map(([badge]) => badge).join(' ')).filter(isDepositDoi);
  return dois.map((doi) => ({ reference: { doi }, kind: 'software', standing: 'asked' }));
}

function withoutComments(text: string): string {
  return text.replace(/<!--[\s\S]*?-->/g, '');
}

/** A file that is all about how to cite the project, in BibTeX or in prose. */
export const CITATION_NOTE: Witness = {
  files: (): string[] => ['{CITATION,citation}.{bib,bibtex}', 'CITATION', '{CITATION,CITING}.{md,rst,txt}'],
  works: (text: string): Promise<CitedWork[]> => worksIn(withoutComments(text), true),
};

export const README: Witness = {
  files: (): string[] => ['{README,Readme,ReadMe,readme}.{md,markdown,rst,adoc,txt}', 'README'],
  async works(text: string): Promise<CitedWork[]> {
    const shown = withoutComments(text);
    const badges = badgesIn(shown);
    const works = await worksIn(shown.replace(/^\.\. \|.*(?:\n[ \t]+\S.*)*/gm, ''), false);
    // The badge tends to have the DOI for all versions, and the text that of one release.
    return [...badges, ...works.filter(({ kind }) => kind === 'paper' || badges.length !== 1)];
  },
};
