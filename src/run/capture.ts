import { AatError } from "../compiler/common/error.js";
import { writeAll } from "../files/files.js";
import { runAwk, type Job } from "./run-awk.js";

/** Runs a job for its output. A run that fails becomes an error with awk's message, and its place if it has one. */
export async function capture(job: Job): Promise<Buffer> {
  const [output, errors]: [Buffer[], Buffer[]] = [[], []];
  const { status, signal } = await runAwk({
    input: Buffer.alloc(0),
    ...job,
    onOutput: (chunk) => output.push(chunk),
    onError: (chunk) => errors.push(chunk),
  });
  if (status === 0 && !signal) {
    writeAll(2, Buffer.concat(errors));
    return Buffer.concat(output);
  }
  const message =
    Buffer.concat(errors).toString().trimEnd() || `awk ended with ${signal ?? `status ${status}`}`;
  const [head = "", file, line, column = "1"] = /^([^\n:]+):(\d+):(?:(\d+):)? /.exec(message) ?? [];
  const place = file === undefined ? undefined : { file, line: Number(line), column: Number(column) };
  throw new AatError(message.slice(head.length), { place, status });
}
