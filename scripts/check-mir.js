// Guards against a miscompilation in optimised builds by rustc 1.95 and 1.96.
//
// Their SimplifyComparisonIntegral pass turns `b = x == 2; if b` into a switch on `x` and drops `b`, even where `b` is
// also used in between. No stable flag turns it off, and unoptimised tests cannot see it. So this looks in the
// optimised MIR for a boolean that is read and never written.

import { mkdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { Failure, main, root, run } from "./shell.js";

function readsUnwrittenBoolean(body) {
  const written = new Set([...body.matchAll(/(?:^ +|&(?:raw )?mut )(_\d+)\b(?= =|[;)])/gm)].map((match) => match[1]));
  const read = new Set([...body.matchAll(/(?:copy|move) (_\d+)\b/g)].map((match) => match[1]));
  return [...body.matchAll(/let (?:mut )?(_\d+): bool;/g)].some(([, local]) => read.has(local) && !written.has(local));
}

await main(() => {
  const file = path.join(root, "target/alcove.mir");
  mkdirSync(path.dirname(file), { recursive: true });
  // LLVM's own passes take minutes and have no part in it.
  const flags = ["-C", "no-prepopulate-passes", "-C", "lto=off", `--emit=mir=${file}`];
  run("cargo", ["rustc", "--lib", "--release", "--", ...flags], { CARGO_INCREMENTAL: "0" });
  const functions = readFileSync(file, "utf8").split(/^(?=fn )/m);
  const broken = functions.filter(readsUnwrittenBoolean).map((body) => body.slice(0, body.indexOf("(_")));
  if (broken.length > 0) throw new Failure(`an optimised build would miscompile:\n${broken.join("\n")}`);
  console.log(`No comparison is lost in ${functions.length} functions.`);
});
