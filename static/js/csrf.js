// Read at each use, because signing in again in another tab replaces it.
export const csrfToken = () => document.cookie.match(/(?:^|; )caribewave_csrf=([^;]+)/)?.[1];
