import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { configOf, inTurns, timed } from "./samples.js";
import { page, project, scratch } from "./scratch.js";

/** The ms that `code` takes in a new process, its imports included. */
const cold = (cwd, code) => () => {
  const script = `const began = performance.now(); ${code}; console.log(performance.now() - began);`;
  return +execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd });
};

export async function run(table) {
  const files = {
    "config.json": configOf(50).values,
    ".env": "VITE_key1=5\nCONFIG_KEY2=6\n",
    "public/config.json": {},
    "index.html": page("./main.js"),
  };
  const build = (name, from, plugins) =>
    cold(
      project(name, { ...files, "main.js": `import config from "${from}"; console.log(config);` }),
      `const { build } = await import("vite"); await build({ configFile: false, logLevel: "error", plugins: [${plugins}] })`,
    );
  const builds = await inTurns(31, {
    "with the plugin": build("plugin", "~config", `(await import("signalconf/vite")).default()`),
    without: build("plain", "./config.json", ""),
  });
  table("ms for a Vite build in a new process", [
    { ...builds, added: builds["with the plugin"] - builds.without },
  ]);

  const cwd = project("load", files);
  const loads = {
    signalconf: cold(cwd, `await (await import("signalconf/node")).loadConfig()`),
    c12: cold(cwd, `await (await import("c12")).loadConfig({ dotenv: true })`),
  };
  table("ms for a cold loadConfig of config.json and .env", [await inTurns(31, loads)]);

  const bin = join(import.meta.dirname, "../../dist/bin.js");
  const node = (...args) =>
    execFileSync(process.execPath, args, { cwd: join(scratch, "plugin"), env: { CONFIG_KEY1: "7" } });
  node(bin, "emit", "--standalone", "emit.mjs");
  table("ms for emit of that build, as a whole process", [
    await inTurns(15, {
      "bare Node": () => timed(() => node("-e", "")),
      emit: () => timed(() => node(bin, "emit", "dist")),
      standalone: () => timed(() => node("emit.mjs", "dist")),
    }),
  ]);
}
