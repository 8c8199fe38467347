// Notices changes to files by looking at them again. Events of the system would miss a change between a read and the
// start of the watch, one under a folder that is yet to be made, and those that come over a network or into a container.
import { statSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { messageOf } from "../compiler/common/error.js";

/** Gives a text that differs whenever the thing has changed. */
type Look = () => string;

const PAUSE_MS = 100;
/** With many files the pause grows, so that looking takes at most a twentieth of the time. */
const PAUSE_PER_LOOK = 20;
const SETTLE_MS = 30;
/** A log may never stop growing. */
const SETTLE_LOOKS = 15;

export class Snapshot {
  private readonly entries = new Map<string, { name: string; look: Look; seen: string }>();

  /** Call it before the file is read, so that no change can fall in between. The file need not exist. */
  addFile(path: string): void {
    this.add(`file ${path}`, path, () => stateOf(path));
  }

  /** One folder may be listed in more than one `manner`. */
  addListing(folder: string, manner: string, list: () => readonly string[]): void {
    this.add(`${manner} ${folder}`, folder, () => list().join("\0"));
  }

  /** The files and folders that are no longer as they were seen. */
  changes(): string[] {
    const changed = [...this.entries.values()].filter(({ look, seen }) => look() !== seen);
    return [...new Set(changed.map(({ name }) => name))];
  }

  /** Takes these as they are now. */
  accept(names: readonly string[]): void {
    for (const entry of this.entries.values()) if (names.includes(entry.name)) entry.seen = entry.look();
  }

  /** Waits for a change, and then for the rest of it, since an editor saves in several steps. It may give up on `stop`. */
  async nextChanges(stop: AbortSignal): Promise<string[]> {
    while (!stop.aborted) {
      const start = performance.now();
      const changes = this.changes();
      if (changes.length > 0) {
        await this.settle(changes);
        return changes;
      }
      const pause = Math.max(PAUSE_MS, (performance.now() - start) * PAUSE_PER_LOOK);
      await delay(pause, undefined, { signal: stop }).catch(() => undefined);
    }
    return [];
  }

  private async settle(first: readonly string[]): Promise<void> {
    for (let changes = first, looks = 0; changes.length > 0 && looks < SETTLE_LOOKS; looks++) {
      this.accept(changes);
      await delay(SETTLE_MS);
      changes = this.changes();
    }
  }

  private add(key: string, name: string, mayThrow: Look): void {
    const look = (): string => {
      try {
        return mayThrow();
      } catch (error) {
        return messageOf(error);
      }
    };
    if (!this.entries.has(key)) this.entries.set(key, { name, look, seen: look() });
  }
}

/** Links are followed, so one that is turned to another file counts. The times of a folder or a device do not. */
function stateOf(path: string): string {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  if (!stats?.isFile()) return `${stats?.mode}`;
  return [stats.dev, stats.ino, stats.mode, stats.size, stats.mtimeNs, stats.ctimeNs].join(" ");
}
