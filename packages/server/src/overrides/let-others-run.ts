/** Lets waiting requests be answered, between two steps of work that grows with the config. */
export const letOthersRun = (): Promise<void> => new Promise((resume) => setImmediate(resume));
