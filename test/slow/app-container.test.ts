// Wine has no AppContainer and keeps no rights on files, so a DLL built with MinGW's headers stands in for those calls.
// This shows what we ask of Windows, and not that Windows then holds a program in.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { buildSync } from "esbuild";
import { npmWithoutScripts } from "../../scripts/pack.js";
import { scratchFolder } from "../support/command.js";
import { endWine, NEEDS_WINE, windowsPath, wine } from "../support/wine.js";

const HEADERS = `#define _WIN32_WINNT 0x602
#include <windows.h>
#include <aclapi.h>
#include <sddl.h>
#include <userenv.h>
#include <stddef.h>
#include <stdio.h>
`;

// The rights of a path are the text of the file beside it, in Microsoft's SDDL. The SID of "...-7" is S-1-15-2-7.
const MOCK = String.raw`${HEADERS}
#define MOCK(type, name, ...) __typeof__(name) Mock##name; type WINAPI Mock##name(__VA_ARGS__)
#define NOTE(...) { FILE *log = fopen(getenv("MOCK_LOG"), "ab"); fprintf(log, __VA_ARGS__); fputc(10, log); fclose(log); }
#define FAILS(name) (getenv("MOCK_FAILS") && !strcmp(getenv("MOCK_FAILS"), name))
static SECURITY_CAPABILITIES *capabilities;
static FILE *rightsOf(LPCWSTR path, LPCWSTR mode) { WCHAR name[999]; return _wfopen(wcscat(wcscpy(name, path), L".acl"), mode); }

MOCK(HRESULT, DeriveAppContainerSidFromAppContainerName, PCWSTR name, PSID *sid) {
  SID_IDENTIFIER_AUTHORITY authority = {SECURITY_APP_PACKAGE_AUTHORITY};
  return !AllocateAndInitializeSid(&authority, 2, 2, _wtoi(wcsrchr(name, '-') + 1), 0, 0, 0, 0, 0, 0, sid);
}
MOCK(HRESULT, CreateAppContainerProfile, PCWSTR name, PCWSTR shown, PCWSTR about, PSID_AND_ATTRIBUTES list, DWORD count, PSID *sid) {
  if (FAILS("profile") || !shown || !about || list || count) return E_INVALIDARG;
  NOTE("create %ls", name);
  return MockDeriveAppContainerSidFromAppContainerName(name, sid);
}
MOCK(HRESULT, DeleteAppContainerProfile, PCWSTR name) {
  if (FAILS("delete")) return E_FAIL;
  NOTE("delete %ls", name);
  return S_OK;
}
MOCK(DWORD, GetNamedSecurityInfoW, LPCWSTR path, SE_OBJECT_TYPE type, SECURITY_INFORMATION part, PSID *owner, PSID *group, PACL *list, PACL *audit, PSECURITY_DESCRIPTOR *all) {
  FILE *file = rightsOf(path, L"r");
  if (!file) return GetNamedSecurityInfoW(path, type, part, owner, group, list, audit, all);
  char text[999] = "";
  BOOL flag;
  fgets(text, sizeof text, file);
  fclose(file);
  if (*text && ConvertStringSecurityDescriptorToSecurityDescriptorA(text, 1, all, NULL)) GetSecurityDescriptorDacl(*all, &flag, list, &flag);
  return 0;
}
MOCK(DWORD, SetNamedSecurityInfoW, LPWSTR path, SE_OBJECT_TYPE type, SECURITY_INFORMATION part, PSID owner, PSID group, PACL list, PACL audit) {
  if (wcsstr(path, L"locked") || type != SE_FILE_OBJECT || part != DACL_SECURITY_INFORMATION) return ERROR_ACCESS_DENIED;
  FILE *file = rightsOf(path, L"w");
  char *sid, sids[999] = "";
  ACCESS_ALLOWED_ACE *entry;
  fputs("D:", file);
  for (int index = 0; GetAce(list, index, (void **)&entry); index++) {
    DWORD read = FILE_GENERIC_READ | FILE_GENERIC_EXECUTE, mask = entry->Mask;
    ConvertSidToStringSidA(&entry->SidStart, &sid);
    fprintf(file, "(A;%s;0x%lx;;;%s)", entry->Header.AceFlags == (OBJECT_INHERIT_ACE | CONTAINER_INHERIT_ACE) ? "OICI" : "", mask, sid);
    if (!strncmp(sid, "S-1-15-2-", 9)) sprintf(sids + strlen(sids), " %s:%s", sid + 9, mask == read ? "read" : mask == (read | FILE_GENERIC_WRITE) ? "write" : "?");
  }
  fclose(file);
  NOTE("rights %ls%s", wcsrchr(path, '\\') + 1, sids);
  return 0;
}
MOCK(BOOL, UpdateProcThreadAttribute, LPPROC_THREAD_ATTRIBUTE_LIST list, DWORD flags, DWORD_PTR key, PVOID value, SIZE_T size, PVOID old, PSIZE_T oldSize) {
  if (FAILS("attribute") || key != PROC_THREAD_ATTRIBUTE_SECURITY_CAPABILITIES) return UpdateProcThreadAttribute(list, flags, key, value, size, old, oldSize);
  capabilities = value;
  return size == sizeof *capabilities;
}
MOCK(BOOL, CreateProcessW, LPCWSTR file, LPWSTR line, LPSECURITY_ATTRIBUTES a, LPSECURITY_ATTRIBUTES b, BOOL inherits, DWORD flags, LPVOID variables, LPCWSTR cwd, LPSTARTUPINFOW startup, LPPROCESS_INFORMATION started) {
  if (!(flags & EXTENDED_STARTUPINFO_PRESENT) || startup->cb != sizeof(STARTUPINFOEXW)) return FALSE;
  char *sid;
  if (capabilities && ConvertSidToStringSidA(capabilities->AppContainerSid, &sid))
    NOTE("start in %s with %lu capabilities", sid + 9, capabilities->CapabilityCount)
  else NOTE("start outside");
  capabilities = NULL;
  SECURITY_ATTRIBUTES inheritable = {sizeof inheritable, NULL, TRUE};
  WCHAR longer[999];
  wsprintfW(longer, L"%s %d", line, CreateFileA(getenv("MOCK_LOG"), GENERIC_READ, 7, &inheritable, OPEN_EXISTING, 0, NULL));
  return CreateProcessW(file, longer, a, b, inherits, flags, variables, cwd, startup, started);
}`;

