import { expect, test } from 'vitest';
import { JANE, SAM, synced } from '../project.js';

test.each([
  ['kpoe@example.org', ''],
  ['kimp@example.org', ''],
  ['team@example.org', ', team@example.org'],
])('in setup.cfg, %s goes with Kim Poe only if it shows their name', async (address, rest) => {
  const before = `[metadata]\nname = tool\nauthor = Jane Doe, Sam Roe, Kim Poe\nauthor_email = ${JANE.email}, ${address}\n`;
  const { text } = await synced('setup.cfg', before, { people: [JANE, SAM] });
  expect(text).toContain(`author = Jane Doe, Sam Roe\nauthor_email = ${JANE.email}${rest}\n`);
});
