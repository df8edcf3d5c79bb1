/** An app whose public/config.json sets every key, and whose tests set most of them in one way or another. */
export const files = {
  "config.json": {
    title: "Shop",
    beta: false,
    api: { url: "/api", retries: 2, timeout: 1 },
    sizes: [1],
    general: "default",
    shell: "default",
    late: "default",
    $test: { title: "Test shop", beta: false, "api.url": "/mock" },
    $env: { test: { sizes: [7, 8] } },
  },
  "config.server.json": { db: { password: "" } },
  "public/config.json": {
    title: "Shop EU",
    beta: true,
    api: { url: "/eu", retries: 3, timeout: 9 },
    "sizes.0": 5,
    general: "document",
    shell: "document",
    late: "document",
  },
  ".env": "VITE_general=dotenv\nCONFIG_API_TIMEOUT=4\n",
  ".env.test": "CONFIG_API_RETRIES=0\nCONFIG_DB_PASSWORD=for-tests\n",
};

export const env = { CONFIG_SHELL: "shell" };

/** With `CONFIG_LATE=late` set by the test itself. */
export const expected = {
  title: "Test shop",
  beta: false,
  api: { url: "/mock", retries: 0, timeout: 9 },
  sizes: [7, 8],
  general: "document",
  shell: "shell",
  late: "late",
};
