import { listAt, textAt, type Value } from '../../../documents/value.js';
import type { Funding } from '../../../model/credit.js';
import { bareId, rorUrl } from '../../../model/people.js';
import type { Project } from '../../../model/project.js';
import { quote } from '../../../model/text.js';
import { bareDoi } from '../../../model/url.js';
import { leaveOut } from '../../../rows/slot.js';
import type { TargetFile } from '../../../rows/target.js';
import { type Entries, type ListPart, mergeRecords } from '../lists.js';

/**
 * The funders whose grants Zenodo knows, each as the end of its DOI and its ROR id. A grant of any other funder makes
 * the release fail: https://github.com/zenodo/zenodo-rdm/blob/master/legacy/zenodo_legacy/funders.py
 */
const FUNDERS = `
  100000001=021nxhr62 100000002=01cwqze88 100001345=006cvnv84 100004440=029chgv08 100014013=001aqnf71
  100018231=03zj4c476 501100000024=01gavpb45 501100000038=01h531d29 501100000690=001aqnf71 501100000780=00k4n6c32
  501100000806=02k4b9v70 501100000923=05mmh0f86 501100000925=011kf5r70 501100001602=0271asj38 501100001665=00rbzpz17
  501100001711=00yjd3n13 501100001871=00snfqn58 501100002341=05k73zm37 501100002428=013tf3c58 501100003246=04jsz6e67
  501100004410=04w9kkr77 501100004488=03n51vw80 501100004564=01znas443 501100006364=03m8vkq32 501100011730=00x0z1472`;

const EUROPEAN_COMMISSION = '10.13039/501100000780';

/** Finds a funder that Zenodo knows by its DOI or its ROR id, and returns both. */
export function knownFunder(id: string | undefined): { doi: string; ror: string } | undefined {
  const wanted = bareDoi(id) ?? bareId(rorUrl(id) ?? '');
  return [...FUNDERS.matchAll(/(\d+)=(\w+)/g)]
    .map(([, number, ror = '']) => ({ doi: `10.13039/${number}`, ror }))
    .find(({ doi, ror }) => doi === wanted || ror === wanted);
}

/** An id has the form `funder::award`. An award without a funder belongs to the European Commission. */
export function readGrant(entry: Value): Funding | undefined {
  const [, funder = EUROPEAN_COMMISSION, award] = /^(?:(.*?)::)?(.+)$/.exec(textAt(entry, ['id'])?.trim() ?? '') ?? [];
  const funder_id = bareDoi(funder) ?? rorUrl(funder);
  return award && funder_id ? { funder_id, award } : undefined;
}

function matches(entry: Value, { funder_id, award }: Funding): boolean {
  const grant = readGrant(entry);
  const keyOf = (id: string | undefined): string | undefined => knownFunder(id)?.ror ?? id;
  return grant !== undefined && grant.award === award && (!funder_id || keyOf(grant.funder_id) === keyOf(funder_id));
}

function newGrant(file: TargetFile, { funder_id, award = '' }: Funding): Value | undefined {
  const funder = knownFunder(funder_id);
  if (funder) return { id: `${funder.doi}::${award}` };
  const reason = funder_id ? 'Zenodo does not know the grants of this funder' : 'Zenodo needs its `funder-id`';
  leaveOut(file, `the grant ${quote(award)}`, reason, ['grants']);
  return undefined;
}

/** Zenodo has no place for a funder without a grant. */
export const GRANTS: ListPart = {
  field: 'funding',
  read(data: Value): Project {
    const funding = listAt(data, ['grants']).flatMap((entry) => readGrant(entry) ?? []);
    return funding.length > 0 ? { funding } : {};
  },
  merge: (entries: Entries, file: TargetFile): Entries =>
    mergeRecords(
      entries,
      file.project.funding?.filter(({ award }) => award),
      {
        matches,
        write: (funding: Funding, entry: Value | undefined): Value | undefined => entry ?? newGrant(file, funding),
      },
    ),
};
