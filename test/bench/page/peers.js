// Each peer starts from `values`, and gives a way to read one path in a component and a way to set a new document.
import { notifyManager, QueryClient, useQuery } from "@tanstack/react-query";
import { createPinia, defineStore } from "pinia";
import { createContext, createElement, useContext, useState } from "react";
import { computed, shallowRef } from "vue";
import { create } from "zustand";
import { valueAt } from "../samples.js";

export const peers = {
  Zustand(values) {
    const useStore = create(() => values);
    return {
      useValue: (path) => useStore((config) => valueAt(config, path)),
      set: (next) => useStore.setState(next, true),
    };
  },
  "TanStack Query"(values) {
    // By default it waits for a timer, which is not work.
    notifyManager.setScheduler((notify) => notify());
    const client = new QueryClient();
    const query = { queryKey: ["config"], enabled: false };
    client.setQueryData(query.queryKey, values);
    return {
      useValue: (path) => useQuery({ ...query, select: (config) => valueAt(config, path) }, client).data,
      set: (next) => client.setQueryData(query.queryKey, next),
    };
  },
  Context(values) {
    const Context = createContext();
    let set;
    function Provider({ children }) {
      const [value, setValue] = useState(values);
      set = setValue;
      return createElement(Context, { value }, children);
    }
    return { Provider, useValue: (path) => valueAt(useContext(Context), path), set: (next) => set(next) };
  },
  /** One React render of a component that is known beforehand. */
  floor(values, changed) {
    const useChanged = create(() => valueAt(values, changed));
    return {
      useValue: (path) => (path === changed ? useChanged() : valueAt(values, path)),
      set: (next) => useChanged.setState(valueAt(next, changed), true),
    };
  },
  shallowRef(values) {
    const config = shallowRef(values);
    return {
      useValue: (path) => computed(() => valueAt(config.value, path)),
      set: (next) => (config.value = next),
    };
  },
  Pinia(values) {
    const store = defineStore("config", { state: () => values })(createPinia());
    return { useValue: (path) => computed(() => valueAt(store, path)), set: (next) => store.$patch(next) };
  },
};