const USE_MOCK = `if (process.env.MOCK_LOG) {
  const koffi = require("koffi"), { load } = koffi, mock = load(__dirname + "/mock.dll");
  koffi.load = (name) => ({ func(text) {
    try { return mock.func(text.replace("__stdcall ", "$&Mock")); } catch { return load(name).func(text); }
  } });
}`;

const LAYOUTS = Object.entries({
  STARTUPINFOEXW: "StartupInfo.dwFlags StartupInfo.hStdInput StartupInfo.hStdError lpAttributeList",
  SECURITY_CAPABILITIES: "AppContainerSid Capabilities CapabilityCount Reserved",
  EXPLICIT_ACCESS_W: "grfAccessPermissions grfAccessMode grfInheritance Trustee",
  TRUSTEE_W: "TrusteeForm TrusteeType ptstrName",
}).flatMap(([type, fields]) => fields.split(" ").map((field) => [type, field]));

const PROGRAM = `${HEADERS}
int main(int count, char **words) {
  if (count > 1 && !strcmp(words[1], "layouts")) {
    ${LAYOUTS.map(([type, field]) => `printf("%d %d,", (int)sizeof(${type}), (int)offsetof(${type}, ${field}));`).join("")}
    return 0;
  }
  char input[9];
  HANDLE stray = (HANDLE)(INT_PTR)(count > 1 ? atoi(words[1]) : 0);
  printf("%s%s%s", gets(input), GetConsoleCP() ? " console" : "", GetFileSize(stray, NULL) + 1 ? " stray handle" : "");
}`;

