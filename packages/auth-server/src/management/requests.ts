import { z } from "zod";
import { extrasSchema } from "../config/extras.ts";
import { MAX_JWT_LIFETIME } from "../config/schema.ts";

/** A form and a query carry numbers as text. */
const upTo = (max: number): z.ZodType<number> =>
  z.preprocess(
    (value) => (typeof value === "string" ? Number(value) : value),
    z.int().min(1).max(max),
  );

const names = { token: z.string().optional(), jti: z.string().optional() };
const namesOne = ({ token, jti }: Reference): boolean =>
  (token === undefined) !== (jti === undefined);
const NAME_ONE = "Send token or jti, and not both.";

export interface Reference {
  token?: string | undefined;
  jti?: string | undefined;
}

const changes = {
  ...extrasSchema.shape,
  scope: z.string().optional(),
  expires_in: upTo(MAX_JWT_LIFETIME).optional(),
};

export const reference = z.strictObject(names).refine(namesOne, NAME_ONE);

export const update = z.strictObject({ ...names, ...changes }).refine(namesOne, NAME_ONE);

export const create = z.strictObject({
  ...changes,
  client_id: z.string(),
  sub: z.string().optional(),
  scope: z.string().default(""),
  resource: z.string().optional(),
});

export const list = z.strictObject({
  limit: upTo(200).default(50),
  cursor: z
    .string()
    .regex(/^[0-2]\.\d{15}\.[\w-]+$/, "is not a next_cursor of this server's")
    .optional(),
  client_id: z.string().optional(),
  sub: z.string().optional(),
});

export type ListQuery = z.output<typeof list>;
