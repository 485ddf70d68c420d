import { json } from '../../documents/json/syntax.js';
import { listAt, type Value } from '../../documents/value.js';
import { CONTRIBUTION_TYPES, type Party, partyFromUrl } from '../../model/people.js';
import { entryText } from '../../rows/people/entries.js';
import type { Witness } from '../witness.js';

// https://allcontributors.org/docs/en/bot/configuration

function contributorOf(entry: Value): Party {
  const name = entryText(entry, 'name');
  const login = entryText(entry, 'login');
  const types = listAt(entry, ['contributions']).map((type) => entryText(type) ?? entryText(type, 'type'));
  const known = CONTRIBUTION_TYPES.filter((type) => types.includes(type));
  return {
    // GitHub gives the login for someone without a name, and a lone `Alex` could be taken for any other Alex.
    name: login && /^[\w.-]+$/.test(name ?? '') ? undefined : name,
    alias: login,
    ...partyFromUrl(entryText(entry, 'profile')),
    contribution_types: known.length > 0 ? known : undefined,
  };
}

function isBot(entry: Value): boolean {
  return (
    /\[bot\]$/.test(entryText(entry, 'login') ?? '') || /github\.com\/apps\//.test(entryText(entry, 'profile') ?? '')
  );
}

export const ALL_CONTRIBUTORS: Witness = {
  files: (): string[] => ['.all-contributorsrc'],
  people: (text: string): Party[] =>
    listAt(json.parse(text).data, ['contributors'])
      .filter((entry) => !isBot(entry))
      .map(contributorOf),
};
