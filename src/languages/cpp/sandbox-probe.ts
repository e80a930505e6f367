/** In C that is also C++. See `Toolchain.sandboxProbe`. */
export const C_SANDBOX_PROBE = `#include <stdio.h>
#ifdef _WIN32
#include <winsock2.h>
#define REACH(pid) OpenProcess(PROCESS_TERMINATE, 0, pid)
// The library is not among those that a program is linked with.
#define NETWORK(call) ((__typeof__(&call)) GetProcAddress(LoadLibraryA("ws2_32.dll"), #call))
#else
#include <netinet/in.h>
#include <signal.h>
#include <sys/socket.h>
#define REACH(pid) !kill(pid, 0)
#define NETWORK(call) call
#endif
int main(void) {
  static struct sockaddr_in to;
  int pid, port;
  char path[99];
  scanf("%d %d %98s", &pid, &port, path);
  printf("%s %s %s", fopen(path, "r") ? "reading" : "", fopen(path, "a") ? "writing" : "", REACH(pid) ? "signals" : "");
#ifdef _WIN32
  WSADATA version;
  NETWORK(WSAStartup)(0x202, &version);
#endif
  to.sin_family = AF_INET;
  to.sin_port = (port & 255) << 8 | port >> 8;
  to.sin_addr.s_addr = 0x0100007f;
  NETWORK(sendto)(NETWORK(socket)(AF_INET, SOCK_DGRAM, 0), ".", 1, 0, (struct sockaddr *) &to, sizeof to);
}
`;
