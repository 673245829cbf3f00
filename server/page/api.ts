export class ApiError extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

export async function request(method: string, path: string, body?: unknown): Promise<Response> {
  const options = { method, headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  const response = await fetch(`v1/${path}`, options).catch(() =>
    Promise.reject(new ApiError('the server cannot be reached', 0)),
  );
  if (response.ok) return response;
  const { error } = (await response.json().catch(() => ({}))) as { error?: { message: string } };
  throw new ApiError(error?.message ?? response.statusText, response.status);
}

export const call = async <T>(method: string, path: string, body?: unknown): Promise<T> =>
  (await (await request(method, path, body)).json()) as T;

/** The bytes go to the server as they are, since it is the one that knows their encodings. */
export async function inBase64(file: File): Promise<string> {
  const reader = new FileReader();
  await new Promise((resolve, reject) => {
    reader.onload = resolve;
    reader.onerror = () => reject(new Error(`${file.name} cannot be read; choose it again`));
    reader.readAsDataURL(file);
  });
  return String(reader.result).replace(/^[^,]*,?/, '');
}
