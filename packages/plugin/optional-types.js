/**
 * Part of the build. Generated types name the hooks and the composables, and an app has React or Vue at most. The same
 * goes for OpenFeature's two SDKs. Where one is missing its types become `any`, which is no error even without
 * `skipLibCheck`.
 */
export const optionalTypes = {
  name: "optional-types",
  generateBundle: {
    order: "post",
    handler(_, bundle) {
      for (const file of Object.values(bundle))
        if (file.fileName.endsWith(".d.ts"))
          file.code = file.code.replace(
            /^import .* from "(react|vue|@openfeature\/[\w-]+)";$/gm,
            "// @ts-ignore\n$&",
          );
    },
  },
};
