// The calls and structures of Windows that Node does not offer, under the names in Microsoft's documentation.
import koffi from "koffi";

export type Handle = bigint;

type Declare = (result: string, name: string, parameters: string) => ReturnType<ReturnType<typeof koffi.load>["func"]>;

/** Returns the function that declares a call of this DLL. */
export function loadDll(dll: string): Declare {
  const library = koffi.load(dll);
  return (result, name, parameters) => library.func(`${result} __stdcall ${name}(${parameters})`);
}

const declare = loadDll("kernel32.dll");
const fields = (type: string, names: string): Record<string, string> =>
  Object.fromEntries(names.split(" ").map((name) => [name, type]));

koffi.struct("SECURITY_ATTRIBUTES", { nLength: "uint32", lpSecurityDescriptor: "void *", bInheritHandle: "int" });
koffi.struct("STARTUPINFOEXW", {
  cb: "uint32",
  ...fields("void *", "lpReserved lpDesktop lpTitle"),
  ...fields("uint32", "dwX dwY dwXSize dwYSize dwXCountChars dwYCountChars dwFillAttribute dwFlags"),
  ...fields("uint16", "wShowWindow cbReserved2"),
  ...fields("void *", "lpReserved2 hStdInput hStdOutput hStdError lpAttributeList"),
});
koffi.struct("SECURITY_CAPABILITIES", {
  ...fields("void *", "AppContainerSid Capabilities"),
  ...fields("uint32", "CapabilityCount Reserved"),
});
koffi.struct("EXPLICIT_ACCESS_W", {
  ...fields("uint32", "grfAccessPermissions grfAccessMode grfInheritance"),
  // With the rest left at zero, ptstrName is a SID.
  Trustee: koffi.struct("TRUSTEE_W", {
    pMultipleTrustee: "void *",
    ...fields("int", "MultipleTrusteeOperation TrusteeForm TrusteeType"),
    ptstrName: "void *",
  }),
});
koffi.struct("PROCESS_INFORMATION", {
  ...fields("void *", "hProcess hThread"),
  ...fields("uint32", "dwProcessId dwThreadId"),
});
koffi.struct("PROCESS_MEMORY_COUNTERS", {
  ...fields("uint32", "cb PageFaultCount"),
  ...fields("size_t", "PeakWorkingSetSize WorkingSetSize QuotaPeakPagedPoolUsage QuotaPagedPoolUsage"),
  ...fields("size_t", "QuotaPeakNonPagedPoolUsage QuotaNonPagedPoolUsage PagefileUsage PeakPagefileUsage"),
});

export const { sizeof: sizeOf, encode } = koffi;
export const GetLastError = declare("uint32", "GetLastError", "");
export const SetErrorMode = declare("uint32", "SetErrorMode", "uint32");
export const LocalFree = declare("void *", "LocalFree", "void *");
export const CreateMutexW = declare("void *", "CreateMutexW", "void *, int, str16");
export const ReleaseMutex = declare("int", "ReleaseMutex", "void *");
export const GetDriveTypeW = declare("uint32", "GetDriveTypeW", "str16");
export const CloseHandle = declare("int", "CloseHandle", "void *");
export const CreateFileW = declare(
  "void *",
  "CreateFileW",
  "str16, uint32, uint32, SECURITY_ATTRIBUTES *, uint32, uint32, void *",
);
export const CreateProcessW = declare(
  "int",
  "CreateProcessW",
  "str16, void *, void *, void *, int, uint32, void *, str16, STARTUPINFOEXW *, _Out_ PROCESS_INFORMATION *",
);
export const InitializeAttributes = declare(
  "int",
  "InitializeProcThreadAttributeList",
  "void *, uint32, uint32, size_t *",
);
export const UpdateAttribute = declare(
  "int",
  "UpdateProcThreadAttribute",
  "void *, uint32, size_t, void *, size_t, void *, void *",
);
export const DeleteAttributes = declare("void", "DeleteProcThreadAttributeList", "void *");
export const GetShortPathNameW = declare("uint32", "GetShortPathNameW", "str16, void *, uint32");
export const OpenProcess = declare("void *", "OpenProcess", "uint32, int, uint32");
export const ResumeThread = declare("uint32", "ResumeThread", "void *");
export const TerminateProcess = declare("int", "TerminateProcess", "void *, uint32");
export const WaitForSingleObject = declare("uint32", "WaitForSingleObject", "void *, uint32");
export const GetExitCodeProcess = declare("int", "GetExitCodeProcess", "void *, _Out_ uint32 *");
export const GetThreadTimes = declare("int", "GetThreadTimes", "void *, void *, void *, void *, void *");
export const GetProcessMemoryInfo = declare(
  "int",
  "K32GetProcessMemoryInfo",
  "void *, _Out_ PROCESS_MEMORY_COUNTERS *, uint32",
);
export const CreateJobObjectW = declare("void *", "CreateJobObjectW", "void *, void *");
export const AssignProcessToJobObject = declare("int", "AssignProcessToJobObject", "void *, void *");
export const TerminateJobObject = declare("int", "TerminateJobObject", "void *, uint32");
export const SetInformationJobObject = declare("int", "SetInformationJobObject", "void *, int, void *, uint32");
export const QueryInformationJobObject = declare(
  "int",
  "QueryInformationJobObject",
  "void *, int, void *, uint32, void *",
);
