// A process of low integrity cannot change ordinary files or processes. It can still read, and use the network.
import koffi from "koffi";
import { GetCurrentProcess, type Handle, loadDll } from "./kernel32.js";

const declare = loadDll("advapi32.dll");
koffi.struct("TOKEN_MANDATORY_LABEL", { Sid: "void *", Attributes: "uint32" });

const OpenProcessToken = declare("int", "OpenProcessToken", "void *, uint32, _Out_ void **");
const DuplicateTokenEx = declare("int", "DuplicateTokenEx", "void *, uint32, void *, int, int, _Out_ void **");
const ConvertStringSidToSidW = declare("int", "ConvertStringSidToSidW", "str16, _Out_ void **");
const SetTokenInformation = declare("int", "SetTokenInformation", "void *, int, TOKEN_MANDATORY_LABEL *, uint32");
const ParseDescriptor = declare(
  "int",
  "ConvertStringSecurityDescriptorToSecurityDescriptorW",
  "str16, uint32, _Out_ void **, void *",
);
const SetFileSecurityW = declare("int", "SetFileSecurityW", "str16, uint32, void *");
export const CreateProcessAsUserW = declare(
  "int",
  "CreateProcessAsUserW",
  "void *, str16, void *, void *, void *, int, uint32, void *, str16, STARTUPINFOW *, _Out_ PROCESS_INFORMATION *",
);

const ASSIGN_DUPLICATE_QUERY_ADJUST = 0x1 | 0x2 | 0x8 | 0x80;
const [IMPERSONATION, PRIMARY, INTEGRITY_LEVEL, GROUP_INTEGRITY, LABEL_INFORMATION] = [2, 1, 25, 0x20, 0x10];
const [LOW_SID, SID_BYTES, LOW_LABEL] = ["S-1-16-4096", 12, "S:(ML;OICI;NW;;;LW)"];

// Each is an output parameter.
const [ownToken, lowToken, sid, label]: (Handle | null)[][] = [[null], [null], [null], [null]];
const isLowered =
  OpenProcessToken(GetCurrentProcess(), ASSIGN_DUPLICATE_QUERY_ADJUST, ownToken) &&
  DuplicateTokenEx(ownToken[0], 0, null, IMPERSONATION, PRIMARY, lowToken) &&
  ConvertStringSidToSidW(LOW_SID, sid) &&
  SetTokenInformation(
    lowToken[0],
    INTEGRITY_LEVEL,
    { Sid: sid[0], Attributes: GROUP_INTEGRITY },
    koffi.sizeof("TOKEN_MANDATORY_LABEL") + SID_BYTES,
  ) &&
  ParseDescriptor(LOW_LABEL, 1, label, null);

/** The token for a program that may write in this folder; null where Windows refuses one. */
export function lowTokenFor(folder: string): Handle | null {
  if (!isLowered) return null;
  SetFileSecurityW(folder, LABEL_INFORMATION, label[0]);
  return lowToken[0];
}
