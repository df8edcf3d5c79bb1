/**
 * Part of the build. Generated types name the hooks and the composables, and an app has React or Vue at most. Where
 * one is missing its types become `any`, which is no error even without `skipLibCheck`.
 */
export const optionalTypes = {
  name: "optional-types",
  generateBundle: {
    order: "post",
    handler(_, bundle) {
      for (const file of Object.values(bundle))
        if (file.fileName.endsWith(".d.ts"))
          file.code = file.code.replace(/^import .* from "(react|vue)";$/gm, "// @ts-ignore\n$&");
    },
  },
};
