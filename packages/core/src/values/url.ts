export const isFullUrl = (url: string | URL): boolean => /^[a-z][a-z\d+.-]*:/i.test(`${url}`);

/** A relative URL less its search string, its fragment and a leading `/` or `./`. */
export const pathOfUrl = (url: string): string => url.replace(/^\.?\/|[?#].*/gs, "");

/** The file that a relative URL names in the folder that serves it. */
export const fileOfUrl = (url: string): string => decodeURIComponent(pathOfUrl(url));
