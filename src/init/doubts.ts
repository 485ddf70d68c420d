import { join } from 'node:path';
import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { openText, type Store } from '../drafts/store.js';
import { ignoredAmong } from '../files/git.js';
import { validText } from '../interpret/values.js';
import { hyphenated, type TextField } from '../model/project.js';
import { quote } from '../model/text.js';
import { type Finding, isManifest } from './harvest.js';

// Warnings about what would otherwise go wrong in silence after `init`.

/** The fields whose value is of no use unless it has its usual form, with an example of that. */
const FORMS: readonly (readonly [TextField, string])[] = [
  ['date_released', '2026-03-31'],
  ['doi', '10.1234/example'],
];

/** A name without the quotes or the comment that a syntax such as that of setup.cfg takes for a part of it. */
export function nameMeantBy(found: Finding): string | undefined {
  const { name } = found.says;
  return isManifest(found) ? name?.replace(/\s+[#;].*/, '').replace(/^(["'])(.+)\1$/, '$2') : name;
}

/** Warns of the values that the input does not take as the files have them. */
export function warnOfMisreadValues(store: Store, findings: readonly Finding[]): Diagnostic[] {
  return findings.flatMap((finding) => {
    const { file, says } = finding;
    const warn = (value: string, message: string, remedy: string): Diagnostic => {
      const { text, locate } = openText(store, join(store.cwd, file));
      return warning('invalid-target', message, remedy, text.includes(value) ? locate(text.indexOf(value)) : { file });
    };
    const malformed = FORMS.flatMap(([field, example]) => {
      const value = says[field];
      if (!value || validText(field, value)) return [];
      const message = `The ${hyphenated(field)} ${quote(value)} is not understood, so \`init\` does not take it.`;
      return [
        warn(value, message, `Write it like ${example}, and then state it with \`somesy set ${hyphenated(field)}\`.`),
      ];
    });
    const meant = nameMeantBy(finding);
    if (!says.name || meant === says.name) return malformed;
    const message = `The name reads as ${quote(says.name)}, since quotes and a comment count as a part of it here.`;
    return [...malformed, warn(says.name, message, `Write only ${meant}, which is the name that \`init\` has taken.`)];
  });
}

/** A file that git ignores is missing from every other clone, where `check` then fails. */
export function warnOfIgnoredFiles(cwd: string, input: string, created: readonly string[]): Diagnostic[] {
  return ignoredAmong(cwd, [input, ...created]).map((file) => {
    const message = `git ignores ${file}, so \`somesy check\` will fail in every other clone.`;
    const remedy = `Add the line !${file} to .gitignore${file === input ? '' : ', or switch its target off'}.`;
    return warning('ignored-file', message, remedy);
  });
}
