// Two services may share an origin under different base paths, and neither is to get the other's token.
const KEY = `signalconf:token:${new URL(".", location.href).pathname}`;

export const storedToken = (): string => sessionStorage.getItem(KEY) ?? "";
export const storeToken = (token: string): void => sessionStorage.setItem(KEY, token);
export const forgetToken = (): void => sessionStorage.removeItem(KEY);
