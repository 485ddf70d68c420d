import { basename, dirname } from 'node:path';
import { searchedText } from '../../drafts/search.js';
import { depthOf, isSample } from './files.js';
import { isDeclaration, mayDeclare } from './idioms.js';
import { SUFFIX } from './mentions.js';
import { usableVersion } from './packages.js';
import type { Survey } from './survey.js';

const A_VERSION = new RegExp(String.raw`\d+(?:\.\d+)+(?:${SUFFIX})*(?![\w.+-])`, 'i');

/** A line that states the project's version, whichever that is. */
export interface VersionLine {
  readonly file: string;
  /** From 1. */
  readonly line: number;
  readonly version: string;
  /** The line, trimmed. */
  readonly text: string;
}

/** Those in the project's own files, from the top down. */
export function findDeclarations({ store, files, names }: Survey): VersionLine[] {
  const isOwn = (file: string): boolean => /^(?:\.|src)$/.test(dirname(file)) || names.is(basename(dirname(file)));
  return files
    .filter((file) => depthOf(file) <= 3 && mayDeclare(file) && isOwn(file) && !isSample(file))
    .sort((a, b) => depthOf(a) - depthOf(b))
    .flatMap((file) => {
      const content = searchedText(store, file) ?? '';
      return content.split('\n').flatMap((text, index): VersionLine[] => {
        const match = A_VERSION.exec(text);
        const version = usableVersion(match?.[0]);
        if (!match || !version) return [];
        const [before, after] = [text.slice(0, match.index), text.slice(match.index + version.length)];
        return isDeclaration(file, content, { before, after })
          ? [{ file, line: index + 1, version, text: text.trim() }]
          : [];
      });
    });
}
