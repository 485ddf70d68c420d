import { checkField } from '../../edit/fields.js';
import type { Facts } from '../../init/facts.js';
import type { RequiredValue } from '../../init/gaps.js';
import { filesWithGaps, type Proposal } from '../../init/proposal.js';
import { peopleListOf } from '../../interpret/mentions.js';
import { isEmail } from '../../model/people.js';
import { count, inWords } from '../../model/text.js';
import { askText, askYesOrNo } from '../ask.js';

const QUESTIONS: Readonly<Record<RequiredValue, string>> = {
  name: 'What is the name of the project?',
  description: 'What does it do, in one sentence?',
  license: 'What is its licence? Give an SPDX id, such as MIT or Apache-2.0.',
  author: 'Who is its author? Give the full name of a person or organisation.',
};

/** Asks for the values that a sync needs and that no file gives. */
export async function fillGaps(facts: Facts, gaps: readonly RequiredValue[]): Promise<Facts> {
  let { texts, people } = facts;
  for (const gap of gaps) {
    if (gap === 'author') {
      const name = await askText(QUESTIONS.author, () => undefined);
      const email = name && (await askText('Their email address? Leave it empty for none.', objectToEmail));
      people = [...people, peopleListOf('your answer', 'manifest', [{ name, email, author: true }])];
    } else {
      const objection = (answer: string): string | undefined =>
        checkField(gap, answer).map(({ message, remedy }) => `${message} ${remedy}`)[0];
      texts = { ...texts, [gap]: (await askText(QUESTIONS[gap], objection)) || undefined };
    }
  }
  return { ...facts, texts, people };
}

function objectToEmail(answer: string): string | undefined {
  return isEmail(answer) ? undefined : 'That is no email address.';
}

/** Offers `--unify`, if some file lacks what others have. */
export async function wantsToUnify(proposal: Proposal): Promise<boolean> {
  const files = filesWithGaps(proposal);
  if (files.length === 0) return false;
  const where = files.length > 3 ? count(files.length, 'file') : inWords(files);
  return askYesOrNo(`Shall the first sync add what is missing from ${where}? It replaces and removes nothing.`);
}
