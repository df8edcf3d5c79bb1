import { warnOfUnknown, warnOnce } from "@signalconf/core";

/** The props of `ConfigProvider`, which must all be here for a call to compile. */
type Props = Partial<Record<"store" | "children", unknown>>;

declare const process: { env: { NODE_ENV?: string } };

/** Names a prop such as `value`, which would leave the subtree with the root's store. Production bundles drop all of this. */
export function checkProviderProps<Given extends Props>(
  props: Given & Record<Exclude<keyof Given, keyof Props>, never>,
): void {
  try {
    if (process.env.NODE_ENV !== "production")
      warnOfUnknown<Props>("ConfigProvider", props, { store: true, children: true }, warnOnce);
  } catch {
    // A page with no bundler has no `process`. A test of its type would turn the check off in Vite, which has none either.
  }
}
