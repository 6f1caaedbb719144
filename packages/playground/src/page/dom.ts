/** The element of index.html with this id. */
export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

/** A new element. Strings become text nodes: nothing on the page is ever parsed as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

type Tone = 'plain' | 'good' | 'doubt' | 'bad';

/** Puts a message in a live region, or clears it. */
export function say(region: HTMLElement, message = '', tone: Tone = 'bad'): void {
  region.textContent = message;
  region.dataset.tone = tone;
}
