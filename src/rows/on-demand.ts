import type { Value } from '../documents/value.js';
import type { Project } from '../model/project.js';
import type { Row, TargetFile } from './target.js';

/** Stands for the rows of a field that few inputs state. They are made when there is something to read or to sync. */
export function onDemand(field: keyof Project, make: () => readonly Row[]): Row {
  const own = (): Row[] => make().filter((row) => row.field === field);
  return {
    field,
    read: (data: Value): Project => Object.assign({}, ...own().map((row) => row.read(data))),
    sync(file: TargetFile): void {
      if (file.project[field] !== undefined) for (const row of own()) row.sync(file);
    },
  };
}
