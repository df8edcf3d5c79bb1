import { type Checks, MAX_DEPTH, pathsNamed, type Tree } from "@signalconf/core";
import type { Variables } from "../sources/environment.ts";
import { digestTest, variableTest } from "./private-digests.ts";
import { anyOf, type PrivateKeys, type PrivateTest, privateTest } from "./private-keys.ts";

/** What is private in a build, from digests of its keys and from the schema in use, which may be another than the build's. */
export const buildTest = (digests: PrivateKeys[], { schema }: Checks): PrivateTest | undefined =>
  anyOf(...digests.map(digestTest), privateTest({ sensitive: schema?.sensitive }));

/** Whether a public object may have server-only keys. In a build that does not say, any may. */
export const sharedTest =
  (keys: PrivateKeys | undefined): PrivateTest =>
  (path) =>
    keys?.shared?.includes(path.join(".")) ?? true;

/** `env` less the variables of server-only keys, which would else be advised to take the name of a public one. */
export function publicVariables(
  env: Variables,
  prefixes: string[],
  digests: PrivateKeys[],
  publicKeys: Tree,
  warn: (message: string) => void,
): Variables {
  const tests = digests.map(variableTest);
  const isServers = (name: string): boolean => tests.some((test) => test(name));

  /** The digests do not say which server-only objects take new keys, so the server is left to judge such a name. */
  function isBelowServers(name: string): boolean {
    const parents = [...name.matchAll(/__|\./g)].slice(0, MAX_DEPTH).map(({ index }) => name.slice(0, index));
    const isUnknown = (each: string): boolean => pathsNamed(publicKeys, each).length === 0;
    return parents.some((parent) => isServers(parent) && isUnknown(parent)) && isUnknown(name);
  }

  function isPublic(variable: string): boolean {
    const prefix = prefixes.find((each) => variable.startsWith(each));
    if (prefix === undefined) return true;
    const whole = variable.slice(prefix.length);
    const isMounted = whole.endsWith("_FILE") && pathsNamed(publicKeys, whole).length === 0;
    const name = isMounted && !isServers(whole) ? whole.replace(/_+FILE$/, "") : whole;
    if (!isServers(name)) return !isBelowServers(name.replace(/_+FILE$/, ""));
    const [path] = pathsNamed(publicKeys, name);
    if (!path) return false;
    if (path.join(".") === name.replaceAll("__", ".")) return true;
    warn(
      `${variable} fits a server-only key as well as ${path.join(".")}, and is ignored. The variable of the public key is ${prefix}${path.join("__")}.`,
    );
    return false;
  }
  return Object.fromEntries(Object.entries(env).filter(([variable]) => isPublic(variable)));
}
