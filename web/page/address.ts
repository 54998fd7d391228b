// The part of the address after `#`, which a browser does not send to a host.

const MILLISECONDS_UNTIL_RETRY = 1000;

let retry = 0;

export function readAddress(): URLSearchParams {
  clearTimeout(retry);
  return new URLSearchParams(location.hash.slice(1));
}

export function writeAddress(parameters: URLSearchParams): void {
  const hash = `#${parameters.toString()}`;
  clearTimeout(retry);
  try {
    if (location.hash !== hash) history.replaceState(null, "", hash);
  } catch {
    // Browsers limit how often the address may change, and not all of them say so.
  }
  if (location.hash !== hash) retry = setTimeout(writeAddress, MILLISECONDS_UNTIL_RETRY, parameters);
}

/** Back will return to the address as it is now. */
export function leaveAddress(): void {
  try {
    history.pushState(null, "", location.hash);
  } catch {
    // Past that limit, Undo still returns.
  }
}
