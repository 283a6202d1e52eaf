import { devNull } from "node:os";
import { defineConfig } from "vitest/config";

const shared = {
  testTimeout: 60_000,
  chaiConfig: { truncateThreshold: 0 },
  hookTimeout: 60_000,
  // Neither the machine's git settings nor its proxy may reach a test.
  env: { GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: "1", no_proxy: "127.0.0.1,localhost" },
};
const apart = (name, own) => ({ test: { ...shared, name, include: [`test/${name}/*.test.js`], ...own } });

export default defineConfig({
  test: {
    // The tests mostly wait for servers and child processes.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          ...shared,
          name: "main",
          include: ["test/**/*.test.js"],
          exclude: ["test/{browser,install}/**"],
        },
      },
      apart("browser"),
      apart("install", { testTimeout: 300_000, env: {} }),
    ],
  },
});
