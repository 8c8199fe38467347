// Replaces a file's content so that it is whole at every moment, or restored if that cannot be.
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  lstatSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  type Stats,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { AatError } from "../compiler/common/error.js";
import { copyExtendedAttributes } from "./attributes.js";
import { errorCode, fileError, writeAll } from "./files.js";
import { overwrite } from "./overwrite.js";

const RENAME_IMPOSSIBLE = ["EBUSY", "EXDEV", "EPERM", "EACCES"];
let temporariesMade = 0;

/** New content collects in a temporary file, and takes the file's place on `commit`. */
export class Replacement {
  private readonly target: string;
  private readonly old?: Stats;
  private temporary = "";
  private descriptor?: number;
  private inPlace: boolean;
  private size = 0;

  /** `mode` is for a file that is new. `known` spares the look at a regular file that the caller has just read. */
  constructor(
    private readonly path: string,
    mode = 0o666,
    known?: Stats,
  ) {
    try {
      this.old = known ?? statSync(path, { throwIfNoEntry: false });
      if (this.old?.isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
      const isSpecial =
        this.old !== undefined && (!this.old.isFile() || /^\/(?:dev\/(?:std|fd\/)|proc\/)/.test(path));
      this.target = known || isSpecial ? path : followLinks(path);
      this.inPlace = isSpecial || (this.old?.nlink ?? 1) > 1;
      this.open(isSpecial ? tmpdir() : dirname(this.target), this.old ? modeWhileWritten(known) : mode);
    } catch (error) {
      throw fileError(path, error);
    }
  }

  write(bytes: Uint8Array): void {
    this.guarded((descriptor) => writeAll(descriptor, bytes));
    this.size += bytes.length;
  }

  /** A file whose content would not change is left untouched. */
  commit(): void {
    this.guarded((descriptor) => {
      const { old, target, temporary } = this;
      const isUnchanged =
        old?.isFile() && old.size === this.size && readFileSync(target).equals(readFileSync(temporary));
      if (isUnchanged) return;
      if (old && !this.inPlace) {
        this.inPlace = !copyExtendedAttributes(target, temporary) || !copyOwnerAndMode(old, descriptor);
      }
      if (!this.inPlace && this.rename()) return;
      const bytes = readFileSync(temporary);
      // On a disk that is nearly full, the file needs the room.
      this.discard();
      overwrite(target, bytes, old);
    });
    this.discard();
  }

  discard(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    if (this.temporary) rmSync(this.temporary, { force: true });
    [this.descriptor, this.temporary] = [undefined, ""];
  }

  private open(folder: string, mode: number): void {
    const temporary = join(folder, `.aat-${process.pid}-${++temporariesMade}.tmp`);
    try {
      this.descriptor = openSync(temporary, "wx", mode);
      this.temporary = temporary;
    } catch (error) {
      if (errorCode(error) === "EEXIST") return this.open(folder, mode);
      if (this.inPlace && folder === tmpdir()) {
        throw fileError(`${this.path}: it needs the temporary folder ${folder} ($TMPDIR)`, error);
      }
      if (errorCode(error) === "ENOENT") {
        throw new AatError(`${this.path}: the folder ${folder} is not there`);
      }
      // The file may be writable where its folder is not.
      if (!this.old || folder === tmpdir() || !["EACCES", "EROFS", "EPERM"].includes(errorCode(error))) {
        throw error;
      }
      this.inPlace = true;
      this.open(tmpdir(), 0o600);
    }
  }

  private rename(): boolean {
    try {
      renameSync(this.temporary, this.target);
      this.temporary = "";
      return true;
    } catch (error) {
      if (this.old && RENAME_IMPOSSIBLE.includes(errorCode(error))) return false;
      throw error;
    }
  }

  private guarded(work: (descriptor: number) => void): void {
    try {
      if (this.descriptor !== undefined) work(this.descriptor);
    } catch (error) {
      this.discard();
      throw fileError(this.path, error);
    }
  }
}

export function replaceFile(path: string, bytes: Uint8Array, mode?: number): void {
  const replacement = new Replacement(path, mode);
  replacement.write(bytes);
  replacement.commit();
}

/** Until it has its owner, the new content is private, unless anyone is known to be able to read the old. */
function modeWhileWritten(known?: Stats): number {
  return known && (known.mode & 0o644) === 0o644 ? 0o644 : 0o600;
}

/** Unlike realpath, it also follows a link to a file that is yet to be made. */
function followLinks(path: string): string {
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path))) : path;
}

/** Tells whether the owner could be kept. */
function copyOwnerAndMode({ uid, gid, mode }: Stats, descriptor: number): boolean {
  const made = fstatSync(descriptor);
  try {
    if (made.uid !== uid || made.gid !== gid) fchownSync(descriptor, uid, gid);
  } catch {
    return false;
  }
  if (made.mode !== mode || mode & 0o6000) fchmodSync(descriptor, mode & 0o7777);
  return true;
}
