export type Meaning = [sentence: string, source: string];

function glossary(entries: Record<string, Meaning>): Map<string, Meaning> {
  return new Map(Object.entries(entries));
}

// biome-ignore format: one line for each name reads as a table
export const PARAMETERS = glossary({
  response_type: ["What the app wants back: a code to trade, or in the implicit flow the token itself.", "RFC 6749 §3.1.1"],
  client_id: ["Names the app. It is public, and proves nothing.", "RFC 6749 §2.2"],
  client_secret: ["The app's own password. It never passes through a browser.", "RFC 6749 §2.3.1"],
  redirect_uri: ["Where the browser is sent back to. It must equal one that the app registered.", "RFC 6749 §3.1.2"],
  scope: ["The access asked for, or granted, as names separated by spaces.", "RFC 6749 §3.3"],
  state: ["A random value that must come back unchanged. It ties the callback to the browser that began the login.", "RFC 6749 §10.12"],
  code: ["Stands for the user's consent. It is short-lived, works once, and is traded for tokens.", "RFC 6749 §4.1.2"],
  code_challenge: ["The hash of the verifier. The provider keeps it with the code.", "RFC 7636 §4.2"],
  code_challenge_method: ["How the challenge was made. S256 is SHA-256.", "RFC 7636 §4.3"],
  code_verifier: ["The secret behind the challenge. It shows that whoever trades the code also asked for it.", "RFC 7636 §4.5"],
  grant_type: ["What the app offers in exchange for a token.", "RFC 6749 §1.3"],
  username: ["The user's name. In the password grant the app itself collects it.", "RFC 6749 §4.3.2"],
  password: ["The user's password. The app sees it, which is why this grant was retired.", "RFC 9700 §2.4"],
  access_token: ["What the API asks for. Whoever holds it has the access.", "RFC 6749 §1.4"],
  token_type: ["How to present the token. Bearer means that holding it is enough.", "RFC 6749 §7.1"],
  expires_in: ["For how many seconds the access token works.", "RFC 6749 §5.1"],
  refresh_token: ["Buys a new access token without the user. It goes only to the authorization server.", "RFC 6749 §1.5"],
  error: ["Why the request was refused, as a code for programs.", "RFC 6749 §5.2"],
  error_description: ["The same, in words for the developer.", "RFC 6749 §5.2"],
  token: ["The token to revoke, or to ask about.", "RFC 7009 §2.1, RFC 7662 §2.1"],
  token_type_hint: ["Which kind of token that is, to spare the server a search.", "RFC 7009 §2.1"],
  active: ["Whether the token works at this moment.", "RFC 7662 §2.2"],
  resource: ["The API that the token is wanted for. It becomes the token's audience.", "RFC 8707 §2"],
  iss: ["The server that is speaking. An app with several providers tells them apart by it.", "RFC 9207 §2"],
  nonce: ["A random value that must come back inside the ID token, tying it to this login.", "OpenID Connect Core §3.1.2.1"],
  prompt: ["Asks the provider to show its sign-in or consent page, or to show nothing.", "OpenID Connect Core §3.1.2.1"],
  id_token: ["A signed statement of who logged in. It is for the app, never for an API.", "OpenID Connect Core §2"],
  sub: ["The user's id at this issuer.", "OpenID Connect Core §2"],
  id_token_hint: ["The ID token of the login that should end.", "RP-Initiated Logout §2"],
  post_logout_redirect_uri: ["Where the browser is sent after the logout. It must be registered.", "RP-Initiated Logout §2"],
  logout_token: ["The provider's signed word that a login has ended.", "Back-Channel Logout §2.4"],
  client_assertion: ["A short-lived JWT that the app signs, and sends in place of a secret.", "RFC 7523 §2.2"],
  client_assertion_type: ["Says that the assertion is a JWT.", "RFC 7521 §4.2"],
  issuer: ["The server's name. It must equal the address that this document was asked of.", "RFC 8414 §3.3"],
  authorization_endpoint: ["Where the browser is sent to log in.", "RFC 8414 §2"],
  token_endpoint: ["Where the app asks for tokens.", "RFC 8414 §2"],
  jwks_uri: ["Where the server's public keys are.", "RFC 8414 §2"],
});

// biome-ignore format: as above
export const HEADERS = glossary({
  "authorization: basic": ["A name and password in base64, which hides nothing.", "RFC 7617 §2"],
  "authorization: bearer": ["The access token, presented to the API.", "RFC 6750 §2.1"],
  "authorization: oauth": ["The access token, under a scheme name of Twitch's own.", "RFC 9110 §11.6.2"],
  "www-authenticate": ["Which credentials the server wants, and what was wrong with these.", "RFC 6750 §3"],
  "retry-after": ["How long to wait before asking again.", "RFC 9110 §10.2.3"],
  "set-cookie": ["Gives the browser a cookie. HttpOnly keeps it from the page's scripts.", "RFC 6265 §4.1"],
  cookie: ["The browser's cookies for this host. The app finds the session by one of them.", "RFC 6265 §4.2"],
});

// biome-ignore format: as above
export const CLAIMS = glossary({
  alg: ["The algorithm of the signature. A verifier must not take the token's word for it.", "RFC 7515 §4.1.1"],
  kid: ["Which of the issuer's keys signed it.", "RFC 7515 §4.1.4"],
  typ: ["The kind of token. at+jwt marks an access token.", "RFC 7515 §4.1.9"],
  iss: ["Who issued it.", "RFC 7519 §4.1.1"],
  sub: ["Whom it is about.", "RFC 7519 §4.1.2"],
  aud: ["Whom it is for. Everyone else must refuse it.", "RFC 7519 §4.1.3"],
  exp: ["When it stops working.", "RFC 7519 §4.1.4"],
  nbf: ["When it starts working.", "RFC 7519 §4.1.5"],
  iat: ["When it was issued.", "RFC 7519 §4.1.6"],
  jti: ["Its own id, by which it can be revoked or known again.", "RFC 7519 §4.1.7"],
  scope: ["What it allows.", "RFC 8693 §4.2"],
  client_id: ["The app that it was issued to.", "RFC 8693 §4.3"],
  cnf: ["The certificate or key that must come with it.", "RFC 8705 §3.1"],
  azp: ["The app that it was issued to.", "OpenID Connect Core §2"],
  nonce: ["The value from the login request that it answers.", "OpenID Connect Core §2"],
  auth_time: ["When the user signed in.", "OpenID Connect Core §2"],
  at_hash: ["Half the hash of the access token that came with it.", "OpenID Connect Core §3.1.3.6"],
  name: ["A name to show.", "OpenID Connect Core §5.1"],
  email: ["The user's address. It can change, so key records on iss and sub.", "OpenID Connect Core §5.7"],
  email_verified: ["Whether the issuer has checked that address.", "OpenID Connect Core §5.1"],
  sid: ["The user's session at the issuer.", "Back-Channel Logout §2.4"],
  events: ["Marks it as a logout token.", "Back-Channel Logout §2.4"],
});
