import { licenseOfText } from './recognise.js';

export const LICENSE_FILE = /^(?:[\w.]+[-_.])?(?:(?:un)?licen[cs]e|copying\d?|copyright)(?:[-_.][\w.-]+)?$/i;
const PLAIN_NAME = /^(?:licen[cs]e|copying|copyright)(?:\.(?:lesser|lib))?(?:\.(?:txt|md|markdown|rst|adoc))?$/i;

interface NamedText {
  readonly name: string;
  readonly text: string;
}

export interface LicenseFile extends NamedText {
  /** The licence that the text is of. */
  readonly id: string;
}

/**
 * Among the files of one folder that match `LICENSE_FILE`, those that are recognised and about the project itself. With
 * `isChoice`, a user may pick any of them.
 */
export function ownLicenseFiles(all: readonly NamedText[]): { files: LicenseFile[]; isChoice: boolean } {
  const files = all.flatMap((file): LicenseFile[] => {
    const id = licenseOfText(file.text);
    return id ? [{ ...file, id }] : [];
  });
  const plain = files.filter(({ name }) => PLAIN_NAME.test(name));
  // `LICENSE-MIT` offers a choice, while `LICENSE-numpy` is about someone else's code.
  const offered = files.filter(isNamedAfterLicense);
  // Beside a `LICENSE` with terms of its own, a single `LICENSE-MIT` is about a part.
  const hasOwnTerms = all.some(({ name }) => /^licen/i.test(name) && PLAIN_NAME.test(name));
  const isChoice = offered.length > 1 || (plain.length === 0 && !hasOwnTerms);
  return { files: isChoice ? offered : plain, isChoice };
}

function isNamedAfterLicense({ name, id }: LicenseFile): boolean {
  return name.toLowerCase().includes(id.toLowerCase().replace(/-.*/, ''));
}
