import { expect } from "vitest";
import { testEach } from "./each-tool.ts";
import { env, setUp } from "./project.ts";
import { tools } from "./tools.ts";

const password = `planted "pass" \\ <é>`;

testEach(tools)(
  "$name: a sensitive value in client output fails the build, and is not left on disk",
  async (tool) => {
    const app = setUp(tool, { entry: "small", base: "/shop/" });
    app.write({
      "signalconf.config.js": `export default { sensitive: ["db.password"] };`,
      "src/small.js": `${app.read("src/small.js")}\nwindow.copied = ${JSON.stringify(password)};`,
    });
    const { code, output } = await app.attempt(tool.build, { ...env, CONFIG_DB_PASSWORD: password });
    expect(output).toMatch(/db\.password +is sensitive.* from dist\/\S+\.(js|html)/);
    expect(output).not.toContain("planted");
    expect(code).not.toBe(0);
    expect(JSON.stringify(app.exists("dist") && app.readAll("dist"))).not.toContain("planted");
  },
);
