import { Indirect, type Table, textAt, type Value, valueAt } from '../../../documents/value.js';
import type { Project } from '../../../model/project.js';
import type { Row, TargetFile } from '../../../rows/target.js';
import { text } from '../../../rows/text.js';
import { sharedValueRows } from '../../../rows/together.js';
import { labelOf, newLabel, URL_FIELDS } from '../pyproject/urls.js';
import { keyOrderOf, pathOf } from './keys.js';

const LINE = /^(\s*([^=]*?)\s*=\s*)(.*)$/;

/** setuptools splits at commas only if the value has a single line. */
function linesOf(text: string): string[] {
  return text.includes('\n')
    ? text.split('\n')
    : [
        '',
        ...text
          .split(',')
          .map((line) => line.trim())
          .filter(Boolean),
      ];
}

function tableOf(text: string): Table {
  const matches = linesOf(text).flatMap((line) => [LINE.exec(line) ?? []]);
  return Object.fromEntries(matches.flatMap(([, , label, url]) => (label === undefined ? [] : [[label, url ?? '']])));
}

/** Changes or adds the URLs of some labels in the text. `undefined` removes a label. */
function withUrls(old: string, changes: ReadonlyMap<string, string | undefined>): string | undefined {
  const present = tableOf(old);
  const kept = linesOf(old).flatMap((line) => {
    const [, head, label = ''] = LINE.exec(line) ?? [];
    if (!changes.has(label)) return [line];
    return changes.get(label) ? [`${head}${changes.get(label)}`] : [];
  });
  const added = [...changes].filter(([label]) => !Object.hasOwn(present, label));
  const text = [...kept, ...added.map(([label, url]) => `${label} = ${url}`)].join('\n');
  const staysOnOneLine = old !== '' && !old.includes('\n') && !/[\n,]/.test(text.trim());
  if (text.trim() === '') return undefined;
  return staysOnOneLine ? text.trim() : text;
}

/** The rows for `url`, which is the homepage, and for the `Label = URL` lines of `project_urls`. */
export function urlRows(data: Value, project: Project): Row[] {
  const path = pathOf(data, 'project_urls');
  const keyOrder = keyOrderOf(data);
  const urls = tableOf(textAt(data, path) ?? '');
  const labelled = URL_FIELDS.map((field) =>
    text(field, [labelOf(urls, field, project) ?? newLabel(urls, field)], { onlyIfPresent: field === 'homepage' }),
  );
  const decode = (shown: Value): Value => {
    const value = valueAt(shown, path);
    return value instanceof Indirect ? value : tableOf(textAt(value) ?? '');
  };

  const encode = (changes: ReadonlyMap<string, string | undefined>, file: TargetFile): string | undefined =>
    withUrls(textAt(file.data, path) ?? '', changes);
  const hasHomepageLine = labelOf(urls, 'homepage', project) !== undefined;
  return [
    text('homepage', pathOf(data, 'url'), { keyOrder, onlyIfPresent: hasHomepageLine }),
    ...sharedValueRows({ field: 'urls', path, keyOrder, decode, encode }, labelled),
  ];
}
