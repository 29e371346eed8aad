/// <reference lib="dom" />

/** What an element may hold. A string is always text. */
export type Child = Node | string;

/** Makes an element. Its source is copied into each page, so it may use nothing from outside itself. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}

export type Make = typeof make;
