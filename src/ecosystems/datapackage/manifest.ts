import { json } from '../../documents/json/syntax.js';
import { isList, isTable, listAt, tableAt, textAt, textsAt, type Value, valueAt } from '../../documents/value.js';
import { licenseUrl } from '../../model/license.js';
import { recogniseLicense } from '../../model/license-names.js';
import { fullName, mainUrl, type Party, partyFromUrl, surname } from '../../model/people.js';
import type { Project } from '../../model/project.js';
import { FREE_VERSION } from '../../model/versions/label.js';
import { WRAPPED, withExistingValues } from '../../rows/existing.js';
import { keywords } from '../../rows/keywords.js';
import { licenseNames } from '../../rows/license-names.js';
import { entryText, NAME_AND_EMAIL, singleUrlUpdate, textOrTable } from '../../rows/people/entries.js';
import type { EntryFormat } from '../../rows/people/merge.js';
import { peopleWithRoles, type RoleFormat } from '../../rows/people/with-roles.js';
import { readOnly } from '../../rows/rules.js';
import { type SlotRules, withValues } from '../../rows/slot.js';
import type { Format, Row } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { version } from '../../rows/version.js';

// https://datapackage.org/standard/data-package/ and, for version 1, https://specs.frictionlessdata.io/data-package/

const EXISTING: SlotRules = { onlyIfPresent: true };

/** Before version 1, `title` was called `name`, and `path` was `web`. */
const CONTRIBUTOR: EntryFormat = {
  read(entry: Value): Party {
    const [given_names, family_names] = [entryText(entry, 'givenName'), entryText(entry, 'familyName')];
    const name = entryText(entry, 'title') ?? entryText(entry, 'name');
    return {
      ...(family_names && (given_names || !name) ? { kind: 'person', given_names, family_names } : { name }),
      email: entryText(entry, 'email'),
      affiliation: entryText(entry, 'organization'),
      ...partyFromUrl(entryText(entry, 'path') ?? entryText(entry, 'web')),
    };
  },
  write(party: Party, entry: Value | undefined): Value {
    const [title, { email, affiliation: organization }] = [fullName(party), party];
    if (!isTable(entry)) return withValues({}, { title, email, path: mainUrl(party), organization });
    const [path, web] = ['path', 'web'].map((key) => singleUrlUpdate(party, entryText(entry, key)));
    const parts = party.family_names ? { givenName: party.given_names, familyName: surname(party) } : {};
    const updates = { [entry.title === undefined ? 'name' : 'title']: title, ...parts, email, organization, path, web };
    // The schema takes no empty email or address, so an emptied key is removed.
    return withValues(entry, Object.fromEntries(Object.entries(updates).filter(([key]) => key in entry)));
  },
};

/** Version 2 has a list of `roles`, and recommends `creator` for an author. A file keeps the form that it has. */
function roleFormat(data: Value): RoleFormat {
  const entries = listAt(data, ['contributors']);
  const has = (key: string): boolean => entries.some((entry) => valueAt(entry, [key]) !== undefined);
  const isSingle = !has('roles') && (has('role') || !/\/2\.\d+\//.test(textAt(data, ['$schema']) ?? ''));
  const key = isSingle ? 'role' : 'roles';
  const words = entries.flatMap((entry) => textsAt(entry, [key]));
  const isCreator = words.includes('creator') || (!isSingle && !words.includes('author'));
  return { key, isSingle, author: isCreator ? 'creator' : undefined };
}

const LICENSES = licenseNames(
  ['licenses'],
  {
    nameOf(entry: Value): string | undefined {
      const names = ['name', 'id', 'type', 'path', 'url'].flatMap((key) => entryText(entry, key) ?? []);
      // The Open Definition has other ids than SPDX for two licences of the Open Data Commons.
      const ids = names.map((name) => name.replace(/^ODC-(PDDL|ODbL)(?:-1\.0)?$/i, '$1-1.0'));
      return ids.find(recogniseLicense) ?? ids[0] ?? textAt(entry);
    },
    write(name: string, old: Value | undefined): Value {
      const path = name.startsWith('LicenseRef-') ? '' : licenseUrl(name);
      if (!isTable(old)) return withValues({}, { name, path });
      const updated = withExistingValues(old, { name, id: name, type: name, title: name, url: path });
      return withValues(updated, { path: old.path && path, name: old.path && !path ? name : undefined });
    },
  },
  { ...EXISTING, single: { grammar: /^[\w.-]+$/, reason: 'the name of a licence has no room for `WITH` or `+`' } },
);

const TYPE: Row = { field: 'type', read: (): Project => ({ type: 'dataset' }), sync: (): void => undefined };

function rows(data: Value): Row[] {
  if (!isList(tableAt(data).resources) && !textAt(data, ['name'])) return [];
  const person = textOrTable(NAME_AND_EMAIL, CONTRIBUTOR, 'table');
  return [
    readOnly(text('name', ['name'])),
    TYPE,
    text('title', ['title'], EXISTING),
    version(['version'], FREE_VERSION, EXISTING),
    text('description', ['description'], { ...WRAPPED, ...EXISTING }),
    text('homepage', ['homepage'], EXISTING),
    LICENSES,
    peopleWithRoles(['contributors'], data, person, roleFormat(data)),
    keywords(['keywords'], { ...EXISTING, isStrictList: true }),
  ];
}

export const DATAPACKAGE_FORMAT: Format = { syntax: json, rows };
