// https://pypi.org/classifiers/

import { type Path, textsAt, type Value } from '../../documents/value.js';
import { namedLicenses } from '../../model/license.js';
import { namesOtherLicense } from '../../model/license-names.js';
import { quote } from '../../model/text.js';
import type { Row, TargetFile } from '../../rows/target.js';

export interface Classifier {
  readonly text: string;
  readonly path: Path;
}

export function listedClassifiers(data: Value, path: Path): Classifier[] {
  return textsAt(data, path).map((text, index) => ({ text, path: [...path, index] }));
}

/** Reads a text that has one classifier on each line. */
export function classifierLines(lines: string, path: Path): Classifier[] {
  return lines.split('\n').map((line) => ({ text: line.trim(), path }));
}

export function licenseNameIn(classifier: string): string | undefined {
  return classifier.startsWith('License ::') ? classifier.split('::').at(-1)?.trim() : undefined;
}

/** Extends the row for the licence, so that it also warns about each classifier that names another licence. */
export function withClassifierCheck(row: Row, classifiers: readonly Classifier[]): Row {
  return {
    field: row.field,
    read: row.read,
    sync(file: TargetFile): void {
      row.sync(file);
      const { license } = file.project;
      for (const { text, path } of classifiers) {
        const name = licenseNameIn(text);
        if (!license || !name || !namesOtherLicense(name, namedLicenses(license))) continue;
        const message = `The classifier ${quote(text)} names another licence than ${license}.`;
        file.warn('license-classifier', message, 'Correct or remove the classifier.', path);
      }
    },
  };
}
