/** The API is served beside the page. */
export const serviceUrl: string = new URL('.', location.href).href
