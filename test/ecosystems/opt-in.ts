import { input, project } from '../project.js';

/** A text with all that ends a literal or starts an expansion in some language. */
export const AWKWARD = `It's "odd": \\n \\ \${HOME} $x @V@ %s {a} [b] (c); #1 <&> é 😀 ''' ]] \\`;

/** Syncs an opt-in target, which is the first of `files`. Returns its new text, the warnings and the folder. */
export async function syncedAs(id, files, { config = '', ...fields } = {}) {
  const [name] = Object.keys(files);
  const folder = project({
    ...files,
    'somesy.toml': input({ ...fields, config: `${id}_file = "${name}"\n${config}` }),
  });
  return { ...(await folder.sync('-C', '-M')), text: folder.text(name), folder };
}

/** For a text in which `§` marks the project's version: a sync raises that, and changes nothing else. */
export async function raised(id, name, text) {
  const { text: after, codes } = await syncedAs(id, { [name]: text.replaceAll('§', '0.1.0') });
  return [
    { text: after, codes },
    { text: text.replaceAll('§', '1.0.0'), codes: [] },
  ];
}
