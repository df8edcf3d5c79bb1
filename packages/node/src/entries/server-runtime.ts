// What generated server modules import. It must build for any runtime, so nothing here imports a Node module.
export { publicFolderSource } from "../sources/public-folder.ts";
export { readMountedFile } from "../files/mounted-file.ts";
export { moduleAnswer } from "../formats/module-values.ts";
export { warnOfNoToken, withReadToken } from "../hosting/read-token.ts";
export { withoutServerValues } from "../hosting/unquoted-check.ts";
export { urlDocumentSource } from "../sources/url-document.ts";
