import { basename, join } from 'node:path';
import type { Detail } from '../drafts/draft.js';
import { nameOf, open } from '../drafts/store.js';
import { groupBy } from '../group-by.js';
import { chooseTexts } from '../init/fields.js';
import { type Finding, type Harvest, harvest, isSite } from '../init/harvest.js';
import { inOrderOfTrust } from '../init/trust.js';
import { chooseVersion, newestRelease, ownTags } from '../init/version/choose.js';
import type { Survey } from '../init/version/survey.js';
import type { Member } from '../init/workspace.js';
import type { Package } from '../input/package.js';
import type { LoadContext } from '../input/packages.js';
import { hasRole, type Party } from '../model/people.js';
import { type Project, partiesOf } from '../model/project.js';
import { targetCells } from './cells.js';
import type { Cell, FileStatus, PackageStatus } from './types.js';
import { ROLES, shownField } from './values.js';

/** Reads the files of the working folder, with the most trusted first. */
export function harvestRoot({ store, targets }: LoadContext): Harvest {
  const { findings, broken } = harvest(store, targets);
  return { findings: inOrderOfTrust(findings, basename(store.cwd)), broken };
}

/** Compares the files of the working folder with each other, and likewise those of each member of its workspace. */
export function compareFiles(
  run: LoadContext,
  root: Harvest,
  members: readonly Member[],
  survey: Survey,
): PackageStatus[] {
  const versions = new Map(
    survey.members.toReversed().flatMap(({ folder, version }) => (version ? [[folder, version]] : [])),
  );
  const tags = ownTags(survey);
  const chosen = chooseVersion(survey, tags, newestRelease(survey, tags));
  return [
    { ...statusOf(run, run.store.cwd, root.findings, chosen?.version), versionSource: chosen?.source },
    ...members.map(({ path, folder, findings }, index) => {
      run.onProgress?.(`Comparing package ${index + 1} of ${members.length}`);
      return statusOf(run, path, findings, versions.get(folder));
    }),
  ];
}

/** The lists of people that files can be expected to share, with the roles that put someone on them. */
const PEOPLE: Readonly<Record<string, Party>> = {
  authors: { author: true, publication_author: true },
  maintainers: { maintainer: true },
};

/** The values of the most trusted file that has this field. */
function firstWith(findings: readonly Finding[], field: string): Project {
  return findings.find(({ says }) => shownField(says, field) !== undefined)?.says ?? {};
}

/** A change within one person is ignored, because formats differ in their details and in how they write a name. */
function isOfOnePerson({ person, from, to }: Detail): boolean {
  return person !== undefined && from !== undefined && to !== undefined;
}

/**
 * There is no input. So the files are compared with the texts that `init` would choose, and the lists of the most
 * trusted files.
 */
function statusOf(
  { store }: LoadContext,
  folder: string,
  findings: readonly Finding[],
  version: string | undefined,
): PackageStatus {
  const texts: Project = { ...chooseTexts(findings), keywords: firstWith(findings, 'keywords').keywords, version };
  const cellsFor = ({ target, file, data }: Finding, project: Project, isMeant: (field: string) => boolean): Cell[] => {
    const owner: Package = {
      folder,
      input: undefined,
      source: '',
      project,
      inheritedFrom: new Map(),
      config: {},
      skips: new Map(),
      diagnostics: [],
    };
    const { format } = target;
    const draft = open(store, join(store.cwd, file), format.syntax);
    const rows = format.rows(data, project).filter(({ field, isLate }) => !isLate && isMeant(field));
    const job = { store, owner, target, draft, project, skipped: [], isFirst: true, rows };
    const cells = targetCells(job, [], isOfOnePerson);
    return cells.filter(({ field }) => shownField(project, field) !== undefined);
  };
  const lists = Object.entries(PEOPLE).map(([list, roles]) => {
    const people = partiesOf(firstWith(findings, list))
      .filter((party) => ROLES[list]?.some((role) => hasRole(party, role)))
      .map((party) => ({ ...party, ...roles }));
    return { list, people };
  });

  const files = [...groupBy(findings, ({ file }) => file).values()].map(([finding]): FileStatus => {
    // The title of a site is not compared, because a site has a name of its own.
    const isText = (field: string): boolean => !PEOPLE[field] && !(isSite(finding) && field === 'title');
    const fields = [
      ...cellsFor(finding, texts, isText),
      ...lists.flatMap(({ list, people }) => cellsFor(finding, { people }, (field) => field === list)),
    ];
    return { path: finding.file, target: finding.target.id, exists: true, fields };
  });
  return {
    folder: nameOf(store, folder),
    name: texts.name ?? texts.title ?? basename(folder),
    version,
    input: undefined,
    files: withoutEmptyFields(files),
  };
}

/** Drops the fields for which no file has a value, and then the files that have no fields left. */
function withoutEmptyFields(files: readonly FileStatus[]): FileStatus[] {
  const present = new Set(files.flatMap(({ fields }) => fields.flatMap(({ field, found }) => (found ? field : []))));
  return files
    .map((file) => ({ ...file, fields: file.fields.filter(({ field }) => present.has(field)) }))
    .filter(({ fields }) => fields.length > 0);
}
