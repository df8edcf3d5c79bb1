import {
  type ConfigStore,
  isObject,
  type SentVisit,
  sourceError,
  type Store,
  storeOf,
  type Visits,
} from "@signalconf/core";
import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useLayoutEffect,
} from "react";
import { type ConfigHooks, readyStore } from "./hooks.ts";

interface VisitorHooks<T> extends ConfigHooks<T> {
  VisitorProvider: (props: { visit?: SentVisit | null; children?: ReactNode }) => ReactElement;
}

/** `hooks` with a provider that gives a subtree the values of the visit which a server has sent. */
export function withVisitorProvider<T>(hooks: ConfigHooks<T>, root: Store, visits: Visits): VisitorHooks<T> {
  const VisitContext = createContext<SentVisit | undefined>(undefined);
  // Either provider may stand inside the other, and a fork keeps both its values and the visitor's.
  const GivenContext = createContext<ConfigStore<T> | undefined>(undefined);
  const isOwn = ({ sources }: Store): boolean => root.sources.every((source, at) => source === sources[at]);

  const ConfigProvider: ConfigHooks<T>["ConfigProvider"] = (props) => {
    const visit = useContext(VisitContext);
    const given = storeOf(props.store ?? root);
    // On a server it may come from another copy of the signals library, and a fork would not see it load.
    if (visit && typeof document === "undefined") readyStore(given);
    // The hooks take the store itself as well as its public face.
    const store = visit && isOwn(given) ? (visits.storeFor(given, visit) as never) : props.store;
    return createElement(
      GivenContext.Provider,
      { value: props.store },
      hooks.ConfigProvider({ ...props, store }),
    );
  };

  const VisitorProvider: VisitorHooks<T>["VisitorProvider"] = ({ visit, children }) => {
    if (visit && !(isObject(visit.context) && typeof visit.time === "number"))
      throw sourceError(
        "usage",
        "<VisitorProvider>",
        "expected `visit` to be the result of `await getVisit()`",
      );
    const outer = useContext(VisitContext);
    useLayoutEffect(() => {
      if (visit) visits.onShown?.(visit);
    }, [visit]);
    const provider = createElement(ConfigProvider, { store: useContext(GivenContext) }, children);
    return createElement(VisitContext.Provider, { value: visit ?? outer }, provider);
  };

  return { ...hooks, ConfigProvider, VisitorProvider };
}
