import { warnOnce } from "@signalconf/core";
import { field } from "./field.ts";
import type { Field } from "./field-schema.ts";

type Optional<Names extends readonly string[]> = Record<Names[number], Field<string | undefined>>;

const each = <Name extends string>(
  names: readonly Name[],
  schema: Field<string | undefined>,
): Optional<Name[]> => Object.fromEntries(names.map((name) => [name, schema])) as Optional<Name[]>;

const text = (): Field<string | undefined> => field.string({ optional: true });
const secret = (): Field<string | undefined> => field.string({ optional: true, sensitive: true });
const secretUrl = (): Field<string | undefined> => field.url({ optional: true, sensitive: true });

/** Gives the preset's definition. JavaScript can pass options to it, though it has none. */
function preset<Definition>(name: string, [options]: unknown[], definition: Definition): Definition {
  if (options !== undefined) {
    const names = typeof options === "object" ? Object.keys(options ?? {}).join(", ") : "";
    warnOnce(
      `${name}() takes no options, and ignores ${names || "its argument"}. To change a variable, declare it again in your definition.`,
    );
  }
  return definition;
}

const VERCEL = [
  "VERCEL",
  "CI",
  "VERCEL_TARGET_ENV",
  "VERCEL_URL",
  "VERCEL_BRANCH_URL",
  "VERCEL_PROJECT_PRODUCTION_URL",
  "VERCEL_PROJECT_ID",
  "VERCEL_REGION",
  "VERCEL_DEPLOYMENT_ID",
  "VERCEL_SKEW_PROTECTION_ENABLED",
  "VERCEL_GIT_PROVIDER",
  "VERCEL_GIT_REPO_SLUG",
  "VERCEL_GIT_REPO_OWNER",
  "VERCEL_GIT_REPO_ID",
  "VERCEL_GIT_COMMIT_REF",
  "VERCEL_GIT_COMMIT_SHA",
  "VERCEL_GIT_COMMIT_MESSAGE",
  "VERCEL_GIT_COMMIT_AUTHOR_LOGIN",
  "VERCEL_GIT_COMMIT_AUTHOR_NAME",
  "VERCEL_GIT_PREVIOUS_SHA",
  "VERCEL_GIT_PULL_REQUEST_ID",
] as const;
const VERCEL_SECRETS = ["VERCEL_AUTOMATION_BYPASS_SECRET", "VERCEL_OIDC_TOKEN", "VERCEL_HASH_SALT"] as const;

/** Vercel's system variables, all optional. Its `*_URL` values have no scheme. */
export const vercel: () => {
  server: Optional<typeof VERCEL | typeof VERCEL_SECRETS> & {
    VERCEL_ENV: Field<"development" | "preview" | "production" | undefined>;
  };
} = (...given: unknown[]) =>
  preset("vercel", given, {
    server: {
      ...each(VERCEL, text()),
      ...each(VERCEL_SECRETS, secret()),
      VERCEL_ENV: field.enum(["development", "preview", "production"], { optional: true }),
    },
  });

const NEON = [
  "PGHOST",
  "PGHOST_UNPOOLED",
  "PGUSER",
  "PGDATABASE",
  "POSTGRES_USER",
  "POSTGRES_HOST",
  "POSTGRES_DATABASE",
] as const;
const NEON_SECRETS = ["PGPASSWORD", "POSTGRES_PASSWORD"] as const;
const NEON_URLS = [
  "DATABASE_URL_UNPOOLED",
  "POSTGRES_URL",
  "POSTGRES_URL_NON_POOLING",
  "POSTGRES_URL_NO_SSL",
  "POSTGRES_PRISMA_URL",
] as const;

/** The variables of Neon's Vercel integration. `DATABASE_URL` is required. */
export const neonVercel: () => {
  server: Optional<typeof NEON | typeof NEON_SECRETS | typeof NEON_URLS> & { DATABASE_URL: Field<string> };
} = (...given: unknown[]) =>
  preset("neonVercel", given, {
    server: {
      DATABASE_URL: field.url({ sensitive: true }),
      ...each(NEON, text()),
      ...each(NEON_SECRETS, secret()),
      ...each(NEON_URLS, secretUrl()),
    },
  });

const SUPABASE = [
  "POSTGRES_USER",
  "POSTGRES_HOST",
  "POSTGRES_DATABASE",
  "SUPABASE_ANON_KEY",
  "SUPABASE_PUBLISHABLE_KEY",
] as const;
const SUPABASE_SECRETS = ["POSTGRES_PASSWORD", "SUPABASE_SERVICE_ROLE_KEY", "SUPABASE_JWT_SECRET"] as const;
const SUPABASE_URLS = ["POSTGRES_PRISMA_URL", "POSTGRES_URL_NON_POOLING"] as const;
const SUPABASE_CLIENT = ["NEXT_PUBLIC_SUPABASE_ANON_KEY", "NEXT_PUBLIC_SUPABASE_PUBLISHABLE_KEY"] as const;

/** The variables of Supabase's Vercel integration. `POSTGRES_URL` is required. */
export const supabaseVercel: () => {
  clientPrefix: "NEXT_PUBLIC_";
  server: Optional<typeof SUPABASE | typeof SUPABASE_SECRETS | typeof SUPABASE_URLS | ["SUPABASE_URL"]> & {
    POSTGRES_URL: Field<string>;
  };
  client: Optional<typeof SUPABASE_CLIENT | ["NEXT_PUBLIC_SUPABASE_URL"]>;
} = (...given: unknown[]) =>
  preset("supabaseVercel", given, {
    clientPrefix: "NEXT_PUBLIC_",
    server: {
      POSTGRES_URL: field.url({ sensitive: true }),
      SUPABASE_URL: field.url({ optional: true }),
      ...each(SUPABASE, text()),
      ...each(SUPABASE_SECRETS, secret()),
      ...each(SUPABASE_URLS, secretUrl()),
    },
    client: { NEXT_PUBLIC_SUPABASE_URL: field.url({ optional: true }), ...each(SUPABASE_CLIENT, text()) },
  });

/** The REST address and token of Upstash Redis, both required. */
export const upstashRedis: () => {
  server: Record<"UPSTASH_REDIS_REST_URL" | "UPSTASH_REDIS_REST_TOKEN", Field<string>>;
} = (...given: unknown[]) =>
  preset("upstashRedis", given, {
    server: {
      UPSTASH_REDIS_REST_URL: field.url(),
      UPSTASH_REDIS_REST_TOKEN: field.string({ min: 1, sensitive: true }),
    },
  });

/** The variables that Vite itself puts in `import.meta.env`. */
export const vite: () => {
  shared: Record<"BASE_URL" | "MODE", Field<string>> & Record<"DEV" | "PROD" | "SSR", Field<boolean>>;
} = (...given: unknown[]) =>
  preset("vite", given, {
    shared: {
      BASE_URL: field.string(),
      MODE: field.string(),
      DEV: field.boolean(),
      PROD: field.boolean(),
      SSR: field.boolean(),
    },
  });