// A grader of two lanes. Each step of the plan is a lane and a sandbox, and may end it once the grants are made.
const GRADER = `import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import koffi from "koffi";
import { Lane } from "./src/run/lane.js";
import { limitsFor } from "./src/run/runner.js";
import "./src/run/supervisor/kernel32.js";
import { scratchFolder } from "./src/run/workspace.js";
const { plan, layouts } = JSON.parse(readFileSync(0, "utf8"));
for (const [type, field] of layouts ?? []) console.log(koffi.sizeof(type), koffi.offsetof(type, field.split(".").pop()) + ",");
process.env.TEMP = resolve("temp");
const lanes = [new Lane(), new Lane()];
(async () => {
  for (const { lane = 0, tools = [], readable = [], endsBy, ...rest } of plan) {
    const sandbox = { isEnforced: true, tools: tools.map((name) => resolve(name)), readable: readable.map((name) => resolve(name)), ...rest };
    const files = { folder: scratchFolder(), cwd: resolve("work"), stdin: resolve("input") };
    const job = { command: [__dirname + "/program.exe"], ...files, environment: {}, limits: limitsFor(20, 256), sandbox };
    if (endsBy) lanes[lane].start = () => endsBy === "kill" ? process.kill(process.pid, "SIGKILL") : process.exit();
    console.log(await lanes[lane].run(job, []).then(() => readFileSync(job.folder + "/stdout", "utf8"), ({ message }) => message));
  }
})();`;

