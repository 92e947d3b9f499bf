// Stands in for Vite's helper around each `import()`. A browser remembers a module that it failed
// to fetch until the page is reloaded, so nothing is imported before all its files have arrived.

const requests = new Map();

async function fetchWhole(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} was answered with ${response.status}.`);
  await response.arrayBuffer();
}

const addStyleSheet = (href) =>
  new Promise((resolve, reject) => {
    const link = document.createElement('link');
    Object.assign(link, { rel: 'stylesheet', crossOrigin: '', href, onload: resolve });
    link.onerror = () => {
      link.remove();
      reject(new Error(`${href} could not be loaded.`));
    };
    document.head.append(link);
  });

function request(url) {
  const tags = [...document.head.children];
  if (!requests.has(url) && !tags.some((tag) => (tag.href ?? tag.src) === url)) {
    const arrival = url.endsWith('.css') ? addStyleSheet(url) : fetchWhole(url);
    requests.set(url, arrival);
    arrival.catch(() => requests.delete(url));
  }
  return requests.get(url);
}

export async function __vitePreload(load, files, importer) {
  await Promise.all((files ?? []).map((file) => request(new URL(file, importer).href)));
  return load();
}
