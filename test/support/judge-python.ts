// The real judge has Debian's Python. Another build counts differently, and may be half as fast.
if (process.platform === "linux") process.env.PATH = `/usr/bin:${process.env.PATH}`;