describe("the AppContainer", NEEDS_WINE, () => {
  const home = scratchFolder();
  const succeed = ({ status, stdout, stderr }) => {
    assert.equal(status, 0, stderr);
    return stdout;
  };

  before(() => {
    for (const name of ["package.json", "package-lock.json"]) cpSync(name, join(home, name));
    npmWithoutScripts("ci --omit=dev --os=win32 --cpu=x64 --prefer-offline --no-audit", home);
    const options = { bundle: true, platform: "node", packages: "external", banner: { js: USE_MOCK } };
    Object.assign(options, { ignoreAnnotations: true, define: { "import.meta.filename": "__filename" } });
    buildSync({ ...options, stdin: { contents: GRADER, resolveDir: "." }, outfile: join(home, "dist/grader.cjs") });
    buildSync({ ...options, entryPoints: ["src/run/supervisor/main.ts"], outfile: join(home, "dist/supervisor.cjs") });
    succeed(wine(["winecfg", "-v", "win10"]));
    for (const [output, input, ...flags] of [
      ["mock.dll", MOCK, "-shared"],
      ["program.exe", PROGRAM],
    ]) {
      writeFileSync(join(home, "source.c"), input);
      succeed(wine(["gcc", "source.c", ...flags, "-o", `dist/${output}`], { cwd: home }));
    }
  });
  after(endWine);

  const OWNER_ONLY = "D:(A;OICI;0x1f01ff;;;S-1-5-18)";
  const FILES = ["work", "python", "ala", "ola", "input", "locked"];

  function newComputer() {
    const cwd = scratchFolder();
    for (const name of ["work", "temp"]) mkdirSync(join(cwd, name));
    for (const name of FILES) writeFileSync(join(cwd, `${name}.acl`), OWNER_ONLY);
    writeFileSync(join(cwd, "fat.acl"), "");
    writeFileSync(join(cwd, "input"), "5\n");
    const lines = (text) => text.split(/\r?\n/).filter(Boolean);
    return {
      grade(plan, { isMocked = true, fails = "", layouts } = {}) {
        writeFileSync(join(cwd, "log"), "");
        const variables = isMocked ? { MOCK_LOG: windowsPath(join(cwd, "log")), MOCK_FAILS: fails } : {};
        const words = [join(process.env.WINDOWS_TOOLS, "node/node.exe"), windowsPath(join(home, "dist/grader.cjs"))];
        const { stdout, stderr } = wine(words, { cwd, variables, input: JSON.stringify({ plan, layouts }) });
        assert.equal(stderr, "");
        const log = readFileSync(join(cwd, "log"), "utf8");
        const names = [...new Set(log.match(/filary-run-\d+-\w{6}\.box/g))];
        return { printed: lines(stdout), names, calls: lines(log.replace(/filary-run-\S+-/g, "")) };
      },
      changed: () => FILES.filter((name) => readFileSync(join(cwd, `${name}.acl`), "utf8") !== OWNER_ONLY),
      leftovers: () => readdirSync(join(cwd, "temp")),
    };
  }

  test("our structures are laid out as MinGW's", () => {
    const { printed } = newComputer().grade([], { isMocked: false, layouts: LAYOUTS });
    assert.equal(printed.length, LAYOUTS.length);
    assert.equal(printed.join(""), succeed(wine([join(home, "dist/program.exe"), "layouts"])));
  });

  test("where there is no container, an enforced job fails, and the others run", () => {
    const computer = newComputer();
    const { printed } = computer.grade([{}, {}, { isEnforced: false }, { isTool: true }], { isMocked: false });
    for (const message of printed.slice(0, 2)) assert.match(message, /AppContainer|for the sandbox/);
    assert.deepEqual([printed.slice(2), computer.leftovers()], [["5 console", "5 console"], []]);
  });

  test("a refused profile, attribute or grant of its own files keeps a program from starting", () => {
    for (const [fails, readable, message] of [
      ["profile", [], /for the sandbox \(error 0x80070057\)/],
      ["attribute", [], /cannot start/],
      ["", ["ala", "locked"], /locked for the sandbox \(error 0x5\)/],
    ]) {
      const computer = newComputer();
      const { printed, calls } = computer.grade([{ readable }], { fails });
      assert.match(printed.join(), message);
      assert.deepEqual([calls.filter((call) => call.startsWith("start")), computer.changed()], [[], []]);
    }
  });

  test("tools are granted once, a pupil's files for one run in one lane, and all is taken back", () => {
    const computer = newComputer();
    const tools = ["python", "locked"];
    const { printed, calls } = computer.grade([
      { tools, readable: ["ala", "input", "absent", "fat"] },
      { tools, readable: ["ola"], lane: 1 },
      { tools },
      { tools, isEnforced: false },
    ]);
    assert.deepEqual(printed, ["5", "5", "5", "5 console"]);
    assert.deepEqual(
      calls,
      `create 0, rights python 0:read 1:read
rights work 0:write, rights ala 0:read, start in 0 with 0 capabilities, rights work, rights ala
create 1, rights work 1:write, rights ola 1:read, start in 1 with 0 capabilities, rights work, rights ola
rights work 0:write, start in 0 with 0 capabilities, rights work
start outside
rights python, rights work, rights ala, rights ola, delete 0, delete 1`.split(/, |\n/),
    );
    assert.deepEqual([computer.changed(), computer.leftovers()], [[], []]);
  });

  test("an exit in the middle of a run takes all back, and the next grader does so for a killed one", () => {
    const computer = newComputer();
    const step = { tools: ["python"], readable: ["ala"] };
    assert.ok(computer.grade([{ ...step, endsBy: "exit" }]).calls.includes("rights ala 0:read"));
    assert.deepEqual([computer.changed(), computer.leftovers()], [[], []]);

    const killed = computer.grade([{ ...step, endsBy: "kill" }]);
    assert.deepEqual(computer.changed(), ["work", "python", "ala"]);
    computer.grade([{}], { fails: "delete" });
    assert.deepEqual([computer.changed(), computer.leftovers().length], [[], 2]);
    const next = computer.grade([{}]);
    assert.deepEqual([next.names.length, next.names.includes(killed.names[0]), computer.leftovers()], [3, true, []]);
  });
});
