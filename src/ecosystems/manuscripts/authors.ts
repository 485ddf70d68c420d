import { isTable, listAt, tableAt, type Value, valueAt } from '../../documents/value.js';
import { type Affiliation, affiliationsAsText, joinWords, orcidUrl, type Party, rorUrl } from '../../model/people.js';
import { entryText } from '../../rows/people/entries.js';

// JOSS, Quarto and MyST all descend from Pandoc's front matter, and differ mostly in the names of their keys:
// https://joss.readthedocs.io/en/latest/paper.html, https://quarto.org/docs/journals/authors.html and
// https://mystmd.org/guide/frontmatter

/** The authors in a table that has the key `authors` or `author`, and perhaps `affiliations`. `top` may have those too. */
export function authorsIn(table: Value | undefined, top?: Value): Party[] {
  const shared = [table, top].flatMap((each) => listAt(each, ['affiliations']));
  return listAt(valueAt(table, ['authors']) ?? valueAt(table, ['author'])).map((entry) => {
    const affiliations = affiliationsOf(entry, shared);
    return {
      ...nameOf(entry),
      email: entryText(entry, 'email'),
      orcid: orcidUrl(entryText(entry, 'orcid')),
      website: entryText(entry, 'url'),
      affiliation: affiliationsAsText(affiliations) || undefined,
      affiliation_rorid: affiliations.length === 1 ? affiliations[0]?.rorid : undefined,
      affiliations: affiliations.length > 1 ? affiliations : undefined,
      author: true,
    };
  });
}

/** The text of the first of these keys that an entry has, without Pandoc's footnotes such as `^[Corresponding]`. */
function firstText(entry: Value | undefined, ...keys: string[]): string | undefined {
  const text = keys.map((key) => entryText(entry, key)).find(Boolean);
  return text?.replace(/\^\[.*\]|\^[^\s^]*\^|[*\u2020\u2021]+$/g, '').trim() || undefined;
}

function nameOf(entry: Value): Party {
  if (!isTable(entry)) return { name: entryText(entry) };
  const parts = isTable(entry.name) ? entry.name : entry;
  const family = firstText(parts, 'surname', 'family', 'family-names', 'last');
  if (!family) return { name: firstText(parts, 'name', 'literal'), kind: entry.collaboration ? 'entity' : undefined };
  const particles = ['dropping', 'non-dropping'].map((kind) =>
    firstText(parts, `${kind}-particle`, `${kind.replace('-', '_')}_particle`),
  );
  return {
    kind: 'person',
    given_names: firstText(parts, 'given-names', 'given', 'first'),
    name_particle: joinWords(...particles) || undefined,
    family_names: family,
    name_suffix: firstText(parts, 'suffix'),
  };
}

/**
 * An author either has the text of an affiliation, or refers to a `shared` one by its id, as in `affiliation: "1, 2"`.
 */
function affiliationsOf(author: Value, shared: readonly Value[]): Affiliation[] {
  const withId = (id: string): Value | undefined => shared.find((entry) => firstText(entry, 'index', 'id') === id);
  const resolve = (entry: Value): Value[] => {
    const [text, ref] = [entryText(entry), firstText(entry, 'ref')];
    if (text === undefined) return [(ref && withId(ref)) || entry];
    const parts = text.split(/^[\d\s,]+$/.test(text) ? /[\s,]+/ : /\s*;\s*/);
    // A number that refers to nothing is no name.
    return parts.flatMap((part) => withId(part) ?? (/^\d*$/.test(part) ? [] : [{ name: part }]));
  };
  const { affiliations, affiliation } = tableAt(author);
  return listAt(affiliations ?? affiliation)
    .flatMap(resolve)
    .flatMap((entry) => {
      const name = firstText(entry, 'name', 'institution');
      return name ? [{ name, rorid: rorUrl(entryText(entry, 'ror')) }] : [];
    });
}
