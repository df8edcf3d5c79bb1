type Handler = (details?: object) => unknown;

/** What the SDKs ask of a provider's `events`. */
export interface Emitter {
  emit: (event: string, details?: object) => void;
  addHandler: (event: string, handler: Handler) => void;
  removeHandler: (event: string, handler: Handler) => void;
  removeAllHandlers: (event?: string) => void;
  getHandlers: (event: string) => Handler[];
  setLogger: () => Emitter;
}

/** Each SDK has an emitter, but importing one would break the app that has installed only the other. */
export function createEmitter(): Emitter {
  const handlers = new Map<string, Handler[]>();
  const getHandlers = (event: string): Handler[] => handlers.get(event) ?? [];

  async function call(handler: Handler, details?: object): Promise<void> {
    try {
      await handler(details);
    } catch (error) {
      console.error(error);
    }
  }

  const emitter: Emitter = {
    getHandlers,
    emit(event, details) {
      for (const handler of getHandlers(event)) void call(handler, details);
    },
    addHandler(event, handler) {
      handlers.set(event, [...getHandlers(event), handler]);
    },
    removeHandler(event, handler) {
      const all = getHandlers(event);
      const position = all.lastIndexOf(handler);
      handlers.set(
        event,
        all.filter((_, index) => index !== position),
      );
    },
    removeAllHandlers(event) {
      if (event) handlers.delete(event);
      else handlers.clear();
    },
    setLogger: () => emitter,
  };
  return emitter;
}
