import { textAt, type Value } from '../../documents/value.js';
import type { Project } from '../../model/project.js';
import { sameRepository } from '../../model/url.js';
import { WEB_REPOSITORY, WEB_URL } from '../../rows/rules.js';
import { withValues } from '../../rows/slot.js';
import type { Row, TargetFile } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { joinList, listIn, spansOf, type TextList } from '../../rows/text-list.js';
import { together } from '../../rows/together.js';
import { KEY_ORDER } from './layout.js';

// `URL` is a list without labels, so what an address stands for is told from the input, or else from its host.

const PATH = ['URL'];
const FIELDS = ['homepage', 'repository'] as const;
const ADDRESS = /[^\s,<>]+/;
/** An address, and perhaps a remark in brackets. */
const ITEM = /[^\s,]+(?:\s+\([^()]*\))?/g;
const FORGE = /^https?:\/\/(?:www\.)?(?:git(?:hub|lab|ea)?\.|bitbucket\.org|codeberg\.org)/i;
const ARCHIVE = /^https?:\/\/(?:[\w-]+\.)?(?:doi\.org|arxiv\.org|zenodo\.org|bioconductor\.org)\/|\/\/cran\./i;

function itemsIn(data: Value): TextList {
  const listed = textAt(data, PATH) ?? '';
  return listIn(listed, spansOf(listed, ITEM));
}

/** A comma would end the address. */
function addressIn(item: string): string {
  return (ADDRESS.exec(item)?.[0] ?? '').replaceAll('%2C', ',');
}

/** The address that stands for each field. */
function decode(data: Value, project: Project): Value {
  const urls = itemsIn(data).items.map(addressIn);
  const stated = (wanted: string | undefined): string | undefined =>
    urls.find((url) => sameRepository(url, wanted ?? ''));
  const known = [project.homepage, project.repository, project.documentation, project.issues, project.changelog];
  const others = urls.filter((url) => !known.map(stated).includes(url) && !ARCHIVE.test(url));
  return withValues(
    {},
    {
      homepage: stated(project.homepage) ?? others.find((url) => !FORGE.test(url)),
      repository: stated(project.repository) ?? others.find((url) => FORGE.test(url)),
    },
  );
}

function encode(changes: ReadonlyMap<string, string | undefined>, { data, project }: TargetFile): string | undefined {
  const list = itemsIn(data);
  const found = decode(data, project);
  const items = [...list.items];
  for (const [field, url] of changes) {
    const index = items.findIndex((item) => addressIn(item) === textAt(found, [field]));
    const isListed = items.some((item) => sameRepository(addressIn(item), url ?? ''));
    const address = isListed ? undefined : url?.replaceAll(',', '%2C');
    if (index >= 0) items.splice(index, 1, ...(address ? [(items[index] ?? '').replace(ADDRESS, () => address)] : []));
    else if (address) items.push(address);
  }
  return joinList(list, items, /\n[ \t]+/.exec(list.gaps[0] ?? '')?.[0].replace('\n', ',\n') ?? ', ') || undefined;
}

export function urlRows(): Row[] {
  const parts = FIELDS.map((field) =>
    text(field, [field], { ...(field === 'homepage' ? WEB_URL : WEB_REPOSITORY), same: sameRepository }),
  );
  return together({ field: 'urls', path: PATH, keyOrder: KEY_ORDER, decode, encode }, parts);
}
