import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

/** Only Linux shows the memory of another process without a native helper. */
export const CAN_WATCH = process.platform === "linux";

// The kernel reports CPU time in hundredths of a second.
const TICK_MILLISECONDS = 10;

function readProc(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "latin1");
  } catch {
    // The process has just ended.
    return "";
  }
}

/** A started process and all that it starts. Create it just before the start. */
export class Family {
  /** The largest figures seen so far. */
  cpuMilliseconds = 0;
  peakKibibytes = 0;
  leader: number | undefined;
  readonly #seen = new Set(CAN_WATCH ? readdirSync("/proc") : []);
  readonly #members = new Set<string>();

  /** Measures the living members. The leader is only a wrapper, so its memory does not count. */
  watch(): void {
    if (!CAN_WATCH) return;
    const leader = String(this.leader);
    for (const pid of readdirSync("/proc")) {
      if (this.#seen.has(pid)) continue;
      this.#seen.add(pid);
      const [, parent, , session] = this.#stat(pid);
      if (session === leader || this.#members.has(parent)) this.#members.add(pid);
    }
    let [ticks, resident] = [0, 0];
    for (const pid of this.#members) {
      const stat = this.#stat(pid);
      if (stat.length === 1) this.#members.delete(pid);
      // User and system time, of the process and of the children that it has waited for.
      for (const field of stat.slice(11, 15)) ticks += Number(field);
      const memory = pid === leader ? null : /VmHWM:\s*(\d+).*?VmRSS:\s*(\d+)/s.exec(readProc(pid, "status"));
      resident += Number(memory?.[2] ?? 0);
      this.peakKibibytes = Math.max(this.peakKibibytes, resident, Number(memory?.[1] ?? 0));
    }
    this.cpuMilliseconds = Math.max(this.cpuMilliseconds, ticks * TICK_MILLISECONDS);
  }

  /** Ends the process group, and the members that have left it. */
  end(isLeaderAlive: boolean): void {
    if (this.leader === undefined) return;
    if (process.platform === "win32") {
      if (isLeaderAlive) spawnSync("taskkill", ["/pid", String(this.leader), "/t", "/f"]);
      return;
    }
    this.watch();
    for (const pid of [-this.leader, ...[...this.#members].map(Number)]) {
      try {
        process.kill(pid, "SIGKILL");
      } catch {
        // It has ended by itself.
      }
    }
  }

  /** The fields after the name, which may itself hold spaces and brackets. */
  #stat(pid: string): string[] {
    const text = readProc(pid, "stat");
    return text.slice(text.lastIndexOf(")") + 2).split(" ");
  }
}
