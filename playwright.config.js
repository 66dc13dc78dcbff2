import { defineConfig } from "@playwright/test";
import { findChromium, QUIET_CHROMIUM } from "./scripts/setup.js";

export default defineConfig({
  testDir: "tests/browser",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: 2,
  reporter: "list",
  use: {
    viewport: { width: 1366, height: 800 },
    reducedMotion: "reduce",
    launchOptions: { executablePath: findChromium(), args: QUIET_CHROMIUM },
  },
});
