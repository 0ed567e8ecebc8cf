export interface Visit {
  /** Where it ended: a page of the server's, or the address that it was sent away to. */
  url: URL;
  response: Response;
  text: string;
}

export interface LoginAnswers {
  username?: string;
  password?: string;
  decision?: "allow" | "deny";
}

/** Just enough of a browser to get through this server's pages in a test. */
export interface UserAgent {
  /** Follows redirects until a page, or one that leaves the origin. That one is not requested. */
  open(url: string | URL, form?: Record<string, string>): Promise<Visit>;
  /** Posts the page's form, with its hidden fields. */
  submit(page: Visit, fields: Record<string, string>): Promise<Visit>;
  /** Signs in and consents as far as it is asked to, and returns the callback URL. */
  logIn(url: string | URL, answers?: LoginAnswers): Promise<URL>;
}

export function createUserAgent(send: typeof fetch = fetch): UserAgent {
  const jar = new Map<string, { pair: string; path: string }>();

  async function open(target: string | URL, form?: Record<string, string>): Promise<Visit> {
    const url = new URL(target);
    const cookies = [...jar.values()].filter(({ path }) => url.pathname.startsWith(path));
    const response = await send(url, {
      redirect: "manual",
      headers: { accept: "text/html", cookie: cookies.map(({ pair }) => pair).join("; ") },
      ...(form && { method: "POST", body: new URLSearchParams(form) }),
    });
    for (const line of response.headers.getSetCookie()) {
      const [pair = ""] = line.split(";");
      const path = /; path=([^;]+)/i.exec(line)?.[1] ?? "/";
      const key = `${pair.split("=")[0]} ${path}`;
      if (/expires=Thu, 01 Jan 1970/i.test(line)) jar.delete(key);
      else jar.set(key, { pair, path });
    }
    const text = await response.text();
    const location = response.headers.get("location");
    const next = location ? new URL(location, url) : undefined;
    return next?.origin === url.origin ? open(next) : { url: next ?? url, response, text };
  }

  function submit({ url, text }: Visit, fields: Record<string, string>): Promise<Visit> {
    const hidden = [...text.matchAll(/type="hidden" name="(\w+)" value="([^"]*)"/g)];
    const action = /<form[^>]* action="([^"]+)"/.exec(text)?.[1] ?? url;
    return open(action, {
      ...Object.fromEntries(hidden.map((match) => match.slice(1))),
      ...fields,
    });
  }

  async function logIn(url: string | URL, answers: LoginAnswers = {}): Promise<URL> {
    const { username = "demo", password = `${username}-password`, decision = "allow" } = answers;
    let page = await open(url);
    if (page.text.includes('name="password"')) page = await submit(page, { username, password });
    if (page.text.includes('name="decision"')) page = await submit(page, { decision });
    if (page.response.headers.has("location")) return page.url;
    const said = /role="alert">([^<]*)/.exec(page.text)?.[1] ?? page.text.slice(0, 300);
    throw new Error(`The login stopped at ${page.url.pathname} (${page.response.status}): ${said}`);
  }

  return { open, submit, logIn };
}
