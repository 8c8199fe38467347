// Times whole processes with hyperfine, and takes their peak memory with GNU time.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { closeSync, openSync, readFileSync } from "node:fs";

// Settings such as NODE_EXTRA_CA_CERTS would slow every Node process, and flatter the ratios.
const env = { PATH: process.env.PATH, LC_ALL: "C", HOME: process.cwd(), A: "1" };

export const has = (program) => spawnSync("sh", ["-c", `command -v ${program}`]).status === 0;

export function run(command, output = "/dev/null") {
  const descriptor = openSync(output, "w");
  try {
    execFileSync("sh", ["-c", command], { env, stdio: ["ignore", descriptor, "pipe"] });
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Each entry is { command, input?, prepare?, missing?, unchecked? } under its name. The commands take turns,
 * and each keeps its fastest run. Their outputs must be equal, unless `unchecked`.
 */
export function race(title, entries, { rounds = 5, runs = 1 } = {}) {
  console.log(`\n${title}`);
  const results = {};
  let expected;
  for (const [name, { command, input = "/dev/null", prepare, missing, unchecked }] of Object.entries(
    entries,
  )) {
    if (missing) {
      console.log(`  skipped ${name}: ${missing}`);
      continue;
    }
    if (prepare) run(prepare);
    run(`/usr/bin/time -f %M -o peak ${command} < ${input}`, "output");
    const digest = createHash("sha256").update(readFileSync("output")).digest("hex");
    if (!unchecked && digest !== (expected ??= digest)) throw new Error(`${name} printed something else`);
    results[name] = {
      seconds: Infinity,
      cpu: Infinity,
      megabytes: Number(readFileSync("peak", "utf8")) / 1024,
    };
  }
  for (let round = 0; round < rounds; round++) {
    for (const [name, result] of Object.entries(results)) {
      const { min, user, system } = time(entries[name], runs);
      result.seconds = Math.min(result.seconds, min);
      result.cpu = Math.min(result.cpu, user + system);
    }
  }
  for (const [name, { seconds, cpu, megabytes }] of Object.entries(results)) {
    const ms = (time) => `${(time * 1000).toFixed(1).padStart(10)} ms`;
    console.log(`  ${name.padEnd(36)}${ms(seconds)}${ms(cpu)} of CPU${megabytes.toFixed(1).padStart(9)} MB`);
  }
  return results;
}

function time({ command, input, prepare }, runs) {
  // Debian 12's hyperfine cannot give a command standard input without a shell, whose time it then subtracts.
  const how = input ? [`${command} < ${input}`] : ["-N", command];
  const before = prepare ? ["--prepare", `sh -c '${prepare}'`] : [];
  execFileSync("hyperfine", ["--runs", `${runs}`, "--export-json", "times.json", ...before, ...how], {
    env,
    stdio: "ignore",
  });
  return JSON.parse(readFileSync("times.json", "utf8")).results[0];
}

/** Prints one result over another, and whether that is within the target. */
export function ratio(label, top, bottom, { atMost, atLeast, of = "seconds" } = {}) {
  if (!top || !bottom) return;
  const value = top[of] / bottom[of];
  const holds = value <= (atMost ?? Infinity) && value >= (atLeast ?? 0);
  const target = atMost ? `at most ${atMost}` : atLeast && `at least ${atLeast}`;
  console.log(`  ${label}: ${value.toFixed(2)}${target ? ` (${target}: ${holds ? "met" : "MISSED"})` : ""}`);
}
