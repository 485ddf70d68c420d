import { dirname } from 'node:path';
import type { Store } from '../drafts/store.js';
import { ECOSYSTEMS } from '../ecosystems/all.js';
import { projectFiles } from '../packaging/project-files.js';

/** The folders of the members of every workspace whose root is `folder`, without that folder. */
export function workspaceMembers(store: Store, folder: string): string[] {
  const files = projectFiles(store);
  const manifests = ECOSYSTEMS.flatMap(({ packaging }) => packaging?.members?.(folder, files) ?? []);
  return [...new Set(manifests.map((path) => dirname(path)))].filter((member) => member !== folder);
}
