type Middleware = (context: { isPrerendered: boolean }, next: () => Promise<Response>) => Promise<Response>;

/** Sends `links` with each page that is rendered on demand. A header leaves the page free to stream. */
export const preloadMiddleware =
  (links: string[]): Middleware =>
  async ({ isPrerendered }, next) => {
    const response = await next();
    if (isPrerendered || !response.headers.get("content-type")?.startsWith("text/html")) return response;
    // The headers of a response that came from `fetch` cannot be changed.
    const page = new Response(response.body, response);
    for (const link of links) page.headers.append("link", link);
    return page;
  };
