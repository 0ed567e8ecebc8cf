import { Writable } from "node:stream";
import { expect, test } from "vitest";
import { inBatches } from "../src/log-file.ts";

async function writeAtOnce(count, line) {
  const writes = [];
  const slowFile = new Writable({
    write(chunk, _encoding, done) {
      writes.push(String(chunk));
      setImmediate(done);
    },
  });
  const log = inBatches(slowFile);
  for (let n = 0; n < count; n++) log.write(line);
  await log.close();
  return writes;
}

test("lines that arrive during a write go out together, and none is lost at close", async () => {
  expect(await writeAtOnce(1000, "a\n")).toEqual(["a\n", "a\n".repeat(999)]);
});

test("past 1 MiB of waiting lines the rest are dropped, and the log says how many", async () => {
  const lines = (await writeAtOnce(2000, `${"a".repeat(1023)}\n`)).join("").trimEnd().split("\n");
  expect(JSON.parse(lines.pop()).lost).toBe(975);
  expect(lines).toHaveLength(1025);
});
