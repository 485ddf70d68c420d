import { templateError } from './errors.js';

// A template runs in a hook, so it may neither hang it nor use up the memory.

const MOST_STEPS = 5_000_000;
const LARGEST_VALUE = 4_000_000;
/** Copying a character or an item is far quicker than evaluating an expression. */
const ITEMS_PER_STEP = 10;

/** Rendering is synchronous, so one count serves all of it. */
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

/** For a text or list of this size that is made or gone through. Call it before making one, where the size is known. */
export function spendSize(size: number): void {
  checkSize(size);
  if (size > 0) spendSteps(size / ITEMS_PER_STEP);
}

/** Pays for a value that has just been made, and returns it. */
export function paidFor<Made>(value: Made): Made {
  if (typeof value === 'string' || Array.isArray(value)) spendSize(value.length);
  return value;
}

/** `Array.join`, which stops before the text is too large. */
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
