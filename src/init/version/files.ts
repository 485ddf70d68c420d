import { eitherOf, listFiles, withoutFoldersOf } from '../../drafts/search.js';
import type { Store } from '../../drafts/store.js';

/** A version in these files belongs to an earlier release or a workflow, is the input's own, or is data. */
const NO_PLACE = eitherOf(
  String.raw`(?:^|/)v?\d+\.\d+[^/]*/`,
  String.raw`(?:^|/)\.github/|(?:^|/)\.?somesy\.toml$`,
  String.raw`\.(?:ipynb|svg|[ct]sv|dat|rd)$`,
);

/** A folder with an input of its own is another project. */
const INPUT_MARKER = /^(.+\/)\.?somesy\.toml$/;

/** The files under the working folder that may hold the version. */
export function filesForVersion(store: Store): string[] {
  return withoutFoldersOf(INPUT_MARKER, listFiles(store, 'unignored')).filter((file) => !NO_PLACE.test(file));
}

export function depthOf(file: string): number {
  return file.split('/').length - 1;
}

/** Examples and the like have names and versions of their own, which may equal the project's by chance. */
export function isSample(file: string): boolean {
  return /(?:^|\/)(?:examples?|samples?|demos?|templates?|tutorials?|bench\w*|fuzz|playground|\{\{[^/]*)\//i.test(file);
}

export function isProse(file: string): boolean {
  return /(?<!CMakeLists)\.(?:mdx?|rst|txt|adoc|tex|html?|[rq]md)$/i.test(file);
}
