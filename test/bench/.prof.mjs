import { measureSchema } from "./page/schema.js";
console.log(await measureSchema({count:10000,width:+process.argv[2]||undefined,rounds:+process.argv[3]}));
