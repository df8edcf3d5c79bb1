// An entry of its own, since only an API route of the Pages Router needs Node's request and response.
import { toNodeHandler } from "srvx/node";

export const apiRoute = (answer: (request: Request) => Promise<Response>): unknown => toNodeHandler(answer);
