import { defineCode } from '../../documents/code/syntax.js';
import type { Edit } from '../../documents/document.js';
import { sameValue, textAt, textsAt, type Value, valueAt } from '../../documents/value.js';
import { withModernIds } from '../../model/license.js';
import type { Project } from '../../model/project.js';
import { sameRepository, sameUrl } from '../../model/url.js';
import { NUGET_VERSION } from '../../model/versions/nuget.js';
import { afterMove, codeRows } from '../../rows/code/rows.js';
import { CLONE_ADDRESS, WRAPPED } from '../../rows/existing.js';
import { keywords } from '../../rows/keywords.js';
import { peopleInText } from '../../rows/people/in-text.js';
import { readOnly } from '../../rows/rules.js';
import { type Format, type Row, type TargetFile, Unfit } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { joinList, listIn, spansOf, type TextList } from '../../rows/text-list.js';
import { version } from '../../rows/version.js';
import { withView } from '../../rows/view.js';
import { readProject } from './read.js';

// https://learn.microsoft.com/en-us/nuget/reference/msbuild-targets#pack-target

const TAGS = ['PackageTags'];

/** Tags are separated by semicolons or commas. In a text that has neither, they are separated by spaces. */
function tagsIn(found: string, { keywords: stated = [] }: Project): TextList {
  const isSpaced = !/[;,]/.test(found) && !stated.includes(found);
  return listIn(found, spansOf(found, isSpaced ? /\S+/g : /[^\s;,](?:[^;,\n]*[^\s;,])?/g));
}

const KEYWORDS = withView(
  {
    path: TAGS,
    decode(data: Value, project: Project): Value {
      const found = textAt(data, TAGS);
      return found === undefined ? (valueAt(data, TAGS) ?? null) : tagsIn(found, project).items;
    },
    encode({ value }: Edit, { data, project }: TargetFile): Edit[] {
      const [old, wanted] = [tagsIn(textAt(data, TAGS) ?? '', project), textsAt(value)];
      if (sameValue(wanted, old.items)) return [{ path: TAGS, value: valueAt(data, TAGS) }];
      const kept = joinList(old, wanted, ';');
      // A tag with a space in it needs semicolons around it.
      return [{ path: TAGS, value: sameValue(tagsIn(kept, project).items, wanted) ? kept : wanted.join(';') }];
    },
  },
  keywords([], {
    required: true,
    limit: {
      accept: (stated: readonly string[]): string[] => stated.filter((keyword) => !/[;,\n]/.test(keyword)),
      reason: 'a semicolon or comma ends a tag',
    },
  }),
);

/** `dotnet pack` refuses the deprecated ids, such as `GPL-3.0`, and any licence that SPDX does not list. */
function fitLicense(license: string): string | Unfit {
  if (license.includes('LicenseRef-')) return new Unfit('NuGet takes only the licences that SPDX lists');
  return withModernIds(license);
}

function rows(data: Value, project: Project): Row[] {
  const [homepage, repository] = [['PackageProjectUrl'], ['RepositoryUrl']];
  // Many projects define one of the two addresses by the other.
  const newHomepage = afterMove(data, homepage, repository, project.repository);
  const newRepository = afterMove(data, repository, homepage, project.homepage);
  return codeRows(data, [
    readOnly(text('name', ['name'])),
    version(['Version'], NUGET_VERSION),
    text('description', ['Description'], WRAPPED),
    peopleInText('author', ['Authors'], data, ';'),
    text('license', ['PackageLicenseExpression'], { fit: fitLicense }),
    text('homepage', homepage, { same: (found, wanted) => sameUrl(newHomepage(found), wanted) }),
    text('repository', repository, {
      ...CLONE_ADDRESS,
      same: (found, wanted) => sameRepository(newRepository(found), wanted),
    }),
    KEYWORDS,
  ]);
}

export const MSBUILD_FORMAT: Format = { syntax: defineCode('MSBuild', readProject), rows };
