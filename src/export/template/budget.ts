import { templateError } from './errors.js';

// A template may run in a commit hook. These limits stop it from hanging or from using up the memory.

const MOST_STEPS = 5_000_000;
const LARGEST_VALUE = 4_000_000;
/** Copying a character or an item is far quicker than evaluating an expression. */
const ITEMS_PER_STEP = 10;

/** Rendering is synchronous, so one global counter is enough. */
let stepsLeft = Number.POSITIVE_INFINITY;

export function withBudget<Result>(work: () => Result): Result {
  stepsLeft = MOST_STEPS;
  try {
    return work();
  } finally {
    stepsLeft = Number.POSITIVE_INFINITY;
  }
}

export function spendSteps(steps = 1): void {
  stepsLeft -= steps;
  if (stepsLeft < 0)
    throw templateError('The template takes too many steps.', 'Look for nested loops or a macro that calls itself.');
}

export function checkSize(size: number): void {
  if (size > LARGEST_VALUE) {
    throw templateError(
      'The template makes too large a value.',
      'Look for a text or list that is repeated or doubled.',
    );
  }
}

/** Charges for making or reading a text or list of this size. If the size is known, call this before making it. */
export function spendSize(size: number): void {
  checkSize(size);
  if (size > 0) spendSteps(size / ITEMS_PER_STEP);
}

/** Charges for the size of a value that has just been made, and returns it. */
export function paidFor<Made>(value: Made): Made {
  if (typeof value === 'string' || Array.isArray(value)) spendSize(value.length);
  return value;
}

/** Like `Array.join`, but it stops before the text gets too large. */
export function joinTexts<Item>(
  items: readonly Item[],
  separator: string,
  textOf: (item: Item, index: number) => string,
): string {
  let size = 0;
  const texts = items.map((item, index) => {
    const text = textOf(item, index);
    size += text.length + separator.length;
    checkSize(size);
    return text;
  });
  spendSteps(items.length);
  return paidFor(texts.join(separator));
}
