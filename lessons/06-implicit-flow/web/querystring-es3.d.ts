declare module "querystring-es3" {
  /** Throws on a stray `%`, and gives an array for a repeated name. */
  export function parse(text: string): Record<string, string | string[]>;
  export function stringify(params: Record<string, string>): string;
}
