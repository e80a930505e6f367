// A program in an AppContainer with no capabilities has no network, and none of the user's files but those granted to
// its SID. The grader makes the containers and the grants, since Windows ends the supervisors without warning.

import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, parse } from "node:path";
import { UserError } from "../../core/errors.js";
import { memoize, once } from "../../core/memoize.js";
import { both, printable } from "../../core/wording.js";
import { removeLeftovers, removeTree, scratchRoot } from "../workspace.js";
import type { Job } from "./job.js";
import * as win from "./kernel32.js";

const declare = win.loadDll("advapi32.dll");
const GetNamedSecurityInfoW = declare(
  "uint32",
  "GetNamedSecurityInfoW",
  "str16, int, uint32, void *, void *, _Out_ void **, void *, _Out_ void **",
);
const SetEntriesInAclW = declare("uint32", "SetEntriesInAclW", "uint32, EXPLICIT_ACCESS_W *, void *, _Out_ void **");
const SetNamedSecurityInfoW = declare(
  "uint32",
  "SetNamedSecurityInfoW",
  "str16, int, uint32, void *, void *, void *, void *",
);
const FreeSid = declare("void *", "FreeSid", "void *");

/** Throws where Windows has no containers. */
const profiles = once(() => {
  const declare = win.loadDll("userenv.dll");
  return {
    derive: declare("int", "DeriveAppContainerSidFromAppContainerName", "str16, _Out_ void **"),
    create: declare("int", "CreateAppContainerProfile", "str16, str16, str16, void *, uint32, _Out_ void **"),
    delete: declare("int", "DeleteAppContainerProfile", "str16"),
  };
});

// FILE_GENERIC_READ with FILE_GENERIC_EXECUTE, and FILE_GENERIC_WRITE, which does not allow removing.
const [NOTHING, READ_AND_RUN, WRITE] = [0, 0x1200a9, 0x120116];
const [FILE_OBJECT, DACL_INFORMATION, GRANT_ACCESS, REVOKE_ACCESS, FILES_AND_FOLDERS_INHERIT] = [1, 4, 1, 4, 3];
const [FILE_NOT_FOUND, PATH_NOT_FOUND, NOT_SUPPORTED, DRIVE_REMOTE, INFINITE] = [2, 3, 50, 4, 0xffffffff];

function refusal(subject: string, error: number): UserError {
  const [name, code] = [printable(subject), (error >>> 0).toString(16)];
  return new UserError(
    both(
      `Windows cannot prepare ${name} for the sandbox (error 0x${code}); grade from a folder of your own on this computer, or use --no-sandbox`,
      `Windows nie może przygotować ${name} dla piaskownicy (błąd 0x${code}); oceniaj z własnego folderu na tym komputerze albo użyj --no-sandbox`,
    ),
  );
}

/** It is never freed. */
export const sidOf = memoize((container): bigint => {
  const sid = [0n];
  const result = profiles().derive(container, sid);
  if (result < 0) throw refusal(container, result);
  return sid[0];
});

const createProfile = memoize((container) => {
  const sid = [0n];
  const result = profiles().create(container, "filary", "filary", null, 0, sid);
  if (result < 0) throw refusal(container, result);
  FreeSid(sid[0]);
});

// Rights are read, changed and written back, so two graders must take turns.
const mutex = once(() => win.CreateMutexW(null, 0, "filary-rights"));

/** Grants the rights on a path and all below it, or with NOTHING takes them back. Returns the error code. */
function setRights(path: string, containers: string[], rights: number): number {
  // A container cannot reach a share, and a change there can drop the rights that a folder has inherited.
  if (win.GetDriveTypeW(parse(path).root) === DRIVE_REMOTE) return NOT_SUPPORTED;
  const entries = containers.map((container) => ({
    grfAccessPermissions: rights,
    grfAccessMode: rights ? GRANT_ACCESS : REVOKE_ACCESS,
    grfInheritance: FILES_AND_FOLDERS_INHERIT,
    Trustee: { ptstrName: sidOf(container) },
  }));
  const [descriptor, before, after] = [[null], [null], [null]];
  win.WaitForSingleObject(mutex(), INFINITE);
  let error = GetNamedSecurityInfoW(path, FILE_OBJECT, DACL_INFORMATION, null, null, before, null, descriptor);
  // A file with no list, as on FAT, is open to all. A list of our entries alone would lock its owner out.
  if (!error && before[0])
    error =
      SetEntriesInAclW(entries.length, entries, before[0], after) ||
      SetNamedSecurityInfoW(path, FILE_OBJECT, DACL_INFORMATION, null, null, after[0], null);
  win.ReleaseMutex(mutex());
  for (const [memory] of [descriptor, after]) win.LocalFree(memory);
  return error === FILE_NOT_FOUND || error === PATH_NOT_FOUND ? 0 : error;
}

/** A journal holds the number of lanes, and then each path before it is granted. Its name has the grader's pid. */
function containersOf(journal: string, laneCount: number): string[] {
  return Array.from({ length: laneCount }, (_, lane) => `${basename(journal)}-${lane}`);
}

/** The journal stays for the next run if a profile cannot be deleted. Microsoft advises a second try. */
function undo(journal: string): void {
  const [laneCount, ...paths] = readFileSync(journal, "utf8").split("\n");
  const containers = containersOf(journal, Number(laneCount));
  for (const path of paths) setRights(path, containers, NOTHING);
  const left = containers.filter((name) => profiles().delete(name) < 0 && profiles().delete(name) < 0);
  if (left.length === 0) removeTree(journal);
}

const openJournal = memoize((laneCount: number) => {
  const journal = `${scratchRoot()}.box`;
  const containers = containersOf(journal, laneCount);
  // Where there are no containers this throws, before there is anything to undo.
  sidOf(containers[0]);
  removeLeftovers(dirname(journal), /^filary-run-(\d+)-\w{6}\.box$/, undo);
  writeFileSync(journal, String(laneCount));
  process.on("exit", () => existsSync(journal) && undo(journal));
  const record = memoize((path) => appendFileSync(journal, `\n${path}`));
  // A large folder takes seconds. Program Files refuses, but is open to every container as it is.
  const grantTool = memoize((path) => {
    record(path);
    setRights(path, containers, READ_AND_RUN);
  });
  return { containers, record, grantTool };
});

/** Calls `run` with the name of the lane's container, which has the job's own files only until `run` ends. */
export async function inContainer<T>(
  { sandbox, stdin, cwd }: Job,
  lane: number,
  laneCount: number,
  run: (container: string) => Promise<T>,
): Promise<T> {
  const { containers, record, grantTool } = openJournal(laneCount);
  const container = containers[lane];
  createProfile(container);
  for (const path of sandbox?.tools ?? []) grantTool(path);
  // The input comes as an open handle.
  const paths = [cwd, ...(sandbox?.readable ?? []).filter((path) => path !== stdin)];
  try {
    for (const path of paths) {
      record(path);
      const error = setRights(path, [container], path === cwd ? READ_AND_RUN | WRITE : READ_AND_RUN);
      if (error) throw refusal(path, error);
    }
    return await run(container);
  } finally {
    for (const path of paths) setRights(path, [container], NOTHING);
  }
}
