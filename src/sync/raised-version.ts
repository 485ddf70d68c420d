import { Failure, fail, hasErrors, type Place } from '../diagnostics/diagnostic.js';
import type { Package } from '../input/package.js';
import { placeIn } from '../input/places.js';
import { pointerOf } from '../input/pointer.js';
import { quote } from '../model/text.js';
import { type Bump, bumpVersion } from '../model/versions/bump.js';
import { isDevelopment, splitNumbers } from '../model/versions/parts.js';
import type { Scheme } from '../model/versions/scheme.js';
import { quietJobsOf } from './jobs.js';
import type { Run } from './run.js';
import { lastRelease, type ReleaseTag } from './tags.js';
import type { VersionHome } from './version-home.js';

const GIVE_VERSION = 'Give the whole new version, as in `somesy bump 1.0.0`.';

/** The version after a step. Fails unless it is higher in every manifest of the `moving` packages. */
export function raisedVersion(
  run: Run,
  home: VersionHome,
  moving: readonly Package[],
  bump: Bump,
  tags: () => ReleaseTag[],
): string {
  const { owner, current } = home;
  if (!current && hasErrors(owner.diagnostics)) throw new Failure(owner.diagnostics);
  if (!current)
    fail(
      'invalid-value',
      'The project states no version to raise.',
      firstVersionRemedy(lastRelease(home.folder, tags()), bump),
      placeOfVersion(home),
    );
  const next = bumpVersion(current, bump, schemesOf(run, home, moving));
  if (next?.isRaised) return next.version;
  return fail('invalid-value', ...refusal(current, bump, next?.version), placeOfVersion(home));
}

function firstVersionRemedy(last: ReleaseTag | undefined, bump: Bump): string {
  if (!last) return GIVE_VERSION;
  const next = bumpVersion(last.version, bump)?.version;
  const example = next ? `, as in \`somesy bump ${next}\`` : '';
  return `The last release is tagged ${last.name}. Give the whole new version${example}.`;
}

function refusal(current: string, { step, stage }: Bump, next: string | undefined): [message: string, remedy: string] {
  const command = `\`bump ${step}${stage ? ` --pre ${stage}` : ''}\``;
  if (step === 'dev' && isDevelopment(current)) {
    return [`${quote(current)} is a development version already, and has no count to raise.`, GIVE_VERSION];
  }
  if (next === current) return [`The version is ${quote(current)} already.`, 'To count it up, run `somesy bump pre`.'];
  if (next !== undefined) {
    return [
      `${command} would give ${quote(next)}, which a manifest's own order does not put after ${quote(current)}.`,
      `If that is the version you mean, run \`somesy bump ${next}\`.`,
    ];
  }
  if (step === 'pre' && splitNumbers(current).suffix === '') {
    return [`${quote(current)} is no pre-release.`, `Start one, as with \`somesy bump minor --pre ${stage ?? 'rc'}\`.`];
  }
  return [`It is not certain that ${command} raises ${quote(current)} in every manifest, or to what.`, GIVE_VERSION];
}

function placeOfVersion({ owner: { input }, files: [file] }: VersionHome): Place {
  return !file && input ? placeIn(input, ['project', 'version']) : { file: file?.source[0]?.draft.name };
}

/** The version schemes of the manifests that get the version, with the most trusted first. */
function schemesOf(run: Run, { files }: VersionHome, moving: readonly Package[]): Scheme[] {
  const ofManifests = { ...run, targets: run.targets.filter(({ kind }) => kind === 'manifest') };
  const manifests = moving
    .flatMap((owner) => quietJobsOf(ofManifests, owner))
    .filter(({ skipped }) => !skipped.includes('version'))
    .flatMap(({ store, target, draft, rows }) => [
      ...rows.flatMap((row) => (row.scheme && row.read(draft.document.data).version ? row.scheme : [])),
      ...[pointerOf(store, target, draft)?.scheme ?? []].flat(),
    ]);
  const own = files.flatMap(({ source }) => source.flatMap(({ rows }) => rows.flatMap(({ scheme }) => scheme ?? [])));
  return [...new Set([...own, ...manifests])].filter(({ takesAnyText }) => !takesAnyText);
}
