// A process of low integrity cannot change ordinary files or processes. It can still read, and use the network.
import koffi from "koffi";
import { GetCurrentProcess, type Handle } from "./kernel32.js";

const library = koffi.load("advapi32.dll");
const declare = (name: string, parameters: string): ReturnType<typeof library.func> =>
  library.func(`int __stdcall ${name}(${parameters})`);
koffi.struct("TOKEN_MANDATORY_LABEL", { Sid: "void *", Attributes: "uint32" });

const OpenProcessToken = declare("OpenProcessToken", "void *, uint32, _Out_ void **");
const DuplicateTokenEx = declare("DuplicateTokenEx", "void *, uint32, void *, int, int, _Out_ void **");
const ConvertStringSidToSidW = declare("ConvertStringSidToSidW", "str16, _Out_ void **");
const SetTokenInformation = declare("SetTokenInformation", "void *, int, TOKEN_MANDATORY_LABEL *, uint32");
const ParseDescriptor = declare(
  "ConvertStringSecurityDescriptorToSecurityDescriptorW",
  "str16, uint32, _Out_ void **, void *",
);
const SetFileSecurityW = declare("SetFileSecurityW", "str16, uint32, void *");
export const CreateProcessAsUserW = declare(
  "CreateProcessAsUserW",
  "void *, str16, void *, void *, void *, int, uint32, void *, str16, STARTUPINFOW *, _Out_ PROCESS_INFORMATION *",
);

const ASSIGN_DUPLICATE_QUERY_ADJUST = 0x1 | 0x2 | 0x8 | 0x80;
const [IMPERSONATION, PRIMARY, INTEGRITY_LEVEL, GROUP_INTEGRITY, LABEL_INFORMATION] = [2, 1, 25, 0x20, 0x10];
const [LOW_SID, SID_BYTES, LOW_LABEL] = ["S-1-16-4096", 12, "S:(ML;OICI;NW;;;LW)"];

const [own, copy, sid, label]: (Handle | null)[][] = [[null], [null], [null], [null]];
const isLowered =
  OpenProcessToken(GetCurrentProcess(), ASSIGN_DUPLICATE_QUERY_ADJUST, own) &&
  DuplicateTokenEx(own[0], 0, null, IMPERSONATION, PRIMARY, copy) &&
  ConvertStringSidToSidW(LOW_SID, sid) &&
  SetTokenInformation(
    copy[0],
    INTEGRITY_LEVEL,
    { Sid: sid[0], Attributes: GROUP_INTEGRITY },
    koffi.sizeof("TOKEN_MANDATORY_LABEL") + SID_BYTES,
  ) &&
  ParseDescriptor(LOW_LABEL, 1, label, null);

/** The token for a program that may write in this folder; null where Windows refuses one. */
export function lowTokenFor(folder: string): Handle | null {
  if (!isLowered) return null;
  SetFileSecurityW(folder, LABEL_INFORMATION, label[0]);
  return copy[0];
}
