// https://pypi.org/classifiers/

import { isList, type Path, textAt, textsAt, type Value, valueAt } from '../../documents/value.js';
import { namedLicenses, readLicense } from '../../model/license.js';
import { namesOtherLicense } from '../../model/license-names.js';
import { quote } from '../../model/text.js';
import type { Row, TargetFile } from '../../rows/target.js';
import { classifiersFor } from './license-classifiers.js';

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

/**
 * Extends the row for the licence. When the licence changes, the classifiers of the old one follow it, if the file has
 * them as a list or as lines at `path`. Any other classifier that names another licence is a warning.
 */
export function withClassifiers(row: Row, classifiers: readonly Classifier[], path: Path | undefined): Row {
  return {
    field: row.field,
    read: row.read,
    sync(file: TargetFile): void {
      row.sync(file);
      const { license } = file.project;
      if (!license) return;
      const ids = namedLicenses(license);
      const texts = classifiers.map(({ text }) => text);
      const replaced = path ? followLicense(file, path, texts, ids) : [];
      for (const classifier of classifiers.filter(({ text }) => !replaced.includes(text))) {
        const name = licenseNameIn(classifier.text);
        if (!name || !namesOtherLicense(name, ids)) continue;
        const message = `The classifier ${quote(classifier.text)} names another licence than ${license}.`;
        file.warn('license-classifier', message, 'Correct or remove the classifier.', classifier.path);
      }
    },
  };
}

/** Puts the classifiers for `ids` in the place of those for the former licence, and returns the ones that go. */
function followLicense(file: TargetFile, path: Path, texts: readonly string[], ids: readonly string[]): string[] {
  // An old licence such as `BSD` is no SPDX expression, and still shows which classifier was its own.
  const former = (file.former?.licenses ?? []).flatMap((old) => (readLicense(old).license ? namedLicenses(old) : old));
  if (former.length === 0) return [];
  const wanted = classifiersFor(ids);
  const isOutdated = (text: string): boolean => {
    const name = licenseNameIn(text);
    if (!name || wanted.includes(text)) return false;
    return classifiersFor(former).includes(text) || (namesOtherLicense(name, ids) && !namesOtherLicense(name, former));
  };
  const outdated = texts.filter(isOutdated);
  const [first] = outdated;
  if (first === undefined) return [];

  const added = wanted.filter((text) => !texts.includes(text));
  const old = valueAt(file.data, path);
  const entries = isList(old) ? old : (textAt(old) ?? '').split('\n');
  const next = entries.flatMap((entry, origin): { value: Value; origin?: number }[] => {
    const line = textAt(entry) ?? '';
    if (line.trim() !== first) return outdated.includes(line.trim()) ? [] : [{ value: entry, origin }];
    return added.map((text, index) => ({ value: line.replace(first, text), ...(index === 0 && { origin }) }));
  });
  const values = next.map(({ value }) => value);
  const details = [{ path, from: outdated, to: added }];
  if (isList(old)) file.write({ path, value: values, origins: next.map(({ origin }) => origin) }, details);
  else file.write({ path, value: values.join('\n') }, details);
  return outdated;
}
