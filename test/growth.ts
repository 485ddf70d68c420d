import { Session } from 'node:inspector/promises';

// Work is counted, not timed: V8's coverage tells how often each function and block has run, in dependencies too.
// It does not see into the engine's own functions, such as `indexOf`. For those there is `npm run bench`.

/** Four times the size takes 4 times the steps if the work is linear, 5 if it sorts, and up to 16 if it is quadratic. */
export const MAX_GROWTH = 6;

/** How many times more steps the work takes at four times `size`. `prepare` gives the work, and is not counted. */
export async function growthOf(size: number, prepare: (size: number) => () => unknown): Promise<number> {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  const stepsOf = async (work: () => unknown): Promise<number> => {
    await session.post('Profiler.takePreciseCoverage');
    await work();
    const { result } = await session.post('Profiler.takePreciseCoverage');
    const ranges = result.flatMap(({ functions }) => functions).flatMap(({ ranges }) => ranges);
    return ranges.reduce((sum, { count }) => sum + count, 0);
  };
  try {
    const few = await stepsOf(prepare(size));
    return (await stepsOf(prepare(size * 4))) / few;
  } finally {
    session.disconnect();
  }
}
